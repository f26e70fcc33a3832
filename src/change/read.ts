import { UserError } from '../support/errors.js';
import { once } from '../support/once.js';
import type { Change, Commit } from './change.js';
import { boundaryOf, readCommits, readPrecedents } from './commits.js';
import type { Source } from './copy.js';
import { readFiles } from './files.js';
import type { Git } from './git.js';
import { EMPTY_TREE, gitTree } from './git-tree.js';
import { keptIfSmall } from './patch/kept.js';
import { streamDiff, streamHistory, streamPatches } from './patch/stream.js';

/** Full commit ids. */
interface Range {
  readonly base: string;
  readonly head: string;
  /** For history fetched only down to where it meets the base, which need not reach the base's tip. */
  readonly known?: {
    readonly mergeBase: string | undefined;
    /** The commits of the base that are parents of the head's own. */
    readonly boundary: readonly string[];
  };
}

async function findMergeBase(
  git: Git,
  { base, head }: Range,
  commits: readonly Commit[],
): Promise<string | undefined> {
  if (commits.length === 0) return head;
  const startsFromNothing = commits.some(({ parents }) => parents.length === 0);
  if (startsFromNothing && (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true') {
    throw new UserError(
      'This clone is shallow, and its history ends before the branch meets its base.',
      'Run `git fetch --unshallow`, or deepen the clone until it holds the merge base.',
    );
  }
  const boundary = boundaryOf(commits);
  return boundary.length > 1 ? git.maybe(['merge-base', base, head]) : boundary[0];
}

export async function readChange(
  git: Git,
  range: Range,
  obtain?: Source['obtain'],
): Promise<Change> {
  const { base, head, known } = range;
  const commits = await readCommits(git, head, known?.boundary ?? [base]);
  const mergeBase = known ? known.mergeBase : await findMergeBase(git, range, commits);
  const from =
    mergeBase ?? (await git.text(['hash-object', '-t', 'tree', '--stdin'], { input: '' }));
  const ids = commits.map(({ sha }) => sha);
  const [source, ends] = [
    { git, obtain },
    { base, head, mergeBase },
  ];
  return {
    ...ends,
    commits,
    files: await readFiles(git, from, head),
    before: mergeBase ? gitTree(git, mergeBase) : EMPTY_TREE,
    after: gitTree(git, head),
    target: base ? gitTree(git, base) : EMPTY_TREE,
    diff: keptIfSmall(() => streamDiff(git, from, head)),
    history: keptIfSmall(() => streamHistory(git, ids)),
    patches: keptIfSmall(() => streamPatches(git, ids)),
    precedents: once(async () => (base ? readPrecedents(git, base) : [])),
    treeAt: (commit) => gitTree(git, commit),
    copy: async (request) =>
      (await import('./copy.js')).copyCommit(source, { ...ends, commits }, request),
    renamedIn: async (checkout) => (await import('./copy.js')).renamedIn(source, ends, checkout),
  };
}
