import { gitTree } from '../change/git-tree.js';
import { NO_CHANGE } from '../change/no-change.js';
import { offlineBase } from '../ship/base/offline.js';
import { rolesOf } from '../ship/base/roles.js';
import type { Invocation } from './command.js';
import { contextBetween, findEnds, type LocalContext, localContext } from './local.js';
import { baseConfig, localConfig } from './local-config.js';
import { progress } from './output.js';

/** As `localContext`, but without `--base` it takes the base that `open` would, and says which. */
export async function proposedContext(invocation: Invocation): Promise<LocalContext> {
  if (invocation.has('base')) return localContext(invocation);
  const { checkout, head, base: trunk } = await findEnds(invocation, undefined);
  if (!trunk?.branch) return localContext(invocation);

  const { git } = checkout;
  const diskConfig = invocation.value('head') ? undefined : await localConfig(invocation);
  // Only the default branch's config can say what the base is.
  const { ship } =
    diskConfig ?? (await baseConfig(invocation, NO_CHANGE, gitTree(git, trunk.sha))).config;
  const base = await offlineBase(git, { head, trunk, roles: rolesOf(ship, trunk.branch) });
  const ends = { checkout, diskConfig, base, head };
  const context = await contextBetween(invocation, ends, trunk.branch);
  progress(`The base is ${base.name}, because ${base.reason}.`);
  return context;
}
