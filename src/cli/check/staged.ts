import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readStaged } from '../../change/staged.js';
import type { GroupName } from '../../core/rule.js';
import { UserError } from '../../support/errors.js';
import type { Invocation } from '../command.js';
import { checkoutOf, contextOf } from '../local.js';
import { localConfig } from '../local-config.js';
import type { Subject } from './judge.js';
import { uncommittedWork } from './left-out.js';

const NO_COMMANDS = 'Commands would see the work tree, not what is staged.';

/** What the next commit would add. */
export async function stagedSubject(invocation: Invocation): Promise<Subject> {
  const [checkout, config] = await Promise.all([checkoutOf(invocation), localConfig(invocation)]);
  if (!checkout.root) {
    throw new UserError('There is no work tree here, so nothing can be staged.', 'Run it in one.');
  }
  const scratch = mkdtempSync(join(tmpdir(), 'pr-ship-staged-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  const [change, leftOut] = await Promise.all([
    readStaged(checkout.git, checkout.head, scratch),
    uncommittedWork(checkout, ['unstaged', 'untracked']),
  ]);
  const context = await contextOf(invocation, checkout, change, {
    diskConfig: config,
    base: checkout.head ? { name: 'HEAD' } : undefined,
    title: '',
    purpose: 'hook',
  });
  // A name is judged only if it is given: nothing of the kind is staged.
  const exempts = (group: GroupName): string | undefined =>
    ['title', 'branch', 'commits'].includes(group) && !invocation.has(group)
      ? 'Only files are staged.'
      : undefined;
  const workspace = { usable: false, reason: NO_COMMANDS } as const;
  return { targets: [{ context: { ...context, workspace }, exempts }], leftOut };
}
