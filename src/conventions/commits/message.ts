import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';

/** The note may follow on the same line or below it. */
export const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?(?::\s*|$)/;
/** What GitHub's revert button and `git revert` write, perhaps cut short. */
const REVERT = /^(?:Revert|Reapply) "(.+)["…]/;
/** GitHub adds it to a squashed commit. Whoever edits the subject may lose the space. */
const PULL_NUMBER = /(?!^) ?\(#(\d+)\)$/;
const PULL_MERGE = /^Merge pull request #(\d+) from [^/:\s]+[/:]?(\S*)/;

export function withoutPullNumber(subject: string): string {
  return subject.replace(PULL_NUMBER, '');
}

/** The pull request that a squashed or merge commit came from. Only a merge names the branch. */
export function pullOf(subject: string): { pull?: number; branch?: string } {
  const [, number, branch] = PULL_MERGE.exec(subject) ?? PULL_NUMBER.exec(subject) ?? [];
  return { pull: number === undefined ? undefined : Number(number), branch };
}

export function hasBreakingFooter({ body }: Commit): boolean {
  return body.split('\n').some((line) => BREAKING_FOOTER.test(line));
}

export function isRevert(subject: string): boolean {
  return REVERT.test(subject);
}

function revertedBy(revert: Commit, earlier: readonly Commit[]): Commit | undefined {
  const sha = /^This reverts commit ([\da-f]{7,64})/m.exec(revert.body)?.[1];
  const match = REVERT.exec(withoutPullNumber(revert.subject));
  // With more to say after the quote, it does more than undo.
  const subject = match && match[0] === match.input ? match[1] : undefined;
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
