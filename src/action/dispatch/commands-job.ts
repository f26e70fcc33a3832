import { UserError } from '../../support/errors.js';
import { clip, shortSha } from '../../support/words.js';

/** An earlier job's verdict is for one commit, and a push can come between the two jobs. */
export function requireSameCommit(passed: string | undefined, branch: string, head: string): void {
  if (passed === undefined || passed === head) return;
  if (!/^[\da-f]{40,64}$/.test(passed)) {
    throw new UserError(
      `The commands-passed input is "${clip(passed, 60)}", which is not a full commit id.`,
      'Give it the commit output of actions/checkout, from the job that ran the commands.',
    );
  }
  throw new UserError(
    `The commands passed on ${shortSha(passed)}, but ${branch} is now at ${shortSha(head)}, so nothing was written.`,
    'Run the whole workflow again.',
  );
}
