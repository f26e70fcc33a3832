import { wordList } from '../support/word-list.js';
import type { Change } from './change.js';
import { Git } from './git.js';
import { readChange } from './read.js';
import { commitIndex, QUIET, refuseConflicts, scratchStore } from './scratch-store.js';

/**
 * The change as it would be if all in the work tree were committed. That commit and its index go
 * to `scratch`, so the repository gains nothing, and only the `git` that is returned can read it.
 */
export async function withUncommitted(
  root: string,
  { base, head }: Pick<Change, 'base' | 'head'>,
  scratch: string,
): Promise<{ change: Change; git: Git }> {
  const own = new Git(root);
  await refuseConflicts(own);
  const store = await scratchStore(own, scratch);
  const { git } = store;
  // It fails for what cannot be added, such as a repository without a commit, and adds the rest.
  await git.attempt([
    ...QUIET,
    ...wordList('add --all --ignore-errors -- . :(exclude,glob)**/node_modules/**'),
  ]);
  return { change: await readChange(git, { base, head: await commitIndex(store, head) }), git };
}
