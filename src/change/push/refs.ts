// What a pre-push hook is told.

import { UserError } from '../../support/errors.js';
import { piecesOf } from '../../support/text.js';

/** One ref that a push would write. */
export interface PushedRef {
  /** Its full name on the remote. Empty for a commit that pre-commit names outside a push. */
  readonly name: string;
  /** The object or revision that it would be set to. Absent if it is deleted. */
  readonly to?: string;
  /** A commit that the remote has there. This clone may lack it. */
  readonly from?: string;
  /** Whether the remote is known to lack the ref. */
  readonly isNew: boolean;
  /** Set if only the command line names it: git sends it only if it has moved. */
  readonly mayBeCurrent?: true;
}

export function branchOfPushed({ name }: PushedRef): string | undefined {
  return /^refs\/heads\/(.+)/.exec(name)?.[1];
}

/** The local ref is as it was typed, and may hold spaces, as `HEAD@{1 hour ago}` does. */
const LINE = /^.+ ([\da-f]{40,64}) (\S+) ([\da-f]{40,64})$/;

function unlessZero(id: string): string | undefined {
  return /^0+$/.test(id) ? undefined : id;
}

/** The lines that git writes to the hook's standard input. */
export function refsInInput(input: string): PushedRef[] {
  return piecesOf(input, '\n').map((line, index) => {
    const [, to = '', name, from = ''] = LINE.exec(line) ?? [];
    if (!name) {
      throw new UserError(
        `Line ${index + 1} of standard input is not one that git gives a pre-push hook.`,
        'Use --push in that hook only. To check a branch by hand, name it with --head.',
      );
    }
    return { name, to: unlessZero(to), from: unlessZero(from), isNew: !unlessZero(from) };
  });
}

/** Whether pre-commit has started this process for a push, or for a range of commits. */
export function isToldOfPush(env: NodeJS.ProcessEnv): boolean {
  return Boolean(env.PRE_COMMIT_TO_REF || env.PRE_COMMIT_LOCAL_BRANCH);
}

/** The one ref that pre-commit names. It gives no range if the remote lacks the whole history. */
export function refOfPreCommit(env: NodeJS.ProcessEnv): PushedRef {
  const to = env.PRE_COMMIT_TO_REF || env.PRE_COMMIT_LOCAL_BRANCH;
  const from = env.PRE_COMMIT_FROM_REF || undefined;
  const name = env.PRE_COMMIT_REMOTE_BRANCH || env.PRE_COMMIT_LOCAL_BRANCH || '';
  return { name, to, from, isNew: !from };
}
