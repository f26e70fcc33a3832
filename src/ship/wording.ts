import { count, listOf } from '../support/words.js';
import type { BranchState } from './branch-state.js';

/** Which base and why, and how the branch stands against it. `quote` marks up a branch's name. */
export function describeBase(
  { base, divergence }: BranchState,
  quote: (name: string) => string = String,
): string {
  const { behind, conflicts } = divergence;
  const chosen = `The base is ${quote(base.name)}, because ${base.reason}.`;
  if (behind === 0) return `${chosen} The branch is up to date with it.`;
  const lag = `${chosen} The branch is ${count(behind, 'commit')} behind it`;
  if (!conflicts) return `${lag}. Conflicts were not looked for: that takes git 2.38 or newer.`;
  if (conflicts.length === 0) return `${lag}, and merges cleanly.`;
  return `${lag}, and ${count(conflicts.length, 'file')} would conflict.`;
}

/** A sentence on the reviewers who are not requested yet, if there are any. */
export function describeWaiting(
  reviewers: readonly string[],
  quote: (name: string) => string = String,
): string[] {
  if (reviewers.length === 0) return [];
  return [`${listOf(reviewers.map(quote))} will be asked to review once every check has passed.`];
}
