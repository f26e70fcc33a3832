import { type Check, isDeclared } from '../plan/job.js';
import type { ChangedLines } from './changed-lines.js';
import type { Problem } from './formats.js';

export interface RankedProblem {
  readonly problem: Problem;
  /** Whether it fails the check. If not, it is a warning. */
  readonly blocks: boolean;
}

/** How near a problem is to the change, nearest first. */
const NEARNESS = ['line', 'file', 'elsewhere'] as const;
type Nearness = (typeof NEARNESS)[number];

function nearnessOf({ path, line, lastLine = line }: Problem, changed: ChangedLines): Nearness {
  const ranges = changed.get(path);
  if (!ranges) return 'elsewhere';
  if (line === undefined || lastLine === undefined) return 'file';
  return ranges.some(([first, last]) => line <= last && lastLine >= first) ? 'line' : 'file';
}

/**
 * Decides which problems to show and which of them block, changed lines first.
 * - A declared command blocks when it fails, wherever its problems are.
 * - An implied tool blocks only for changed files.
 * - A customary tool blocks only for a file whose problems are all on changed lines. Older ones show
 *   that the repository does not hold that file to the tool.
 */
export function rankProblems(
  check: Check,
  problems: readonly Problem[],
  failed: boolean,
  changed: ChangedLines,
): RankedProblem[] {
  const { basis, effects, doubtful } = check;
  const speaksByOutput = effects.uses.some(({ tool }) => tool.alwaysSucceeds);
  const isBuild = effects.uses.some(({ tool }) => tool.implied?.takes === 'nothing');
  const placed = problems.map((problem) => ({ problem, nearness: nearnessOf(problem, changed) }));
  const hasOlder = new Set(
    placed
      .filter(({ problem, nearness }) => nearness !== 'line' && problem.line)
      .map(({ problem }) => problem.path),
  );

  const ranked = placed.flatMap(({ problem, nearness }) => {
    const isFault = failed && !problem.mild;
    const isGuess = basis === 'customary' || doubtful?.test(problem.path);
    const isHeld = nearness !== 'elsewhere' && !(isGuess && hasOlder.has(problem.path));
    const blocks = isDeclared(check) ? isFault : isHeld && (isFault || speaksByOutput);
    const mayBeNew =
      nearness === 'line' ||
      (nearness === 'file' && (isFault || (speaksByOutput && !problem.line)));
    // An error that stopped a compiler or a build elsewhere may have kept it from the changed files.
    const mayHideOthers = isFault && (check.group === 'lint' || isBuild);
    return blocks || mayBeNew || mayHideOthers
      ? [{ problem, blocks, order: NEARNESS.indexOf(nearness) }]
      : [];
  });
  return ranked.sort((a, b) => Number(b.blocks) - Number(a.blocks) || a.order - b.order);
}
