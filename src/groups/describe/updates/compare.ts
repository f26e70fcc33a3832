// What a pull request has changed between two of its heads, apart from what its base did meanwhile.

import type { Change, ChangedFile, Commit } from '../../../change/change.js';
import { isMerge } from '../../../change/commits.js';
import type { Fetched } from '../../../change/fetch/history.js';
import { readFiles } from '../../../change/files.js';
import type { Git } from '../../../change/git.js';
import { gitTree } from '../../../change/git-tree.js';
import { readIfSmall } from '../../../change/tree.js';
import { lostStart, notAmong } from './commits.js';
import { type Move, replay } from './replay.js';
import { beyondResolution } from './resolution.js';

export interface UpdatedFile extends ChangedFile {
  /** The earlier version was in conflict with the base here. The counts are then the least it can be. */
  readonly conflicted?: true;
}

export interface Difference {
  /** Empty if the two heads make the same change. */
  readonly files: readonly UpdatedFile[];
  /** The new ones, without merges. */
  readonly commits: readonly Commit[];
  /** The earlier head is no longer in the branch. */
  readonly rewritten: boolean;
  /** Present if the two start from different commits of the base. */
  readonly move?: Move;
}

export type VersionAt = (head: string) => Promise<Fetched>;

interface Version extends Pick<Change, 'head' | 'mergeBase' | 'commits'> {
  /** Reads both this version and the present one. */
  readonly git: Git;
}

const ALIKE = { status: 'modified', kind: 'file', additions: 0, deletions: 0 } as const;

async function versionOf(head: string, now: Fetched, versionAt: VersionAt): Promise<Version> {
  const { commits, mergeBase } = now.change;
  const at = commits.findIndex(({ sha }) => sha === head);
  if (at !== -1 && !commits.slice(at + 1).some(isMerge)) {
    return { head, mergeBase, commits: commits.slice(0, at + 1), git: now.scratch.git };
  }
  const { change, scratch } = await versionAt(head);
  scratch.borrow(now.scratch.objects);
  return { ...change, git: scratch.git };
}

function pathsBetween(git: Git, from: string, to: string): Promise<string[]> {
  return git.fields(['diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to]);
}

/**
 * When the pull request below this one is amended or squashed, its old commits seem to be this one's.
 * They are told from commits that the author dropped by the base having changed most of their files.
 */
async function moveOf(earlier: Version, now: Change): Promise<Move> {
  const { git, head } = earlier;
  const orNothing = async (commit: string | undefined): Promise<string> =>
    commit ?? git.text(['hash-object', '-w', '-t', 'tree', '--stdin'], { input: '' });
  const [oldBase, newBase] = [await orNothing(earlier.mergeBase), await orNothing(now.mergeBase)];
  const move = { earlier: head, oldBase, newBase };
  const below = oldBase === newBase ? undefined : lostStart(earlier.commits, now.commits);
  if (!below) return move;
  const moved = new Set(await pathsBetween(git, oldBase, newBase));
  const lost = await pathsBetween(git, oldBase, below);
  const landed = lost.filter((path) => moved.has(path));
  return landed.length * 2 >= lost.length ? { ...move, oldBase: below } : move;
}

/** Finds the name that a file had in a commit, given the one that it has in a later. */
async function formerNames(git: Git, from: string, to: string): Promise<(path: string) => string> {
  const files = await readFiles(git, from, to);
  const names = new Map(files.map(({ path, previousPath }) => [path, previousPath]));
  return (path) => names.get(path) ?? path;
}

/** Those of the files in conflict that hold more, or less, than a resolution explains. */
async function pastResolving(
  git: Git,
  move: Move,
  head: string,
  files: readonly ChangedFile[],
): Promise<UpdatedFile[]> {
  if (files.length === 0) return [];
  const [inEarlier, inOldBase, inNewBase] = await Promise.all([
    formerNames(git, move.earlier, head),
    formerNames(git, move.oldBase, move.earlier),
    formerNames(git, move.newBase, head),
  ]);
  const judged = files.map(async (file): Promise<UpdatedFile[]> => {
    const { path, kind } = file;
    const [oldBase, earlier, newBase, now] = await Promise.all([
      readIfSmall(gitTree(git, move.oldBase), inOldBase(inEarlier(path))),
      readIfSmall(gitTree(git, move.earlier), inEarlier(path)),
      readIfSmall(gitTree(git, move.newBase), inNewBase(path)),
      readIfSmall(gitTree(git, head), path),
    ]);
    const isUnread =
      oldBase === undefined || earlier === undefined || newBase === undefined || now === undefined;
    if (isUnread || kind !== 'file') return [{ ...file, conflicted: true }];
    const lines = beyondResolution({ oldBase, earlier, newBase, head: now });
    if (lines.additions + lines.deletions === 0) return [];
    return [{ ...file, ...(now.includes('\0') ? {} : lines), conflicted: true }];
  });
  return (await Promise.all(judged)).flat();
}

/** Fetches the earlier head only if the branch has been rewritten or has merged something since. */
export async function compare(
  earlierHead: string,
  head: string,
  versionAt: VersionAt,
): Promise<Difference> {
  if (earlierHead === head) return { files: [], commits: [], rewritten: false };
  const now = await versionAt(head);
  const earlier = await versionOf(earlierHead, now, versionAt);
  const { git } = earlier;
  const move = await moveOf(earlier, now.change);
  const { tree, conflicts } = await replay(git, move);
  const files = await readFiles(git, tree, head);
  const isConflicted = ({ path, previousPath = path }: ChangedFile): boolean =>
    conflicts.has(path) || conflicts.has(previousPath);
  // Where one side deleted a file, git leaves the other's, and the head may have done the same.
  const listed = new Set(files.flatMap(({ path, previousPath = path }) => [path, previousPath]));
  const alike = [...conflicts]
    .filter((path) => !listed.has(path))
    .map((path) => ({ path, ...ALIKE }));
  return {
    files: [
      ...files.filter((file) => !isConflicted(file)),
      ...(await pastResolving(git, move, head, [...files.filter(isConflicted), ...alike])),
    ],
    commits: notAmong(now.change.commits, earlier.commits),
    rewritten:
      !now.change.commits.some(({ sha }) => sha === earlierHead) && earlier.commits.length > 0,
    move: move.oldBase === move.newBase ? undefined : move,
  };
}
