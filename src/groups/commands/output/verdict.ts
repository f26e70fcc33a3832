import type { Change } from '../../../change/change.js';
import type { Git } from '../../../change/git.js';
import type { Redactor } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import { count, listOf } from '../../../support/words.js';
import type { Base, Unknown } from '../baseline/base-runs.js';
import { compare } from '../baseline/compare.js';
import { compareTests, type Regression } from '../baseline/compare-tests.js';
import { failingTests } from '../baseline/failing-tests.js';
import { isCapped } from '../baseline/steps.js';
import { linesOnlyIn } from '../baseline/wording.js';
import type { Executor } from '../exec/executor.js';
import { commandOf } from '../plan/job.js';
import type { ChangedLines } from './changed-lines.js';
import * as findings from './findings.js';
import { withDiffs } from './format-diff.js';
import type { Problem } from './formats.js';
import { faultsOf, isUnexplained, type Reading } from './reading.js';
import { againCommand } from './remedy.js';
import { type Outcome, tailOf } from './run-failures.js';
import { rankNew, rankProblems } from './severity.js';

/** What the verdict on one job needs. */
export interface RunContext {
  /** Runs where the job ran. */
  readonly executor: Executor;
  readonly git: Git;
  readonly redactor: Redactor;
  readonly change: Change;
  changed(): Promise<ChangedLines>;
  /** The problem with its lines as they are numbered in the pull request's head. */
  atHead(problem: Problem): Promise<Problem>;
  /** Absent if nothing on the base could change the verdict. */
  readonly base?: () => Promise<Base | Unknown>;
}

const CUT_SHORT = 'Old problems kept a part of it from running.';
const OTHER_ON_BASE = 'It does not fail in this way on the base.';
const PASSES_ON_BASE = 'It passes on the base.';

/** Problems as they are shown: by the head's line numbers, and the first unformatted files with a diff. */
async function shown(
  head: Reading,
  problems: readonly Problem[],
  run: RunContext,
): Promise<Problem[]> {
  const first = faultsOf({ problems })
    .slice(0, findings.MOST_PROBLEMS)
    .map(({ path }) => path);
  const changed = await run.changed();
  const untouched = first.filter((path) => !changed.has(path));
  const detailed = await withDiffs({ ...head, problems }, untouched, run.executor, run.git);
  const numbered: Problem[] = [];
  for (const problem of detailed.problems) numbered.push(await run.atHead(problem));
  return numbered;
}

/** The verdict on a run by itself. `why` says why the base was no help. */
async function alone(head: Reading, run: RunContext, why?: string): Promise<Outcome> {
  const { job, failed } = head;
  if (!failed && head.problems.length === 0) return { violations: [] };
  const changed = await run.changed();
  const ranked = rankProblems(job.check, await shown(head, head.problems, run), changed);
  const violations = await findings.located(head, ranked, changed, run.redactor);
  if (why && ranked.some(({ blocks, isOnChangedLine }) => blocks && !isOnChangedLine))
    violations.push(findings.notCompared(job, why));
  // Past its limit, a tool may have had more to say of the changed files.
  if (isCapped(head) && !isUnexplained(head) && !ranked.some(({ blocks }) => blocks)) {
    const rest = findings.leftUnchecked(job, ['the changed files']);
    return { violations: [...violations, rest], skipped: CUT_SHORT };
  }
  if (!isUnexplained(head)) return { violations };
  const failure = await findings.unexplained(head, run.redactor);
  if (job.check.basis !== 'customary') return { violations: [failure, ...violations] };
  return {
    violations: [{ ...failure, atMost: 'warning' }, ...violations],
    skipped: 'It could not run here.',
  };
}

function setupFault(head: Reading, base: Reading, { redactor }: RunContext): Outcome {
  const violation = findings.failsOnBothSides(head, linesOnlyIn(head, base), redactor);
  return { violations: [violation], skipped: 'It fails on the base too.' };
}

async function regressed(
  { head, passesOnBase, tests }: Regression,
  run: RunContext,
): Promise<Outcome> {
  const otherwise = passesOnBase ? PASSES_ON_BASE : OTHER_ON_BASE;
  const more = tests.length > 0 ? `Not failing on the base: ${listOf(tests, 5)}.` : otherwise;
  const { violations } = faultsOf(head).length > 0 ? await alone(head, run) : { violations: [] };
  return { violations: [await findings.unexplained(head, run.redactor, more), ...violations] };
}

/** Whatever else the tests that fail on both sides would have shown stays unknown. */
function oldFailures(head: Reading, base: Reading, run: RunContext): Outcome {
  const now = [...failingTests(head)];
  if (now.length === 0) return setupFault(head, base, run);
  const violation: Violation = {
    rule: 'test/command',
    message: `${commandOf(head.job, 3)} fails, but only in ${count(now.length, 'test')} that the base fails too: ${listOf(now, 5)}.`,
    fix: `For a maintainer: mend the base. To see the failure, run: ${againCommand(head.job)}`,
    detail: tailOf(head.result.output, run.redactor),
    atMost: 'warning',
  };
  return { violations: [violation], skipped: 'It fails on the base too.' };
}

async function against(base: Base, head: Reading, run: RunContext): Promise<Outcome> {
  const onBase = await base.run(head);
  if (onBase && 'why' in onBase) return alone(head, run, onBase.why);
  if (!onBase) return alone(head, run);
  if (head.job.check.group === 'test') {
    const regression = await compareTests(head, onBase, { ...run, base });
    return regression ? regressed(regression, run) : oldFailures(head, onBase, run);
  }
  if (isUnexplained(onBase)) {
    if (isUnexplained(head)) return setupFault(head, onBase, run);
    return alone(head, run, 'it crashes there');
  }
  const { job } = head;
  const { fresh, old, broken, unchecked } = await compare(head, onBase, { ...run, base });
  const changed = await run.changed();
  const faults = faultsOf({ problems: old });
  const ranked = rankNew(job.check, await shown(head, fresh, run), faults, changed);
  const more = onBase.failed ? OTHER_ON_BASE : PASSES_ON_BASE;
  const violations = [
    ...(broken ? [await findings.unexplained(broken, run.redactor, more)] : []),
    ...(await findings.located(head, ranked, changed, run.redactor)),
    ...(unchecked.length > 0 ? [findings.leftUnchecked(job, unchecked)] : []),
    ...(faults.length > 0 ? [findings.oldProblems(job, faults)] : []),
  ];
  return unchecked.length > 0 ? { violations, skipped: CUT_SHORT } : { violations };
}

/** Judges a run that came to its end. Only one that could block is compared with the base. */
export async function verdictOn(reading: Reading, run: RunContext): Promise<Outcome> {
  const { change, executor, git } = run;
  const head = await withDiffs(
    reading,
    change.files.map(({ path }) => path),
    executor,
    git,
  );
  const faults = faultsOf(head);
  const added = new Set(
    change.files.flatMap(({ path, status }) => (status === 'added' ? [path] : [])),
  );
  const isSettled = faults.length > 0 ? faults.every(({ path }) => added.has(path)) : !head.failed;
  if (isSettled || !run.base) return alone(head, run);
  const base = await run.base();
  return 'why' in base ? alone(head, run, base.why) : against(base, head, run);
}
