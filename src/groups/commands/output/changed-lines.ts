import { join } from 'node:path';
import type { Change } from '../../../change/change.js';
import type { Git } from '../../../change/git.js';
import { readIfSmall } from '../../../change/tree.js';
import { memoize, once } from '../../../support/once.js';
import { diffFiles, type Hunk, hunksIn, originOf } from '../baseline/line-map.js';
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

const FROM_HEAD = ['-R', '--unified=0', '--ignore-cr-at-eol'];
/** Each costs a start of git, and only the first few problems are shown. */
const MOST_UNTOUCHED = 20;

function renumber(line: number, hunks: readonly Hunk[]): number {
  const origin = originOf(line, hunks);
  if (typeof origin === 'number') return origin;
  return Math.max(origin.old + Math.min(line - origin.now, origin.removed - 1), 1);
}

/**
 * A runner checks out the merge of the head into the base, so where the base has changed the same
 * file, a tool's line numbers are not the head's. Annotations and changed lines go by the head's.
 */
export function headNumbering(
  git: Git,
  { head, files, after }: Change,
): (problem: Problem) => Promise<Problem> {
  const touched = new Set(files.map(({ path }) => path));
  const untouched = new Set<string>();
  const checkedOut = once(() => git.maybe(['rev-parse', 'HEAD']));
  // A partial checkout would have to fetch the head's version, and may have no right to.
  const hunksOf = memoize(async (path: string) => {
    const text = await readIfSmall(after, path);
    return text
      ? hunksIn(await diffFiles(git, join(git.directory, path), { text }, FROM_HEAD))
      : [];
  });
  return async (problem) => {
    const { path, line, lastLine } = problem;
    if (!line || (await checkedOut()) === head) return problem;
    if (!touched.has(path) && untouched.size < MOST_UNTOUCHED) untouched.add(path);
    if (!touched.has(path) && !untouched.has(path)) return problem;
    const hunks = await hunksOf(path);
    return {
      ...problem,
      line: renumber(line, hunks),
      lastLine: lastLine && renumber(lastLine, hunks),
    };
  };
}
