// What an earlier version of a change would hold on the present base, had it only been rebased.

import { type Git, gitFailure } from '../../../change/git.js';
import { UserError } from '../../../support/errors.js';

/** Commits, or for `oldBase` and `newBase` the empty tree. */
export interface Move {
  readonly earlier: string;
  readonly oldBase: string;
  readonly newBase: string;
}

export interface Replayed {
  readonly tree: string;
  /** The paths that git could not merge. What the tree holds for them is of no use. */
  readonly conflicts: ReadonlySet<string>;
}

const IDENTITY = ['-c', 'user.name=pr-ship', '-c', 'user.email=pr-ship'];
const MERGE = ['merge-tree', '--write-tree', '--name-only', '--no-messages', '-z'];
/** Git's exit codes. */
const CONFLICTED = 1;
const UNKNOWN_OPTION = 129;

/** It writes objects, so `git` must be a repository of pr-ship's own. */
export async function replay(git: Git, { earlier, oldBase, newBase }: Move): Promise<Replayed> {
  if (oldBase === newBase) return { tree: earlier, conflicts: new Set() };
  // The history between the bases was never fetched, so three commits are made to stand for it.
  const commit = (files: string, ...parent: string[]): Promise<string> =>
    git.text([...IDENTITY, 'commit-tree', '--no-gpg-sign', ...parent, `${files}^{tree}`], {
      input: '',
    });
  const root = await commit(oldBase);
  const sides = await Promise.all([earlier, newBase].map((side) => commit(side, '-p', root)));
  const { code, stdout, stderr } = await git.attempt([...MERGE, ...sides]);
  if (code === UNKNOWN_OPTION) {
    throw new UserError(
      'This git cannot tell a rebase from a change.',
      'Install git 2.38 or newer, and put it on the PATH.',
    );
  }
  const [tree, ...conflicts] = stdout.split('\0').filter(Boolean);
  if (code > CONFLICTED || !tree) throw gitFailure(MERGE, stderr);
  return { tree, conflicts: new Set(conflicts) };
}
