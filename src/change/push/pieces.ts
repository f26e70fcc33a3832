import type { Change } from '../change.js';
import { boundaryOf } from '../commits.js';
import type { Git } from '../git.js';
import type { Revision } from '../local-checkout.js';
import { readChange } from '../read.js';
import { readNewCommits } from './new-commits.js';
import { branchOfPushed, type PushedRef } from './refs.js';

/** A part of what a push sends. */
export interface Piece {
  /** A branch that could be a pull request, new commits on a long-lived one, or any other commits. */
  readonly kind: 'proposal' | 'trunk' | 'history';
  readonly change: Change;
}

interface Setting {
  /** What a pull request would merge into. */
  readonly base?: Revision;
  /** The heads that are dealt with, so that no commit is reported twice. */
  readonly seen: readonly string[];
  isTrunk(branch: string): boolean;
}

/** Between them, the pieces hold every commit of `head` that no remote is known to have. */
export async function piecesOfPush(
  git: Git,
  ref: PushedRef,
  head: string,
  { base, seen, isTrunk }: Setting,
): Promise<Piece[]> {
  const branch = branchOfPushed(ref);
  // A remote that lacks the default branch is new, so what other remotes have is news to it.
  const remotes = !(ref.isNew && branch !== undefined && branch === base?.branch);
  const known = ref.from ? [ref.from, ...seen] : seen;
  const newIn = (tip: string): Promise<Change | undefined> =>
    readNewCommits(git, tip, { known, remotes });

  const isProposed = branch === undefined ? ref.name === '' : !isTrunk(branch);
  if (!base || !isProposed) {
    const change = await newIn(head);
    return change ? [{ kind: branch && change.base ? 'trunk' : 'history', change }] : [];
  }
  if (ref.mayBeCurrent && !(await newIn(head))) return [];
  const change = await readChange(git, { base: base.sha, head });
  // A base that is only local goes out with the branch.
  const tips = change.commits.length > 0 ? boundaryOf(change.commits) : [head];
  const below = await Promise.all(tips.map(newIn));
  return [
    { kind: 'proposal', change },
    ...below.flatMap((each): Piece[] => (each ? [{ kind: 'history', change: each }] : [])),
  ];
}
