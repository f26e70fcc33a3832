import { once } from '../../support/once.js';
import type { Invocation } from '../command.js';
import { checkoutOf, localContext } from '../local.js';
import type { Subject } from './judge.js';
import { uncommittedWork } from './left-out.js';

/** The commits that the base lacks. */
export async function branchSubject(invocation: Invocation): Promise<Subject> {
  const list = once(() => checkoutOf(invocation).then(uncommittedWork));
  // Beside the rest, since a large work tree takes a while.
  if (!invocation.has('head')) list().catch(() => undefined);
  const context = await localContext(invocation);
  return { targets: [{ context }], leftOut: context.workspace.usable ? await list() : [] };
}
