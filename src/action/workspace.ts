import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Change } from '../change/change.js';
import type { Checkout } from '../change/fetch/checkout.js';
import type { Config } from '../config/config.js';
import type { Workspace } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import { UserError } from '../support/errors.js';
import { pathInside } from '../support/inside.js';
import type { Run } from './run.js';
import * as unrun from './unrun.js';

/** Where commands run, and what the run must say about that. */
export interface Placed {
  readonly workspace: Workspace;
  readonly violations: readonly Violation[];
}

export const NO_CHECKOUT =
  'Nothing is checked out. Add actions/checkout before this step to run commands.';

export function withoutCommands(run: Run, config: Config, reason: string): Placed {
  return {
    workspace: { usable: false, reason },
    violations: [
      ...unrun.namedButUnrun(run, config, reason),
      ...unrun.configuredButUnrun(run, config, reason),
    ],
  };
}

/** `root` is the checkout, or a copy that stands in for it. */
export function workspaceIn(
  { inputs, folders }: Run,
  checkout: Checkout,
  root: string,
): Extract<Workspace, { usable: true }> {
  const named = resolve(folders.workspace, inputs.workingDirectory);
  const path = named === folders.workspace ? '' : pathInside(checkout.root, named);
  if (path !== undefined && statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory()) {
    return {
      usable: true,
      root,
      directory: path || '.',
      isCopy: root !== checkout.root || undefined,
    };
  }
  throw new UserError(
    `The working-directory "${inputs.workingDirectory}" is not a folder of the checkout.`,
    'Give a path from the root of the workspace. A sparse checkout must include it.',
  );
}

export async function inCheckout(
  run: Run,
  checkout: Checkout,
  change: Change,
  config: Config,
): Promise<Placed> {
  const workspace = workspaceIn(run, checkout, checkout.root);
  if (unrun.needingCheckout(run, config).length === 0) return { workspace, violations: [] };
  return {
    workspace,
    violations: await unrun.leftOutBySparse(checkout, workspace.directory, change),
  };
}
