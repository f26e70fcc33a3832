import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Git } from '../../change/git.js';
import { UserError } from '../../support/errors.js';

/** What is not committed, as paths from the root. */
export interface Work {
  readonly staged: readonly string[];
  readonly unstaged: readonly string[];
  readonly untracked: readonly string[];
}

const OPERATIONS = [
  ['rebase-merge', 'rebase'],
  ['rebase-apply', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
] as const;

/** Halfway through a rebase HEAD is detached, and would pass for work that needs a branch. */
export async function refuseUnfinished(git: Git): Promise<void> {
  const folder = resolve(git.directory, await git.text(['rev-parse', '--git-dir']));
  const [, operation] = OPERATIONS.find(([file]) => existsSync(resolve(folder, file))) ?? [];
  if (!operation) return;
  throw new UserError(
    `A ${operation} is in progress.`,
    `Finish it with \`git ${operation} --continue\`, or give it up with \`git ${operation} --abort\`.`,
  );
}

export async function readWork(git: Git): Promise<Work> {
  const options = ['--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
  const entries = await git.fields(['status', ...options]);
  const paths = (state: RegExp): string[] =>
    entries.filter((entry) => state.test(entry)).map((entry) => entry.slice(3));
  return { staged: paths(/^[^ ?]/), unstaged: paths(/^.[^ ?]/), untracked: paths(/^\?/) };
}
