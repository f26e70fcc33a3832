import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';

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
export function standingCommits(commits: readonly Commit[]): Commit[] {
  const pending = commits.filter((commit) => !isMerge(commit));
  const standing: Commit[] = [];
  // Newest first, so that a revert of a revert leaves the original standing.
  for (let commit = pending.pop(); commit; commit = pending.pop()) {
    const undone = revertedBy(commit, pending);
    if (undone) pending.splice(pending.indexOf(undone), 1);
    else standing.push(commit);
  }
  return standing.reverse();
}
