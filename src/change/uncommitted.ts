import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../support/errors.js';
import { wordList } from '../support/word-list.js';
import { listOf } from '../support/words.js';
import type { Change } from './change.js';
import { Git } from './git.js';
import { readChange } from './read.js';

/** Each of these would make git write to the repository, start a program of it, or refuse a file. */
const QUIET = wordList(
  'core.splitIndex=false core.fsmonitor=false core.hooksPath=/dev/null core.safecrlf=false',
).flatMap((setting) => ['-c', setting]);
const NOBODY = Object.fromEntries(
  wordList('AUTHOR_NAME AUTHOR_EMAIL COMMITTER_NAME COMMITTER_EMAIL').map((key) => [
    `GIT_${key}`,
    'pr-ship',
  ]),
);

async function refuseConflicts(git: Git): Promise<void> {
  const entries = await git.fields(['ls-files', '-z', '--unmerged']);
  const paths = [...new Set(entries.map((entry) => entry.slice(entry.indexOf('\t') + 1)))];
  if (paths.length === 0) return;
  throw new UserError(
    `There are unresolved conflicts in ${listOf(paths, 3)}.`,
    'Resolve them and mark them with `git add`, or abort the merge or rebase.',
  );
}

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
  const places = await own.text(wordList('rev-parse --git-path index --git-path objects'));
  const [index = '', objects = ''] = places.split('\n').map((path) => resolve(root, path));
  const env = {
    ...NOBODY,
    GIT_INDEX_FILE: join(scratch, 'index'),
    GIT_OBJECT_DIRECTORY: join(scratch, 'objects'),
    GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(objects),
  };
  mkdirSync(env.GIT_OBJECT_DIRECTORY);
  // Git tells by the time of the index which files it must read again.
  if (existsSync(index)) cpSync(index, env.GIT_INDEX_FILE, { preserveTimestamps: true });
  const git = new Git(root, env);
  // It fails for what cannot be added, such as a repository without a commit, and adds the rest.
  await git.attempt([
    ...QUIET,
    ...wordList('add --all --ignore-errors -- . :(exclude,glob)**/node_modules/**'),
  ]);
  const tree = await git.text([...QUIET, 'write-tree']);
  // What a merge in progress brings in is not the branch's own work.
  const merging = await git.maybe(wordList('rev-parse --quiet --verify MERGE_HEAD'));
  const parents = [head, merging].flatMap((parent) => (parent ? ['-p', parent] : []));
  const commit = await git.text(['commit-tree', '--no-gpg-sign', '-m', 'work', ...parents, tree]);
  return { change: await readChange(git, { base, head: commit }), git };
}
