import type { ChangedFile, TextBlock } from '../../../../change/change.js';
import { readIfSmall, type Tree } from '../../../../change/tree.js';
import { type ClassifiedChange, largestFirst } from '../../../../project/changed-files.js';
import { isCode } from '../../../../project/file-kinds.js';

/** A changed file of product code, read on both sides. A side that does not exist is `''`. */
export interface Source {
  readonly file: ChangedFile;
  readonly before: string;
  readonly after: string;
  readonly blocks: readonly TextBlock[];
}

export interface Sources {
  readonly files: readonly Source[];
  /** False when some were left unread, so that nothing can be said to be gone. */
  readonly complete: boolean;
}

const MOST_FILES = 300;
const MOST_LINES = 5000;

/** A file too large to read has nothing to tell a description. */
export async function textOf(tree: Tree, path: string): Promise<string> {
  return (await readIfSmall(tree, path)) ?? '';
}

export async function readSources(change: ClassifiedChange): Promise<Sources> {
  const code = largestFirst(change.files.filter((file) => file.product && isCode(file.path)));
  const chosen = code.filter(({ additions }) => additions <= MOST_LINES).slice(0, MOST_FILES);
  const blocks = new Map<string, TextBlock[]>(chosen.map(({ path }) => [path, []]));
  if (chosen.length > 0) {
    for await (const entry of change.diff()) {
      if (entry.kind === 'added' || entry.kind === 'removed') blocks.get(entry.path)?.push(entry);
    }
  }
  const files = chosen.map(async (file) => ({
    file,
    before: await textOf(change.before, file.previousPath ?? file.path),
    after: await textOf(change.after, file.path),
    blocks: blocks.get(file.path) ?? [],
  }));
  return { files: await Promise.all(files), complete: chosen.length === code.length };
}
