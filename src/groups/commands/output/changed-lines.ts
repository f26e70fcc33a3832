import type { Change } from '../../../change/change.js';
import type { Git } from '../../../change/git.js';
import { memoize, once } from '../../../support/once.js';
import { wordList } from '../../../support/word-list.js';
import type { Problem } from './formats.js';

/** The first and last line of each added run, for every file that the change touches. */
export type ChangedLines = ReadonlyMap<string, readonly (readonly [number, number])[]>;

export async function changedLines(change: Change): Promise<ChangedLines> {
  const ranges = new Map(change.files.map(({ path }): [string, [number, number][]] => [path, []]));
  for await (const entry of change.diff()) {
    if (entry.kind !== 'added') continue;
    ranges.get(entry.path)?.push([entry.line, entry.line + entry.text.split('\n').length - 1]);
  }
  return ranges;
}

const DIFF_OPTIONS = wordList(`--unified=0 --inter-hunk-context=0 --no-color --no-ext-diff
  --no-textconv`);
const HUNK = /^@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm;

/** Takes from a line's number what the hunks above it have added. */
function renumber(line: number, diff: string): number {
  let shift = 0;
  for (const [, removed = 1, start, added = 1] of diff.matchAll(HUNK)) {
    // A hunk that only removes is numbered by the line before it.
    if (Number(start) + Math.max(Number(added), 1) <= line)
      shift += Number(added) - Number(removed);
  }
  return Math.max(line - shift, 1);
}

/**
 * A runner checks out the merge of the head into the base, so where the base has changed the same
 * file, a tool's line numbers are not the head's. Annotations and changed lines go by the head's.
 */
export function headNumbering(
  git: Git,
  { head, files }: Change,
): (problem: Problem) => Promise<Problem> {
  const touched = new Set(files.map(({ path }) => path));
  const checkedOut = once(() => git.maybe(['rev-parse', 'HEAD']));
  const diffOf = memoize((path: string) =>
    git.maybe(['diff', ...DIFF_OPTIONS, `${head}:${path}`, `HEAD:${path}`]),
  );
  return async (problem) => {
    const { path, line, lastLine } = problem;
    if (!line || !touched.has(path) || (await checkedOut()) === head) return problem;
    const diff = (await diffOf(path)) ?? '';
    return {
      ...problem,
      line: renumber(line, diff),
      lastLine: lastLine && renumber(lastLine, diff),
    };
  };
}
