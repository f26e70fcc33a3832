import type { Violation } from '../core/finding.js';
import { type Grading, isOn } from '../core/grade.js';
import { type CheckRun, skipped } from '../core/group.js';
import { type Plan, planOf } from '../core/plan.js';
import type { Report } from '../core/report.js';
import { type GroupName, groupOf, type RuleId } from '../core/rule.js';
import { compileReport } from './compile.js';
import { GROUP_NAMES, GROUPS, namesOf, type Selection } from './groups.js';
import { isDormant, withAskedGroups } from './optional.js';
import { type GateContext, runGroups, withTitle } from './run-groups.js';
import { safePlan } from './safe-plan.js';
import { teachRedactor } from './teach.js';
import { WITHHELD, withheldRun, withheldViolations } from './withheld.js';

export interface Gated {
  /** The verdict on the pull request as it stands. */
  readonly report: Report;
  readonly plan: Plan;
  /** What the groups that ran saw, neither graded nor redacted. */
  readonly runs: readonly CheckRun[];
  /** Present with `plan.title`: the verdict that holds once that title has really been written. */
  readonly retitled?: Report;
}

const NEED_A_PULL_REQUEST = namesOf(GROUPS.filter(({ needs }) => needs === 'pull-request'));
const WRITERS = namesOf(GROUPS.filter(({ writer }) => writer));

const SWITCHED_OFF = 'Switched off in the config.';
/** One wording for all such groups, so that they share a row of the report. */
const NOT_ASKED_FOR = 'Off until asked for, as by `rules: { test: error }`.';

function isSwitchedOff(group: GroupName, config: Grading): boolean {
  if (config.rules[group] !== 'off') return false;
  const ids = Object.keys(config.catalogue) as RuleId[];
  return !ids.some((id) => groupOf(id) === group && isOn(id, config));
}

function whyNot(group: GroupName, context: GateContext, selected: Selection): string | undefined {
  if (context.proposal.body === undefined && NEED_A_PULL_REQUEST.includes(group)) {
    return 'There is no pull request.';
  }
  if (!selected.has(group)) return 'Left out by only or skip.';
  if (context.redactor.fault() && WRITERS.includes(group)) return WITHHELD;
  if (isSwitchedOff(group, context.config)) return SWITCHED_OFF;
  if (!isDormant(group, context.config)) return undefined;
  const hasLevel = Object.keys(context.config.rules).some((id) => id.startsWith(`${group}/`));
  return hasLevel ? SWITCHED_OFF : NOT_ASKED_FOR;
}

/** The reason for withholding, unless the secrets group gave it. It blocks only what would publish. */
function unreported(
  fault: Violation,
  runs: readonly CheckRun[],
  context: GateContext,
): Violation[] {
  const said = runs.find(({ group }) => group === 'secrets')?.violations ?? [];
  if (said.some(({ rule, path }) => rule === fault.rule && path === fault.path)) return [];
  return [context.purpose ? fault : { ...fault, atMost: 'warning' }];
}

/** Runs the selected groups and plans the writes. `earlier` are violations of the run itself. */
export async function runGate(
  given: GateContext,
  selected: Selection,
  earlier: readonly Violation[] = [],
  known: readonly CheckRun[] = [],
): Promise<Gated> {
  // Groups cut and join what they quote, so the redactor must know every value before they start.
  await teachRedactor(given, selected);
  const fault = given.redactor.fault();
  const progress = fault ? () => undefined : given.progress;
  const context = { ...given, progress, config: withAskedGroups(given.config, selected) };
  const unrun = GROUP_NAMES.flatMap((group) => {
    const reason = whyNot(group, context, selected);
    return reason ? [{ group, ...skipped(reason) }] : [];
  });
  const names = GROUP_NAMES.filter((name) => !unrun.some(({ group }) => group === name));
  const ran = await runGroups(context, names, known);
  if (fault) {
    const shown = ran.map(withheldRun);
    const faults = [...unreported(fault, ran, context), ...withheldViolations(earlier)];
    const report = compileReport(context, [...shown, ...unrun], faults);
    return { report, plan: planOf([]), runs: shown };
  }
  const runs = [...ran, ...unrun];
  const report = compileReport(context, runs, earlier);
  const plan = safePlan(planOf(runs), context.redactor);
  const retitler = runs.find((run) => run.plan?.title !== undefined);
  if (!retitler || plan.title === undefined) return { report, plan, runs: ran };

  const again = await runGroups(withTitle(context, plan.title), [retitler.group]);
  const others = runs.filter((run) => run !== retitler);
  const retitled = compileReport(context, [...again, ...others], earlier);
  return { report, plan, runs: ran, retitled };
}
