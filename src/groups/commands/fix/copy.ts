// Fixers run in a copy of the work tree. Whatever they touch, and however they end, a person's
// files are out of their reach.

import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { Git } from '../../../change/git.js';
import { pathInside } from '../../../support/inside.js';
import { wordList, wordSet } from '../../../support/word-list.js';

/** A git hook has these set, and they would lead from the copy back to the real repository. */
export const NO_REPOSITORY: NodeJS.ProcessEnv = Object.fromEntries(
  wordList('DIR WORK_TREE INDEX_FILE COMMON_DIR OBJECT_DIRECTORY PREFIX').map((name) => [
    `GIT_${name}`,
    undefined,
  ]),
);
/** Installed packages. Nothing else is linked, since a task that cleans would delete through links. */
const STORES = wordSet('node_modules .venv venv vendor .yarn .tox .nox');
/** An ignored folder with more than this is data or a cache, and no source that a fixer follows. */
const MOST_IGNORED = { files: 5000, bytes: 100 * 1024 * 1024 };

function isSmall(folder: string): boolean {
  const left = { ...MOST_IGNORED };
  const paths = [folder];
  for (const path of paths) {
    const stats = fs.lstatSync(path);
    if (stats.isDirectory()) for (const name of fs.readdirSync(path)) paths.push(join(path, name));
    left.bytes -= stats.size;
    if (left.bytes < 0 || paths.length > left.files) return false;
  }
  return true;
}

class Copier {
  constructor(
    private readonly from: string,
    private readonly to: string,
  ) {}

  /** `folder` is the top, or that of a submodule. */
  async repository(folder = ''): Promise<void> {
    const git = new Git(join(this.from, folder), folder ? NO_REPOSITORY : {});
    const list = (options: string): Promise<string[]> =>
      git.fields(wordList(`ls-files -z --exclude-standard ${options}`));
    const [own, ignored] = await Promise.all([
      list('--cached --others --deduplicate --exclude=node_modules'),
      list('--others --ignored --directory --exclude=node_modules'),
    ]);
    for (const path of own.map((name) => join(folder, name))) {
      if (fs.existsSync(join(this.from, path, '.git'))) await this.repository(path);
      else this.tolerantly(() => this.entry(path));
    }
    // Git also lists a folder that holds nothing but ignored ones, before those.
    const innermost = ignored.filter(
      (name, at) => !(name.endsWith('/') && ignored[at + 1]?.startsWith(name)),
    );
    for (const name of innermost) this.tolerantly(() => this.ignored(join(folder, name)));
  }

  /** What has gone since it was listed, or may not be read, is not there for the tools either. */
  private tolerantly(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!/^E(?:NOENT|NOTDIR|ACCES|PERM|EXIST)$/.test((error as NodeJS.ErrnoException).code ?? ''))
        throw error;
    }
  }

  private entry(path: string): void {
    const [source, target] = [join(this.from, path), join(this.to, path)];
    const stats = fs.lstatSync(source);
    fs.mkdirSync(stats.isDirectory() ? target : dirname(target), { recursive: true });
    if (stats.isFile())
      fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE | fs.constants.COPYFILE_EXCL);
    if (!stats.isSymbolicLink()) return;
    // A link must not lead a fixer to a real file.
    const link = fs.readlinkSync(source);
    const real = fs.realpathSync(source);
    const inside = pathInside(this.from, real);
    if (inside !== undefined)
      fs.symlinkSync(isAbsolute(link) ? join(this.to, inside) : link, target);
    else if (fs.statSync(real).isFile()) fs.copyFileSync(real, target);
    else if (STORES.has(basename(path))) fs.symlinkSync(real, target, 'junction');
  }

  private ignored(path: string): void {
    const [source, target] = [join(this.from, path), join(this.to, path)];
    const name = basename(path);
    if (!fs.lstatSync(source).isDirectory()) {
      if (isSmall(source)) this.entry(path);
    } else if (name === 'target' && fs.existsSync(join(source, '../Cargo.toml'))) {
      // Cargo goes by file times, and would take the copy's results for those of the real files.
      fs.mkdirSync(join(source, 'pr-ship'), { recursive: true });
      fs.symlinkSync(join(source, 'pr-ship'), join(dirname(target), name), 'junction');
    } else if (STORES.has(name) || fs.existsSync(join(source, 'pyvenv.cfg'))) {
      this.linked(source, target);
    } else if (isSmall(source)) {
      this.entry(path);
      for (const inner of fs.readdirSync(source))
        this.tolerantly(() => this.ignored(join(path, inner)));
    }
  }

  /** The folder itself is real, since `node_modules/` in an ignore file does not match a link. */
  private linked(source: string, target: string): void {
    fs.mkdirSync(target, { recursive: true });
    for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
      const [from, to] = [join(source, entry.name), join(target, entry.name)];
      // A cache of results would be filled with those for the copy.
      if (entry.name === '.cache') continue;
      if (entry.isFile() && isSmall(from)) fs.copyFileSync(from, to);
      else fs.symlinkSync(from, to, 'junction');
    }
  }
}

/** Some tools read the history or the list of files, so the copy is a repository of its own. */
async function addHistory(from: string, to: string): Promise<void> {
  const git = new Git(to, NO_REPOSITORY);
  const quiet = wordList('-c core.hooksPath=/dev/null -c core.fsmonitor=false');
  await git.text([
    ...quiet,
    'clone',
    '--quiet',
    '--mirror',
    '--shared',
    '--origin=origin',
    '--template=',
    from,
    '.git',
  ]);
  await git.text(['config', '--file=.git/config', 'core.bare', 'false']);
  await git.text(['config', '--file=.git/config', '--remove-section', 'remote.origin']);
  await git.attempt([...quiet, 'read-tree', 'HEAD']);
  await git.attempt([...quiet, 'add', '--all', '--intent-to-add', '--ignore-errors']);
}

/** Copies the work tree as it is, uncommitted and untracked files included, into a new folder. */
export async function copyWorkTree(from: string, to: string): Promise<void> {
  fs.mkdirSync(to, { recursive: true });
  await new Copier(from, to).repository();
  await addHistory(from, to);
}
