// Commits that exist only in a temporary folder, so that the repository gains nothing.

import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../support/errors.js';
import { piecesOf } from '../support/text.js';
import { wordList } from '../support/word-list.js';
import { listOf } from '../support/words.js';
import { contentOf } from './edits.js';
import type { Git } from './git.js';

/** Each of these would make git write to the repository, start a program of it, or refuse a file. */
export const QUIET = wordList(
  'core.splitIndex=false core.fsmonitor=false core.hooksPath=/dev/null core.safecrlf=false',
).flatMap((setting) => ['-c', setting]);
const NOBODY = Object.fromEntries(
  wordList('AUTHOR_NAME AUTHOR_EMAIL COMMITTER_NAME COMMITTER_EMAIL').map((key) => [
    `GIT_${key}`,
    'pr-ship',
  ]),
);

export interface ScratchStore {
  /** Has a copy of the index. It alone can read what it writes. */
  readonly git: Git;
  /** The commits that a merge in progress brings in. */
  readonly merging: readonly string[];
}

/** `git commit -a` and `git commit PATH` give their hooks an index of their own, which this copies. */
export async function scratchStore(own: Git, folder: string): Promise<ScratchStore> {
  const [index = '', objects = '', mergeHead = ''] = await own.paths(
    'index',
    'objects',
    'MERGE_HEAD',
  );
  const env = {
    ...NOBODY,
    GIT_INDEX_FILE: join(folder, 'index'),
    GIT_OBJECT_DIRECTORY: join(folder, 'objects'),
    GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(objects),
  };
  mkdirSync(env.GIT_OBJECT_DIRECTORY);
  // Git tells by the time of the index which files it must read again.
  if (existsSync(index)) cpSync(index, env.GIT_INDEX_FILE, { preserveTimestamps: true });
  return { git: own.with(env), merging: piecesOf(contentOf(mergeHead)?.toString() ?? '', '\n') };
}

export async function refuseConflicts(git: Git): Promise<void> {
  const entries = await git.fields(['ls-files', '-z', '--unmerged']);
  const paths = [...new Set(entries.map((entry) => entry.slice(entry.indexOf('\t') + 1)))];
  if (paths.length === 0) return;
  throw new UserError(
    `There are unresolved conflicts in ${listOf(paths, 3)}.`,
    'Resolve them and mark them with `git add`, or abort the merge or rebase.',
  );
}

/** Commits the store's index with no message, after `head` if there is one. */
export async function commitIndex(
  { git, merging }: ScratchStore,
  head: string | undefined,
): Promise<string> {
  // A partial clone would otherwise fetch every file that it lacks.
  const tree = await git.text([...QUIET, 'write-tree', '--missing-ok']).catch(async (error) => {
    await refuseConflicts(git);
    throw error;
  });
  const parents = [head, ...merging].flatMap((parent) => (parent ? ['-p', parent] : []));
  return git.text(['commit-tree', '--no-gpg-sign', ...parents, tree], { input: '' });
}
