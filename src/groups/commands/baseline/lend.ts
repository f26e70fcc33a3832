import * as fs from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import type { Git } from '../../../change/git.js';
import { pathInside } from '../../../support/inside.js';
import { wordList, wordSet } from '../../../support/word-list.js';
import { type Loan, lendNodeModules, link } from './node-modules.js';

const MEGABYTE = 1024 * 1024;
/** Installed packages that are only read. */
const INSTALLED = /(?:^|\/)(?:vendor(?:\/bundle)?|\.bundle|\.yarn(?:\/[^/.]+)?|vendor-bin)$/;
/** A tool would answer from these for the wrong tree, or they are tied to their place. */
const NEVER = /cache|\.tsbuildinfo$|^spotless-index/i;
const BUILD_STATE = wordSet('.git .gradle .tox .nox .turbo .nx target node_modules incremental');

/** What lies in the work tree that git does not track. A folder stands for all that it holds. */
async function untracked(git: Git, ...options: string[]): Promise<string[]> {
  const paths = await git.fields([...wordList('ls-files -z --others --directory'), ...options]);
  return paths.map((path) => path.replace(/\/$/, ''));
}

function hasRoomFor(path: string, { to }: Loan): boolean {
  const parent = dirname(join(to, path));
  // A link that the base tracks could lead anywhere.
  const isInside = fs.existsSync(parent) && pathInside(to, fs.realpathSync(parent)) !== undefined;
  return isInside && !fs.lstatSync(join(to, path), { throwIfNoEntry: false });
}

/** Copies with the files' times, so that whatever builds in the copy finds its sources newer. */
function copyWithin(bytes: number, path: string, { from, to }: Loan): void {
  let left = bytes;
  const copy = (own: string): void => {
    const [source, target] = [join(from, own), join(to, own)];
    const stats = fs.lstatSync(source, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      fs.mkdirSync(target, { recursive: true });
      for (const name of fs.readdirSync(source)) if (!BUILD_STATE.has(name)) copy(join(own, name));
    } else if (stats?.isFile() && stats.size <= left) {
      left -= stats.size;
      fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
      fs.utimesSync(target, stats.atimeMs / 1000, stats.mtimeMs / 1000);
    }
  };
  copy(path);
}

/** A project that is installed in editable mode must be imported from the copy. */
function editablePaths(venv: string, { from, to }: Loan): string[] {
  const list = (folder: string): string[] =>
    fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => join(folder, name)) : [];
  return [join(venv, 'Lib'), ...list(join(venv, 'lib'))]
    .flatMap((lib) => list(join(lib, 'site-packages')))
    .filter((file) => file.endsWith('.pth'))
    .flatMap((file) => fs.readFileSync(file, 'utf8').split(/\r?\n/))
    .flatMap((line) => (line.startsWith(from) ? [join(to, line.slice(from.length))] : []));
}

async function lendSubmodules(git: Git, loan: Loan): Promise<void> {
  if (!fs.existsSync(join(loan.from, '.gitmodules'))) return;
  for (const entry of await git.fields(['ls-files', '-z', '--stage'])) {
    const path = /^160000 [^\t]+\t(.+)/s.exec(entry)?.[1];
    if (!path || !fs.existsSync(join(loan.from, path))) continue;
    for (const name of fs.readdirSync(join(loan.from, path))) {
      const own = join(path, name);
      if (name !== '.git' && hasRoomFor(own, loan)) link(join(loan.from, own), join(loan.to, own));
    }
  }
}

interface Wanted {
  /** Installed dependencies. Not for a copy that will install its own. */
  readonly packages: boolean;
  readonly cargo: boolean;
}

function isVenv(path: string, { from }: Loan): boolean {
  return fs.existsSync(join(from, path, 'pyvenv.cfg'));
}

function lendPackages(paths: readonly string[], loan: Loan): NodeJS.ProcessEnv {
  const modules = paths.filter((path) => basename(path) === 'node_modules');
  const venvs = paths.filter((path) => isVenv(path, loan));
  const linked = [...new Set([...venvs, ...paths.filter((path) => INSTALLED.test(path))])];
  for (const path of modules) lendNodeModules(path, loan);
  for (const path of linked) link(join(loan.from, path), join(loan.to, path));
  // To git a link is no folder, so a pattern such as `.venv/` would miss it.
  const patterns = [...modules, ...linked].map((path) => `/${path}\n`);
  fs.writeFileSync(join(loan.to, '.git/info/exclude'), patterns.join(''));
  const editable = venvs.flatMap((path) => editablePaths(join(loan.from, path), loan));
  return {
    PYTHONPATH: [...editable, process.env.PYTHONPATH].filter(Boolean).join(delimiter) || undefined,
    // uv and pnpm would otherwise install into what is lent, and tie it to the copy.
    UV_NO_SYNC: venvs.length > 0 ? '1' : process.env.UV_NO_SYNC,
    UV_PROJECT_ENVIRONMENT: undefined,
    npm_config_verify_deps_before_run: 'false',
    pnpm_config_verify_deps_before_run: 'false',
  };
}

/** If the folder were shared, Cargo would later take what it built from the base for the change's. */
function lendCargoBuild(paths: readonly string[], loan: Loan): NodeJS.ProcessEnv {
  const target = paths.find((path) => fs.existsSync(join(loan.from, path, '.rustc_info.json')));
  if (target) copyWithin(2048 * MEGABYTE, join(target, 'debug'), loan);
  return { CARGO_TARGET_DIR: join(loan.to, target ?? 'target') };
}

/** Lends a copy what is installed in the work tree. Gives the environment that its commands need. */
export async function lend(git: Git, loan: Loan, wanted: Wanted): Promise<NodeJS.ProcessEnv> {
  const paths = (await untracked(git)).filter(
    (path) => hasRoomFor(path, loan) && fs.existsSync(join(loan.from, path)),
  );
  const env = {
    ...lendCargoBuild(wanted.cargo ? paths : [], loan),
    ...(wanted.packages
      ? lendPackages(paths, loan)
      : { VIRTUAL_ENV: undefined, UV_PROJECT_ENVIRONMENT: undefined }),
  };
  await lendSubmodules(git, loan);
  // Single ignored files are local settings, a generated version, or Yarn's map of packages.
  for (const path of await untracked(git, '--ignored', '--exclude-standard')) {
    const isFile = fs.lstatSync(join(loan.from, path), { throwIfNoEntry: false })?.isFile();
    const isWanted = !NEVER.test(basename(path)) && (wanted.packages || !/\.pnp\./.test(path));
    if (isFile && isWanted && hasRoomFor(path, loan)) copyWithin(20 * MEGABYTE, path, loan);
  }
  return env;
}

/**
 * Copies the ignored folders, such as `dist` or `.nuxt`, that an earlier step has built. They come
 * from the change and could hide what it did, so they are only for a copy that fails without them.
 */
export async function lendBuilt(git: Git, loan: Loan): Promise<boolean> {
  const folders = (await untracked(git, '--ignored', '--exclude-standard')).filter(
    (path) =>
      !NEVER.test(basename(path)) &&
      !BUILD_STATE.has(basename(path)) &&
      !INSTALLED.test(path) &&
      !isVenv(path, loan),
  );
  const lacking = folders.filter((path) => hasRoomFor(path, loan));
  for (const path of lacking) if (hasRoomFor(path, loan)) copyWithin(200 * MEGABYTE, path, loan);
  return lacking.length > 0;
}
