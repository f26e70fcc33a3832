import { posix } from 'node:path';
import type { ChangedFile } from '../../../change/change.js';
import type { Tree } from '../../../change/tree.js';
import { readIfSmall } from '../../../change/tree.js';
import { isDocs, isMachineWritten, isTest } from '../../../project/file-kinds.js';

const SAMPLE = /(?:^|\/)(?:examples?|samples?|demos?|bench(?:es|marks?)?)\/|\.stories\./;

/** Written by hand, and part of the product rather than its tests, samples or documentation. */
export function isProduct({ path, kind }: ChangedFile): boolean {
  return (
    kind === 'file' &&
    !isMachineWritten(path) &&
    !isTest(path) &&
    !isDocs(path) &&
    !SAMPLE.test(path)
  );
}

/** A file too large to read has nothing to tell a description. */
export async function textOf(tree: Tree, path: string): Promise<string> {
  return (await readIfSmall(tree, path)) ?? '';
}

/** The closest folder at or above a file that holds a matching name; `''` is the root. */
export async function folderWith(
  tree: Tree,
  path: string,
  name: RegExp,
): Promise<string | undefined> {
  const folder = posix.dirname(path).replace(/^\.$/, '');
  if ((await tree.list(folder)).some((entry) => name.test(entry))) return folder;
  return folder === '' ? undefined : folderWith(tree, folder, name);
}
