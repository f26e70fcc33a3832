import { posix } from 'node:path';
import { readIfSmall, type Tree } from '../../../change/tree.js';

// These bound the cost, however large the repository is.
const MAX_CHARACTERS = 4_000_000;
const MAX_FILE_CHARACTERS = 500_000;
const MAX_FILES = 1500;
const MAX_FOLDERS = 1000;
const FILES_AT_ONCE = 32;

function parentOf(path: string): string {
  return posix.dirname(path).replace(/^\.$/, '');
}

/** The wanted paths of a tree, a batch for each step up or down from the folders of `starts`. */
async function* outwards(
  tree: Tree,
  starts: readonly string[],
  isWanted: (path: string) => boolean,
): AsyncGenerator<string[]> {
  const seen = new Set<string>();
  let folders = starts.map(parentOf);
  while (folders.length > 0) {
    const ring = [...new Set(folders)]
      .filter((folder) => !seen.has(folder))
      .slice(0, MAX_FOLDERS - seen.size);
    for (const folder of ring) seen.add(folder);
    const listings = ring.map(async (folder) =>
      (await tree.list(folder)).map((name) => (folder ? `${folder}/${name}` : name)),
    );
    const paths = (await Promise.all(listings)).flat().filter(isWanted);
    yield paths.filter((path) => !path.endsWith('/'));
    const children = paths.filter((path) => path.endsWith('/')).map((path) => path.slice(0, -1));
    folders = [...ring.map(parentOf), ...children];
  }
}

/** The texts of files in their order, until the bounds are reached. */
export async function* textsOf(
  tree: Tree,
  batches: Iterable<readonly string[]> | AsyncIterable<readonly string[]>,
): AsyncGenerator<string> {
  let [files, characters] = [0, 0];
  for await (const paths of batches) {
    for (let at = 0; at < paths.length; at += FILES_AT_ONCE) {
      const reads = paths.slice(at, at + FILES_AT_ONCE).map((path) => readIfSmall(tree, path));
      for (const text of await Promise.all(reads)) {
        // No person wrote a larger file, and one of them must not use up the whole allowance.
        characters += Math.min(text?.length ?? MAX_FILE_CHARACTERS, MAX_FILE_CHARACTERS);
        if (text && text.length <= MAX_FILE_CHARACTERS) yield text;
        if (++files >= MAX_FILES || characters >= MAX_CHARACTERS) return;
      }
    }
  }
}

/** The texts of files, nearest to `starts` first. `isWanted` gets folders too, with a final slash. */
export function textsNear(
  tree: Tree,
  starts: readonly string[],
  isWanted: (path: string) => boolean,
): AsyncGenerator<string> {
  return textsOf(tree, outwards(tree, starts, isWanted));
}
