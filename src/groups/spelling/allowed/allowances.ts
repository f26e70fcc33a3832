import { posix } from 'node:path';
import type { Tree } from '../../../change/tree.js';
import type { Violation } from '../../../core/finding.js';
import { UserError } from '../../../support/errors.js';
import { globMatcher } from '../../../support/glob.js';
import { memoize } from '../../../support/once.js';
import type { Sighting } from '../scan.js';
import type { SpellingSettings } from '../settings.js';
import { codespell } from './codespell.js';
import { cspell } from './cspell.js';
import { typos } from './typos.js';
import type { ListReader } from './word-list.js';

const READERS: readonly ListReader[] = [cspell, typos, codespell];
/** Folders whose files configure the folder above. */
const SIDE_FOLDERS = ['.config/', '.vscode/'];

interface Allowance {
  readonly words: ReadonlySet<string>;
  readonly skips: (path: string) => boolean;
}

function lowerCased(words: readonly string[]): Set<string> {
  return new Set(words.map((word) => word.toLowerCase()));
}

/** As in `.gitignore`: a name without a slash counts at any depth, and a folder covers its files. */
function fromRoot(folder: string, glob: string): string[] {
  const bare = glob.replace(/\/$/, '');
  const anchored = posix.join(folder || '.', bare.includes('/') ? '.' : '**', bare);
  return [anchored, `${anchored}/**`];
}

/** The words and files that a repository exempts. Each folder's config is read on first need. */
export class Allowances {
  /** Config files that could not be read. */
  readonly violations: Violation[] = [];
  private readonly of = memoize((folder: string) => this.load(folder));

  constructor(
    private readonly tree: Tree,
    private readonly settings: SpellingSettings,
  ) {}

  /** Tells the words that are allowed in a file, or without a path in the title and commits. */
  async in(path = ''): Promise<(sighting: Sighting) => boolean> {
    const folders = path.split('/').map((_, depth, names) => names.slice(0, depth).join('/'));
    const allowances = (await Promise.all(folders.map((folder) => this.of(folder)))).flat();
    if (path && allowances.some(({ skips }) => skips(path))) return () => true;
    return ({ word, identifier }) =>
      allowances.some(
        ({ words }) => words.has(word.toLowerCase()) || words.has(identifier.toLowerCase()),
      );
  }

  private async load(folder: string): Promise<Allowance[]> {
    const names = [...(await this.tree.list(folder))];
    for (const side of SIDE_FOLDERS.filter((name) => names.includes(name))) {
      const inner = await this.tree.list(posix.join(folder, side.slice(0, -1)));
      names.push(...inner.map((name) => side + name));
    }
    const allowances = folder === '' ? [await this.own()] : [];
    for (const reader of READERS) {
      for (const name of names.filter((candidate) => reader.names.test(candidate))) {
        allowances.push(...(await this.read(reader, folder, posix.join(folder, name))));
      }
    }
    return allowances;
  }

  private async own(): Promise<Allowance> {
    const globs = this.settings['allow-paths'].flatMap((glob) => fromRoot('', glob));
    const skips = await globMatcher(globs, 'spelling.allow-paths');
    return { words: lowerCased(this.settings['allow-words']), skips };
  }

  private async read(reader: ListReader, folder: string, path: string): Promise<Allowance[]> {
    const read = async (relative: string): Promise<string> =>
      (await this.tree.read(posix.join(posix.dirname(path), relative))) ?? '';
    try {
      const list = await reader.read({ path, text: await read(posix.basename(path)), read });
      const globs = list.globs
        .filter((glob) => !glob.startsWith('!'))
        .flatMap((glob) => fromRoot(folder, glob));
      return [{ words: lowerCased(list.words), skips: await globMatcher(globs, path) }];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const message = `The words that ${path} allows were not read. ${error.message}`;
      this.violations.push({ rule: 'spelling/word-list', path, message, fix: error.fix });
      return [];
    }
  }
}
