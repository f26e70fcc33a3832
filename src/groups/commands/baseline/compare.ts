import type { Change } from '../../../change/change.js';
import type { Git } from '../../../change/git.js';
import { clip, listOf } from '../../../support/words.js';
import type { Executor } from '../exec/executor.js';
import { runJob } from '../exec/site.js';
import { lacksDiff, withDiffs } from '../output/format-diff.js';
import type { Problem } from '../output/formats.js';
import { faultsOf, isUnexplained, type Reading, read } from '../output/reading.js';
import { commandOf } from '../plan/job.js';
import type { Base } from './base-runs.js';
import { freshProblems } from './split.js';
import { isPartial, type Step, stepsOf } from './steps.js';
import { hasNewAlarm } from './wording.js';

/** The problems of a change, told apart. */
export interface Comparison {
  readonly fresh: readonly Problem[];
  readonly old: readonly Problem[];
  /** A failure of the change's own making that no problem explains. */
  readonly broken?: Reading;
  /** What the old problems kept from being checked. */
  readonly unchecked: readonly string[];
}

export interface Sides {
  readonly change: Change;
  readonly git: Git;
  /** Runs the job in the work tree. */
  readonly executor: Executor;
  readonly base: Base;
}

function idOf({ path, line, column, message }: Problem): string {
  return [path, line, column, message].join(':');
}

/** One run on each side. `onBase` is absent if the base has none of the files. */
async function compareOnce(
  head: Reading,
  onBase: Reading | undefined,
  { change, git, base }: Sides,
): Promise<Comparison> {
  if (!onBase) return { fresh: head.problems, old: [], unchecked: [] };
  const changed = new Map(
    change.files.map(({ path, previousPath = path }) => [path, previousPath]),
  );
  const wanted = head.problems.flatMap(({ path, diff }) => (diff && changed.get(path)) || []);
  const detailed = await withDiffs(onBase, wanted, base.executor, git);
  const fresh = await freshProblems(head, detailed, change, git);
  const old = head.problems.filter((problem) => !fresh.has(problem));
  const named = old.filter((one) => lacksDiff(one) && changed.has(one.path));
  const isAccountedFor = onBase.failed ? !hasNewAlarm(head, onBase) : false;
  const hasFresh = [...fresh].some(({ mild }) => !mild);
  return {
    fresh: [...fresh],
    old,
    broken: head.failed && !hasFresh && !isAccountedFor ? head : undefined,
    unchecked:
      named.length > 0
        ? [
            `the new lines of ${listOf(
              named.map(({ path }) => path),
              3,
            )}`,
          ]
        : [],
  };
}

/** Where the base's list was cut short, a problem that is not on it may be old all the same. */
function doubted(comparison: Comparison, { files }: Change): Comparison {
  const changed = new Set(files.map(({ path }) => path));
  const doubtful = comparison.fresh.filter(({ path }) => !changed.has(path));
  if (doubtful.length === 0) return comparison;
  return {
    ...comparison,
    fresh: comparison.fresh.filter(({ path }) => changed.has(path)),
    old: [...comparison.old, ...doubtful],
    unchecked: [...comparison.unchecked, 'the files that the change does not touch'],
  };
}

/** A later word on a problem takes the place of an earlier one. A fault stays a fault. */
function merged(first: Comparison, second: Comparison): Comparison {
  const later = [...second.fresh, ...second.old];
  const again = new Set(later.map(idOf));
  const detailed = new Set(later.flatMap(({ path, diff }) => (diff ? [path] : [])));
  const faults = new Set(faultsOf({ problems: [...first.fresh, ...first.old] }).map(idOf));
  const joined = (side: 'fresh' | 'old'): Problem[] => [
    ...first[side].filter(
      (one) => !again.has(idOf(one)) && !(lacksDiff(one) && detailed.has(one.path)),
    ),
    ...second[side].map((one) => (faults.has(idOf(one)) ? { ...one, mild: false } : one)),
  ];
  return {
    fresh: joined('fresh'),
    old: joined('old'),
    broken: first.broken ?? second.broken,
    unchecked: [...first.unchecked, ...second.unchecked],
  };
}

function notChecked(...unchecked: string[]): Comparison {
  return { fresh: [], old: [], unchecked };
}

function restOf(reading: Reading): string[] {
  return isPartial(reading) ? [`what ${clip(commandOf(reading.job, 3), 60)} did not get to`] : [];
}

/** `known` are problems that are old for certain. If a step has no others, the base is not asked. */
async function compareStep(
  { name, job }: Step,
  known: readonly Problem[],
  sides: Sides,
): Promise<Comparison> {
  const { change, git, executor } = sides;
  const label = clip(name, 60);
  if (!job) return notChecked(label);
  const ran = read(job, await runJob(job, executor), executor.root, change);
  if (ran.result.cut) return notChecked(label);
  const head = await withDiffs(
    ran,
    change.files.map(({ path }) => path),
    executor,
    git,
  );
  const old = new Set(known.map(idOf));
  if (!isUnexplained(head) && head.problems.every((one) => old.has(idOf(one))))
    return notChecked(...restOf(head));
  const base = await sides.base.run(head);
  if (base && ('why' in base || isUnexplained(base))) return notChecked(label);
  const comparison = await compareOnce(head, base, sides);
  const told = base && isPartial(base) ? doubted(comparison, change) : comparison;
  return { ...told, unchecked: [...told.unchecked, ...restOf(head)] };
}

/**
 * Tells the change's problems from the base's. A command that fails on both sides may have stopped
 * short on either: at the first of its tools, at a limit, or at code that does not compile. So its
 * tools then run one by one, without their limits.
 */
export async function compare(head: Reading, onBase: Reading, sides: Sides): Promise<Comparison> {
  let comparison = await compareOnce(head, onBase, sides);
  if (!onBase.failed || comparison.broken) return comparison;
  const isCut = isPartial(head) || isPartial(onBase);
  const known = isCut ? [] : comparison.old;
  if (isPartial(onBase)) comparison = doubted(comparison, sides.change);
  const steps = await stepsOf(head.job, sides.change);
  const [first] = steps;
  const goesFurther =
    steps.length > 1 || (first?.job && commandOf(first.job) !== commandOf(head.job));
  if (!goesFurther) return merged(comparison, notChecked(...restOf(head)));
  if (isCut) comparison = { ...comparison, unchecked: [] };
  // Even the first may not have had its say: a runner of several tasks ends the rest when one fails.
  for (const step of steps) comparison = merged(comparison, await compareStep(step, known, sides));
  return { ...comparison, unchecked: [...new Set(comparison.unchecked)] };
}
