import type { ChangedFile } from '../../../../change/change.js';
import type { Hunk } from '../../../../change/hunks.js';
import { readIfSmall, type Tree } from '../../../../change/tree.js';
import {
  type ClassifiedChange,
  largestFirst,
  linesChanged,
} from '../../../../project/changed-files.js';
import { isCode } from '../../../../project/file-kinds.js';
import { groupBy } from '../../../../support/group-by.js';

/** A changed file of product code, read on both sides. A side that does not exist is `''`. */
export interface Source {
  readonly file: ChangedFile;
  readonly before: string;
  readonly after: string;
  readonly hunks: readonly Hunk[];
}

export interface Sources {
  readonly files: readonly Source[];
  /** False when some were left unread, so that nothing can be said to be gone. */
  readonly complete: boolean;
}

const MOST_FILES = 300;

/** A file too large to read has nothing to tell a description. */
export async function textOf(tree: Tree, path: string): Promise<string> {
  return (await readIfSmall(tree, path)) ?? '';
}

export async function readSources(
  change: ClassifiedChange,
  hunks: readonly Hunk[],
): Promise<Sources> {
  const code = largestFirst(change.files.filter((file) => file.product && isCode(file.path)));
  const byPath = groupBy(hunks, ({ path }) => path);
  const isRead = (file: ChangedFile): boolean => byPath.has(file.path) || linesChanged(file) === 0;
  const chosen = code.filter(isRead).slice(0, MOST_FILES);
  const files = chosen.map(async (file) => ({
    file,
    before: await textOf(change.before, file.previousPath ?? file.path),
    after: await textOf(change.after, file.path),
    hunks: byPath.get(file.path) ?? [],
  }));
  return { files: await Promise.all(files), complete: chosen.length === code.length };
}
