import type { Commit } from '../../../change/change.js';
import { isMerge } from '../../../change/commits.js';
import { groupBy } from '../../../support/group-by.js';

/** Those of `commits` that `others` lacks, without merges. A rebase keeps the author and the subject. */
export function notAmong(commits: readonly Commit[], others: readonly Commit[]): Commit[] {
  const without = (some: readonly Commit[], rest: readonly Commit[]): Commit[] => {
    const ids = new Set(rest.map(({ sha }) => sha));
    return some.filter((commit) => !isMerge(commit) && !ids.has(commit.sha));
  };
  const nameOf = ({ author, subject }: Commit): string => `${author.email} ${subject}`;
  const namesakes = groupBy(without(others, commits), nameOf);
  // Each one stands for a single commit: a second "fix the test" is new.
  return without(commits, others).filter((commit) => !namesakes.get(nameOf(commit))?.pop());
}

/** The last of the commits that `earlier` starts with and `now` has lost, if later ones remain. */
export function lostStart(earlier: readonly Commit[], now: readonly Commit[]): string | undefined {
  const lost = new Set(notAmong(earlier, now));
  const first = earlier.findIndex((commit) => !isMerge(commit) && !lost.has(commit));
  // A later merge brings in more than the commits before it hold.
  return first > 0 && !earlier.slice(first).some(isMerge) ? earlier[first]?.parents[0] : undefined;
}
