// What a pull request's waiving labels do to a run.

import type { Finding } from '../core/finding.js';
import type { CheckRun } from '../core/group.js';
import { groupOf } from '../core/rule.js';
import { gradeAndWaive, type Judging, waiverOf } from '../core/waivers.js';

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
