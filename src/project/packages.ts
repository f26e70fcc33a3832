import type { Tree } from '../change/tree.js';
import { wordSet } from '../support/word-list.js';
import { isTestData, isVendored, named } from './file-kinds.js';
import { below, Folder } from './folder.js';
import { MANIFESTS } from './manifests/index.js';

/** Programs that must not compile, and templates with a placeholder in their path. */
const BROKEN = named('tests/ui/ tests/fail/ tests/compile-fail/ *{{*/', 'i');
const SAMPLES = named('example/ examples/ sample/ samples/ template/ templates/', 'i');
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

/** Whether a folder below `top` is a fixture, an example or a copy, and so no package of its own. */
export function isSample(top: Folder, folder: string): boolean {
  const path = `${below(top, folder)}/`;
  return isFixture(path) || SAMPLES.test(path) || isVendored(path);
}

/** The folder of the nearest package that holds a path, or `''` if only the root does. */
export async function packageOf(tree: Tree, path: string): Promise<string> {
  const root = await Folder.root(tree);
  for (const folder of (await root.holding(path)).lineage) {
    const [, parent] = folder.lineage;
    // `examples` may itself be a package, but nothing inside it is.
    const mayBeOne = parent && !isSample(root, parent.path) && !GATHERING.test(folder.path);
    // A file too large to read is no manifest.
    if (mayBeOne && (await folder.find(PACKAGE_MANIFESTS).catch(() => undefined)))
      return folder.path;
  }
  return '';
}
