import { repairTitle } from '../conventions/title/repair.js';
import type { CheckRun, Context } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import { groupOf, isOn } from '../core/grade.js';
import { NO_LABEL_CHANGES, type Plan } from '../core/plan.js';
import type { Report } from '../core/report.js';
import { checkSecrets } from '../groups/secrets/check.js';
import { RULES, type RuleId } from './catalogue.js';
import { judgeTitle, runCheck, runChecks, skipped } from './checks.js';
import { compileReport } from './compile.js';
import { GROUPS, type Group } from './groups.js';

export interface Gated {
  /** The verdict on the pull request as it stands. */
  readonly report: Report;
  readonly plan: Plan;
  /** Present with `plan.title`: the verdict that holds once that title has really been written. */
  readonly retitled?: Report;
}

const NEED_A_PULL_REQUEST: readonly Group[] = ['body', 'describe', 'labels'];

function isSwitchedOff(group: Group, { config }: Context): boolean {
  if (config.rules[group] !== 'off') return false;
  const ids = Object.keys(RULES) as RuleId[];
  return !ids.some((id) => groupOf(id) === group && isOn(id, config.rules));
}

function whyNot(group: Group, context: Context, selected: ReadonlySet<Group>): string | undefined {
  if (context.proposal.body === undefined && NEED_A_PULL_REQUEST.includes(group)) {
    return 'There is no pull request.';
  }
  if (!selected.has(group)) return 'Left out by only or skip.';
  return isSwitchedOff(group, context) ? 'Switched off in the config.' : undefined;
}

/** The context as it will be with its title repaired, if that is asked for and changes anything. */
function withRepairedTitle(context: Context, groups: ReadonlySet<Group>): Context | undefined {
  const { config, proposal } = context;
  if (!groups.has('title') || !config.title.fix || proposal.number === undefined) return undefined;
  const title = repairTitle(proposal.title, config);
  return title === proposal.title ? undefined : { ...context, proposal: { ...proposal, title } };
}

async function planWrites(
  context: Context,
  groups: ReadonlySet<Group>,
): Promise<{ runs: CheckRun[]; plan: Plan }> {
  if (!NEED_A_PULL_REQUEST.some((group) => groups.has(group))) {
    return { runs: [], plan: { labels: NO_LABEL_CHANGES } };
  }
  return (await import('./writers.js')).runWriters(context, groups);
}

/** A description repeats commit messages, and a linter repeats lines. */
function mayQuoteChange(runs: readonly CheckRun[], plan: Plan): boolean {
  return plan.body !== undefined || runs.some((run) => run.command && run.violations.length > 0);
}

/** Scans for the redactor's sake alone. What the scan finds, or that it failed, is not this run's to report. */
async function learnSecrets(context: Context): Promise<void> {
  await checkSecrets(context).catch(() => undefined);
}

/** Runs the selected groups and plans the writes. `earlier` are violations of the run itself. */
export async function runGate(
  context: Context,
  selected: ReadonlySet<Group>,
  earlier: readonly Violation[] = [],
): Promise<Gated> {
  const unrun = GROUPS.flatMap((group) => {
    const reason = whyNot(group, context, selected);
    return reason ? [skipped(group, reason)] : [];
  });
  const groups = new Set(GROUPS.filter((group) => !unrun.some((run) => run.group === group)));
  const repaired = withRepairedTitle(context, groups);
  const [checked, writes] = await Promise.all([
    runChecks(context, groups),
    planWrites(repaired ?? context, groups),
  ]);
  const runs = [...checked, ...writes.runs, ...unrun];
  if (!groups.has('secrets') && mayQuoteChange(runs, writes.plan)) await learnSecrets(context);
  const report = compileReport(context, runs, earlier);
  if (!repaired) return { report, plan: writes.plan };

  const title = await runCheck('title', () => judgeTitle(repaired));
  const others = runs.filter(({ group }) => group !== 'title');
  return {
    report,
    plan: { ...writes.plan, title: repaired.proposal.title },
    retitled: compileReport(context, [title, ...others], earlier),
  };
}
