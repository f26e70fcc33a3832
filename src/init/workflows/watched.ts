// The workflows that "ready when green" must be woken by.

import type { Tree } from '../../change/tree.js';
import { eventsIn, workflowPaths } from '../../project/workflows.js';
import { dig, parseYaml, stringsOf } from '../../support/formats.js';

/** GitHub reads each name under `workflow_run` as a pattern, and refuses one such as `C++`. */
function asPattern(name: string): string {
  return name.replace(/[\\*?+[\]!]/g, '\\$&');
}

/** A push to a pull request's branch counts too, unless only tags or named branches start it. */
function reportsOnPulls(on: unknown): boolean {
  const events = eventsIn(on);
  if (events.some((event) => event.startsWith('pull_request'))) return true;
  if (!events.includes('push')) return false;
  const filter = (name: string): string[] => stringsOf(dig(on, 'push', name));
  if (filter('branches').length > 0) return filter('branches').some((one) => one.includes('*'));
  return (
    filter('branches-ignore').length > 0 ||
    filter('tags').length + filter('tags-ignore').length === 0
  );
}

/** A file that cannot be parsed starts nothing, and `init` has named it already. */
async function read(tree: Tree, path: string): Promise<unknown> {
  return parseYaml((await tree.read(path)) ?? '', path).catch(() => undefined);
}

/** The patterns for every workflow that reports on a pull request. One with no name goes by its path. */
export async function workflowsToWatch(tree: Tree): Promise<string[]> {
  const names: string[] = [];
  for (const path of await workflowPaths(tree)) {
    const workflow = await read(tree, path);
    if (reportsOnPulls(dig(workflow, 'on'))) names.push(String(dig(workflow, 'name') ?? path));
  }
  return names.map(asPattern);
}

/** Those that the workflow at `path` names. */
export async function watchedBy(tree: Tree, path: string): Promise<string[]> {
  return stringsOf(dig(await read(tree, path), 'on', 'workflow_run', 'workflows'));
}
