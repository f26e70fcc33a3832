import { posix } from 'node:path';
import type { Tree } from '../change/tree.js';
import { wordSet } from '../support/word-list.js';
import { isTestData, isVendored, named } from './file-kinds.js';
import { below, Folder } from './folder.js';
import { MANIFESTS } from './manifests/index.js';
import { isMember } from './workspaces.js';

/** Programs that must not compile, and templates with a placeholder in their path. */
const BROKEN = named('tests/ui/ tests/fail/ tests/compile-fail/ *{{*/', 'i');
const SAMPLES = named('example/ examples/ sample/ samples/ template/ templates/', 'i');
/** What a project generator copies. At the top of a repository, such a name may be a project's. */
const SCAFFOLD = named('template-*/ *-template/', 'i');
/** A manifest in one of these only gathers the packages below it. */
const GATHERING = named('src packages modules crates libs apps');
const OTHER_CONTAINERS = wordSet('lib services plugins providers components pkg cmd internal');
const PACKAGE_MANIFESTS = MANIFESTS.filter(({ makesPackage }) => makesPackage);

/** Whether a folder of this name holds the parts of a project rather than being one. */
export function isContainer(name: string): boolean {
  return GATHERING.test(name) || OTHER_CONTAINERS.has(name) || /^@./.test(name);
}

/** The parts of the project that a file is in, by names alone: `cli` for `packages/cli/src/main.ts`. */
export function partsOf(path: string): string[] {
  const folders = path.split('/').slice(0, -1).slice(0, 4);
  return folders.filter(
    (name, depth) => !isContainer(name) && (depth === 0 || isContainer(folders[depth - 1] ?? '')),
  );
}

/** Such a file is often broken on purpose. */
export function isFixture(path: string): boolean {
  return isTestData(path) || BROKEN.test(path);
}

function isNamedAsSample(path: string): boolean {
  return isFixture(path) || isVendored(path) || SAMPLES.test(path);
}

/**
 * Whether a folder below `top` is a fixture, a copy, an example or a scaffold, and so no package of
 * its own. A member of a workspace is a package, whatever it and the folders above it are called.
 */
export async function isSample(top: Folder, path: string): Promise<boolean> {
  const inside = `${below(top, path)}/`;
  if (isFixture(inside) || isVendored(inside)) return true;
  if (!SAMPLES.test(inside) && !SCAFFOLD.test(inside)) return false;
  const { lineage } = await top.holding(`${inside}.`);
  for (const folder of lineage.slice(0, lineage.indexOf(top))) {
    if (await isMember(folder)) return false;
    const name = `${posix.basename(folder.path)}/`;
    const isInPackage = folder.lineage.slice(1).some((above) => above.mayHold(PACKAGE_MANIFESTS));
    if (SAMPLES.test(name) || (SCAFFOLD.test(name) && isInPackage)) return true;
  }
  return false;
}

/** Whether a folder is a project of its own: a package that no workspace above it lists. */
export async function standsAlone(folder: Folder): Promise<boolean> {
  return Boolean(await folder.find(PACKAGE_MANIFESTS)) && !(await isMember(folder));
}

/** The folder of the nearest package that holds a path, or `''` if only the root does. */
export async function packageOf(tree: Tree, path: string): Promise<string> {
  const root = await Folder.root(tree);
  for (const folder of (await root.holding(path)).lineage) {
    const [, parent] = folder.lineage;
    const mayBeOne = parent && !GATHERING.test(folder.path);
    // A file too large to read is no manifest.
    if (!mayBeOne || !(await folder.find(PACKAGE_MANIFESTS).catch(() => undefined))) continue;
    // `examples` may itself be a package, but only a workspace's members inside it are.
    const isGathering = isNamedAsSample(`${posix.basename(folder.path)}/`);
    if (!(await isSample(root, isGathering ? parent.path : folder.path))) return folder.path;
  }
  return '';
}
