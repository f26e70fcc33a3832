// A person's files that git could not bring back, kept while preparations run.

import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Git } from '../../../change/git.js';
import { wordList } from '../../../support/word-list.js';
import { isRegularFile } from '../disk.js';

/** A larger untracked file is a download or a build's result, and slow to copy on every run. */
const MOST_BYTES = 20 * 1024 * 1024;
const DISPOSABLE = /cache$|\.(?:tsbuildinfo|log|pyc)$/;
const OTHERS = wordList('ls-files -z --others --exclude-standard');

/** Untracked files, and ignored ones such as `.env`. An ignored folder is taken for output. */
async function unversioned(git: Git, root: string): Promise<string[]> {
  const lists = await Promise.all([
    git.fields([...OTHERS, '--exclude=node_modules']),
    git.fields([...OTHERS, '--ignored', '--directory']),
  ]);
  return lists.flat().filter((path) => {
    const file = join(root, path);
    return !DISPOSABLE.test(path) && isRegularFile(file) && fs.statSync(file).size <= MOST_BYTES;
  });
}

function areSame(one: string, other: string): boolean {
  return isRegularFile(other) && fs.readFileSync(one).equals(fs.readFileSync(other));
}

export interface Overwritten {
  readonly paths: readonly string[];
  /** Holds them as they were. */
  readonly folder: string;
}

/** Does work that writes in the tree. `edited` are the tracked files with uncommitted edits. */
export async function keepingFiles(
  git: Git,
  root: string,
  edited: readonly string[],
  work: () => Promise<void>,
): Promise<Overwritten | undefined> {
  const all = [
    ...edited.filter((path) => isRegularFile(join(root, path))),
    ...(await unversioned(git, root)),
  ];
  const folder = fs.mkdtempSync(join(tmpdir(), 'pr-ship-edits-'));
  for (const path of all) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.copyFileSync(join(root, path), join(folder, path), fs.constants.COPYFILE_FICLONE);
  }
  await work();
  const paths: string[] = [];
  for (const path of all) {
    if (areSame(join(folder, path), join(root, path))) fs.rmSync(join(folder, path));
    else paths.push(path);
  }
  if (paths.length > 0) return { paths, folder };
  fs.rmSync(folder, { recursive: true });
  return undefined;
}
