import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { decodeText } from '../support/decode.js';
import { once } from '../support/once.js';
import type { Git } from './git.js';
import { MAX_FILE_BYTES, type Tree, tooLarge } from './tree.js';

/** The files on disk under `git.directory`, which is the root of a work tree. */
export function workTree(git: Git): Tree {
  const root = once(() => realpathSync(git.directory));

  /** A link that leaves the work tree counts as absent, as it does in a commit. */
  function locate(path: string): string | undefined {
    const file = join(root(), path);
    if (!existsSync(file)) return undefined;
    const real = realpathSync(file);
    return `${real}${sep}`.startsWith(join(root(), sep)) ? real : undefined;
  }

  return {
    paths: once(() => git.fields(['ls-files', '-z', '--deduplicate'])),
    async list(folder) {
      const place = locate(folder);
      if (!place || !statSync(place).isDirectory()) return [];
      return readdirSync(place, { withFileTypes: true })
        .filter(({ name }) => name !== '.git')
        .map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name))
        .sort();
    },
    async read(path) {
      const file = locate(path);
      const stats = file ? statSync(file) : undefined;
      if (!file || !stats?.isFile()) return undefined;
      if (stats.size > MAX_FILE_BYTES) throw tooLarge(path);
      return decodeText(readFileSync(file));
    },
  };
}
