import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Checkout } from '../change/fetch/checkout.js';
import type { Workspace } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import { UserError } from '../support/errors.js';
import { pathInside } from '../support/inside.js';
import { shortSha } from '../support/words.js';
import type { Run } from './run.js';

/** Whether the files are the head's, or those of its test merge with the base. */
function isCheckoutOf({ head, parents }: Checkout, commit: string): boolean {
  return head === commit || (parents.length === 2 && parents[1] === commit);
}

/** The files that commands may run on to judge `head`. Those of another commit would prove nothing. */
export function workspaceAt(run: Run, head: string): Workspace {
  const { checkout } = run.history;
  if (!checkout) {
    const reason = 'Nothing is checked out. Add actions/checkout before this step to run commands.';
    return { usable: false, reason };
  }
  if (!isCheckoutOf(checkout, head)) return { usable: false, reason: mismatch(checkout, head) };
  return { usable: true, root: checkout.root, directory: workingDirectory(run, checkout.root) };
}

/**
 * A job with no checkout never meant to run commands, but one with the wrong checkout did, so the
 * skip is called out. If a newer push is the cause, the run fails: pushing twice must not be a way
 * to get a commit past the linters, and a failure on a commit that is no longer the head blocks nobody.
 */
export function wrongCheckout(run: Run, head: string, overtaken = false): Violation[] {
  const { checkout } = run.history;
  const { groups } = run.inputs;
  const wanted =
    ['lint' as const, 'format' as const].some((group) => groups.has(group)) ||
    ['types' as const, 'test' as const, 'build' as const].some(
      (group) => groups.get(group) === 'named',
    );
  if (!checkout || !wanted || isCheckoutOf(checkout, head)) return [];
  return [
    {
      rule: overtaken ? 'run/failed' : 'run/checkout',
      message: `${mismatch(checkout, head)} No command was run.`,
      fix: 'Take `ref` off actions/checkout, or set it to the commit id of the head. If the repository was checked out to a `path`, name that in `working-directory`.',
    },
  ];
}

function mismatch(checkout: Checkout, head: string): string {
  return `The checkout is of ${shortSha(checkout.head)}, but the commit to judge is ${shortSha(head)}.`;
}

function workingDirectory({ inputs, folders }: Run, root: string): string {
  const absolute = resolve(folders.workspace, inputs.workingDirectory);
  const path = pathInside(root, absolute);
  if (path !== undefined && statSync(absolute, { throwIfNoEntry: false })?.isDirectory()) {
    return path || '.';
  }
  throw new UserError(
    `The working-directory "${inputs.workingDirectory}" is not a folder of the checkout.`,
    'Give a path from the root of the workspace. A sparse checkout must include it.',
  );
}
