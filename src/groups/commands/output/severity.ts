import { isWork } from '../names.js';
import { type Check, isDeclared } from '../plan/job.js';
import type { ChangedLines } from './changed-lines.js';
import type { Problem } from './formats.js';

export interface RankedProblem {
  readonly problem: Problem;
  /** Whether it fails the check. If not, it is a warning. */
  readonly blocks: boolean;
  readonly isOnChangedLine: boolean;
}

/** How near a problem is to the change, nearest first. */
const NEARNESS = ['line', 'file', 'elsewhere'] as const;
type Nearness = (typeof NEARNESS)[number];

interface Placed {
  readonly problem: Problem;
  readonly nearness: Nearness;
}

function nearnessOf({ path, line, lastLine = line }: Problem, changed: ChangedLines): Nearness {
  const ranges = changed.get(path);
  if (!ranges) return 'elsewhere';
  if (line === undefined || lastLine === undefined) return 'file';
  return ranges.some(([first, last]) => line <= last && lastLine >= first) ? 'line' : 'file';
}

function placed(problems: readonly Problem[], changed: ChangedLines): Placed[] {
  return problems.map((problem) => ({ problem, nearness: nearnessOf(problem, changed) }));
}

/** What blocks comes first, and then what is nearest to the change. */
function ranked(all: readonly (Placed & { readonly blocks: boolean })[]): RankedProblem[] {
  const order = ({ nearness }: Placed): number => NEARNESS.indexOf(nearness);
  return all
    .toSorted((a, b) => Number(b.blocks) - Number(a.blocks) || order(a) - order(b))
    .map(({ problem, blocks, nearness }) => ({
      problem,
      blocks,
      isOnChangedLine: nearness === 'line',
    }));
}

/** Older problems in a file show that the repository does not hold it to a tool that is only the custom. */
function isExempt({ basis, doubtful }: Check, path: string, older: ReadonlySet<string>): boolean {
  return (basis === 'customary' || doubtful?.test(path) === true) && older.has(path);
}

/** Problems that the base does not have block wherever they are. */
export function rankNew(
  check: Check,
  fresh: readonly Problem[],
  old: readonly Problem[],
  changed: ChangedLines,
): RankedProblem[] {
  const older = new Set(old.map(({ path }) => path));
  return ranked(
    placed(fresh, changed).map((one) => ({
      ...one,
      blocks: !one.problem.mild && !isExempt(check, one.problem.path, older),
    })),
  );
}

/**
 * Without a run on the base, the changed lines must tell what is new. A declared command, a type
 * check, a test and a build block wherever their problems are, and any other tool in changed files.
 */
export function rankProblems(
  check: Check,
  problems: readonly Problem[],
  changed: ChangedLines,
): RankedProblem[] {
  const { uses } = check.effects;
  const isStrict = isDeclared(check) || isWork(check.group);
  // An error that stopped a compiler or a build elsewhere may have kept it from the changed files.
  const mayStop =
    check.group === 'lint' || uses.some(({ tool }) => tool.implied?.takes === 'nothing');
  const all = placed(problems, changed);
  const older = new Set(
    all.flatMap(({ problem, nearness }) =>
      nearness !== 'line' && problem.line ? [problem.path] : [],
    ),
  );
  return ranked(
    all.flatMap((one) => {
      const { problem, nearness } = one;
      const isHeld = nearness !== 'elsewhere' && !isExempt(check, problem.path, older);
      const blocks = !problem.mild && (isStrict || isHeld);
      const isShown = problem.mild
        ? nearness === 'line' || (nearness === 'file' && !problem.line)
        : nearness !== 'elsewhere' || mayStop;
      return blocks || isShown ? [{ ...one, blocks }] : [];
    }),
  );
}
