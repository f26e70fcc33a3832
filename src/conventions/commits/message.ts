import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';

/** A subject without the ` (#12)` that GitHub adds to a squashed commit. */
export function withoutPullNumber(subject: string): string {
  return subject.replace(/ \(#\d+\)$/, '');
}

/** The note may follow on the same line or below it. */
export function hasBreakingFooter({ body }: Commit): boolean {
  return /^BREAKING[ -]CHANGE:/m.test(body);
}

/** The title that GitHub's revert button and `git revert` write, perhaps cut short. */
export function isRevert(text: string): boolean {
  return /^(?:Revert|Reapply) ".+["…]/.test(text);
}

function revertedBy(revert: Commit, earlier: readonly Commit[]): Commit | undefined {
  const sha = /^This reverts commit ([\da-f]{7,64})/m.exec(revert.body)?.[1];
  const subject = /^(?:Revert|Reapply) "(.*)"$/.exec(revert.subject)?.[1];
  if (!sha && !subject) return undefined;
  // A rebase changes the id, and leaves the subject.
  return earlier.findLast(
    (commit) => (sha && commit.sha.startsWith(sha)) || commit.subject === subject,
  );
}

/** The commits whose work is still there: no merges, and no commit that a later one undoes. */
export function withoutReverted(commits: readonly Commit[]): Commit[] {
  const pending = commits.filter((commit) => !isMerge(commit));
  const kept: Commit[] = [];
  // Newest first, so that a revert of a revert keeps the original.
  for (let commit = pending.pop(); commit; commit = pending.pop()) {
    const undone = revertedBy(commit, pending);
    if (undone) pending.splice(pending.indexOf(undone), 1);
    else kept.push(commit);
  }
  return kept.reverse();
}
