import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import { pullOf, withoutPullNumber } from '../../conventions/commits/message.js';

/** A merged pull request, or a commit that names none. */
export interface Entry {
  readonly title: string;
  readonly pull?: number;
  /** The branch that a merge commit names. */
  readonly branch?: string;
  /** The commit that brought it in. */
  readonly commit: Commit;
  /** The commits that a merged pull request was made of. */
  readonly parts: readonly Commit[];
}

function entryOf(commit: Commit, parts: readonly Commit[]): Entry {
  const { pull, branch } = pullOf(commit.subject);
  const merged = commit.body.split('\n', 1)[0] || parts.at(-1)?.subject || commit.subject;
  const title = branch === undefined ? withoutPullNumber(commit.subject) : merged;
  return { title, pull, branch, commit, parts };
}

/** What `commits`, parents first and ending in their head, brought in. Oldest first. */
export function entriesOf(commits: readonly Commit[]): Entry[] {
  const unclaimed = new Map(commits.map((commit) => [commit.sha, commit]));

  function claimLine(tip: string): Commit[] {
    const line: Commit[] = [];
    for (let at = unclaimed.get(tip); at; at = unclaimed.get(at.parents[0] ?? '')) {
      unclaimed.delete(at.sha);
      line.push(at);
    }
    return line.reverse();
  }

  function walk(tip: string): Entry[] {
    return claimLine(tip).flatMap((commit) => {
      const inner = commit.parents.slice(1).flatMap(walk);
      const parts = inner.filter(({ pull }) => pull === undefined).map((part) => part.commit);
      const entry = entryOf(commit, parts);
      if (entry.pull === undefined) return isMerge(commit) ? inner : [entry];
      return [...inner.filter(({ pull }) => pull !== undefined), entry];
    });
  }

  return walk(commits.at(-1)?.sha ?? '');
}
