import type { Change } from '../../change/change.js';
import type { CheckResult, Judged, LeftOut, Report } from '../../core/report.js';
import { type GroupName, groupOf } from '../../core/rule.js';
import { runGate } from '../../gate/gate.js';
import { narrowed, type Selection } from '../../gate/groups.js';
import type { LocalContext } from '../local.js';

/** One change for the gate. */
export interface Target {
  readonly context: LocalContext;
  /** Why a group has no say on it, if it has none. */
  readonly exempts?: (group: GroupName) => string | undefined;
}

/** All that one run of `check` looks at. */
export interface Subject {
  /** At least one. */
  readonly targets: readonly Target[];
  readonly leftOut: readonly LeftOut[];
}

/** The built-in groups that read the change itself. */
const READERS: readonly GroupName[] = ['commits', 'secrets', 'spelling', 'policy'];

function whyEmpty({ commits, files }: Change): string | undefined {
  if (commits.length === 0) return 'There are no commits to read.';
  const isBare = commits.every(({ staged, subject }) => staged && subject === '');
  const adds = files.some(({ status }) => status !== 'deleted');
  return isBare && !adds ? 'No new or changed file is staged.' : undefined;
}

function judgedIn({ change, names, redactor }: LocalContext, { base, head }: Report): Judged {
  const shown = (name?: string) => (name && !redactor.fault() ? redactor.redact(name) : undefined);
  return {
    base,
    baseName: shown(names.base),
    head,
    headName: shown(names.head),
    commits: change.commits.filter(({ staged }) => !staged).length,
    files: change.files.length,
  };
}

/** Runs the gate. The report says what it judged, and shows no pass for a group that read nothing. */
export async function judge({ context, exempts }: Target, selected: Selection): Promise<Report> {
  const groups = narrowed(selected, (group) => !exempts?.(group));
  const { report } = await runGate(context, groups, context.configViolations);
  const empty = whyEmpty(context.change);
  const whySkipped = ({ group, status, command }: CheckResult): string | undefined => {
    if (!groups.has(group)) return selected.has(group) ? exempts?.(group) : undefined;
    const isQuiet =
      status === 'passed' && !report.findings.some(({ rule }) => groupOf(rule) === group);
    return isQuiet && !command && READERS.includes(group) ? empty : undefined;
  };
  const checks = report.checks.map((check): CheckResult => {
    const reason = whySkipped(check);
    return reason ? { group: check.group, status: 'skipped', reason } : check;
  });
  return { ...report, checks, judged: context.change.head ? [judgedIn(context, report)] : [] };
}
