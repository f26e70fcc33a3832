import { posix } from 'node:path';
import { decodeText } from '../support/decode.js';
import { memoize, once } from '../support/once.js';
import { kindOfMode } from './files.js';
import type { Git } from './git.js';
import { readObject } from './objects.js';
import { type Tree, tooLarge } from './tree.js';

const FOLDER = '40000';
const MAX_LINKS = 8;
const PROMISOR = String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`;

type Entries = ReadonlyMap<string, { readonly mode: string; readonly id: string }>;

/** A tree object is a run of `mode name\0` and the raw bytes of an id. */
function parseEntries(content: Buffer, idBytes: number): Entries {
  const entries = new Map<string, { mode: string; id: string }>();
  for (let at = 0; at < content.length; ) {
    const space = content.indexOf(0x20, at);
    const idStart = content.indexOf(0, space) + 1;
    entries.set(content.toString('utf8', space + 1, idStart - 1), {
      mode: content.toString('latin1', at, space),
      id: content.toString('hex', idStart, idStart + idBytes),
    });
    at = idStart + idBytes;
  }
  return entries;
}

function split(path: string): [folder: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** The files of a commit, given by its full id. Only the folders asked about are read. */
export function gitTree(git: Git, commit: string): Tree {
  const entriesOf = memoize(async (folder: string): Promise<Entries> => {
    const [parent, name] = split(folder);
    const entry =
      folder === ''
        ? { mode: FOLDER, id: `${commit}^{tree}` }
        : (await entriesOf(parent)).get(name);
    if (entry?.mode !== FOLDER) return new Map();
    const content = await readObject(git, entry.id);
    if (!content) throw tooLarge(`The listing of ${folder}/`);
    return parseEntries(content, commit.length / 2);
  });

  async function read(path: string, links = 0): Promise<string | undefined> {
    const [folder, name] = split(posix.normalize(path));
    const entry = (await entriesOf(folder)).get(name);
    if (!entry || entry.mode === FOLDER || kindOfMode(entry.mode) === 'submodule') return undefined;
    const content = await readObject(git, entry.id);
    if (!content) throw tooLarge(path);
    if (kindOfMode(entry.mode) !== 'symlink') return decodeText(content);
    const target = content.toString();
    if (links === MAX_LINKS || posix.isAbsolute(target)) return undefined;
    return read(posix.join(folder, target), links + 1);
  }

  return {
    read: (path) => read(path),
    list: async (folder) =>
      [...(await entriesOf(folder.replace(/^\.$|\/$/, '')))]
        .map(([name, { mode }]) => (mode === FOLDER ? `${name}/` : name))
        .sort(),
    paths: once(() => git.fields(['ls-tree', '-rz', '--name-only', '--full-tree', commit])),
    isPartial: once(async () => Boolean(await git.maybe(['config', '--get-regexp', PROMISOR]))),
  };
}

/** What there is before the first commit. */
export const EMPTY_TREE: Tree = {
  paths: async () => [],
  list: async () => [],
  read: async () => undefined,
};
