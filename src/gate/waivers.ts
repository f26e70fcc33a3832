// What a pull request's waiving labels do to a run.

import type { Context } from '../core/context.js';
import type { Finding, Violation } from '../core/finding.js';
import { grade } from '../core/grade.js';
import type { CheckRun } from '../core/group.js';
import { groupOf } from '../core/rule.js';
import { waive, waiverOf } from '../core/waivers.js';

type Judging = Pick<Context, 'config' | 'proposal'>;

export function gradeAndWaive(
  violations: readonly Violation[],
  { config, proposal }: Judging,
): Finding[] {
  return waive(grade(violations, config), proposal.labels, config);
}

/** Whoever waived `lint` needs to be told why a linter that could not run still blocks. */
export function findingsOf(run: CheckRun, context: Judging): Finding[] {
  const label = waiverOf(`${run.group}/command`, context.proposal.labels, context.config);
  const why = `The label "${label}" waives what ${run.group} finds, but not a fault in running it.`;
  return gradeAndWaive(run.violations, context).map((finding) =>
    label && finding.severity === 'error' && groupOf(finding.rule) === 'run'
      ? { ...finding, fix: `${finding.fix} ${why}` }
      : finding,
  );
}

/** A title whose every fault is waived is meant as it stands, so it is not repaired. */
export function keepingWaivedTitle(run: CheckRun, context: Judging): CheckRun {
  if (run.plan?.title === undefined) return run;
  const { title, ...plan } = run.plan;
  const findings = gradeAndWaive(run.violations, context);
  return findings.length > 0 && findings.every(({ waivedBy }) => waivedBy) ? { ...run, plan } : run;
}
