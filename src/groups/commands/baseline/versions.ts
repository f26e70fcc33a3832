import { posix } from 'node:path';
import type { Change } from '../../../change/change.js';
import { isWithin } from '../../../project/folder.js';
import { wordSet } from '../../../support/word-list.js';
import { isWork } from '../names.js';
import type { Check } from '../plan/job.js';
import type { Effects } from '../script/analyse.js';

const NODE_LOCKFILES = wordSet(`package-lock.json npm-shrinkwrap.json pnpm-lock.yaml yarn.lock
  bun.lock bun.lockb`);
/** Cargo, Go, Maven and Gradle get what the base asks for by themselves. */
const OTHER_LOCKFILES = wordSet('uv.lock poetry.lock pdm.lock Gemfile.lock composer.lock');
const REQUIREMENTS = /(?:requirements|constraints)[^/]*(?:\/[^/]+)?\.(?:txt|in)$/;
const MANIFESTS = wordSet('package.json pyproject.toml setup.cfg tox.ini');
const HOOKS = '.pre-commit-config.yaml';

/**
 * Whether the change alters what a check runs with. What is installed is then the change's, and
 * with it the base would show the very problems that the new version causes.
 * `dependencies` can be installed again for the base. `pins` were read from the change alone.
 */
export type Altered = 'dependencies' | 'pins' | undefined;

export async function alteredFor(
  { folder, group, pins }: Check,
  { uses }: Effects,
  change: Change,
  mayInstall: boolean,
): Promise<Altered> {
  const near = change.files.filter(({ path }) => {
    const parent = posix.dirname(path).replace(/^\.$|\/?requirements$/, '');
    return isWithin(folder.path, parent) || isWithin(path, folder.path);
  });
  const named = (test: (name: string, path: string) => boolean): Set<string> =>
    new Set(near.flatMap(({ path }) => (test(posix.basename(path), path) ? [path] : [])));
  const node = named((name) => NODE_LOCKFILES.has(name));
  const other = named((name, path) => OTHER_LOCKFILES.has(name) || REQUIREMENTS.test(path));
  const manifests = named((name) => MANIFESTS.has(name));
  const hooks = named((name) => name === HOOKS && pins !== undefined);
  if (node.size + other.size + manifests.size + hooks.size === 0) return undefined;

  let isNamed = false;
  for await (const entry of change.diff()) {
    if (!('text' in entry)) continue;
    if (hooks.has(entry.path) && /^\s*rev:/m.test(entry.text)) return 'pins';
    if (![node, other, manifests].some((paths) => paths.has(entry.path))) continue;
    // A plugin has its tool's name in its own.
    const versions = entry.text.split('\n').filter((line) => /\d\.\d|[=^~]\d/.test(line));
    isNamed ||= versions.some((line) => uses.some(({ tool }) => line.includes(tool.name)));
  }
  // Type checks, tests and ESLint's plugins read the project's other dependencies too.
  const readsAll = isWork(group) || uses.some(({ tool }) => isWork(tool.groups[0]));
  const isNode = uses.length === 0 || uses.some(({ tool }) => tool.stack.name === 'JavaScript');
  const isAltered =
    isNamed || (readsAll && node.size + other.size > 0) || (mayInstall && isNode && node.size > 0);
  return isAltered ? 'dependencies' : undefined;
}
