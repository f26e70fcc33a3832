import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';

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

const MERGED = /^Merge pull request #(\d+) from [^/\s]+\/?(\S*)/;
const NUMBERED = / \(#(\d+)\)$/;

function entryOf(commit: Commit, parts: readonly Commit[]): Entry {
  const merged = MERGED.exec(commit.subject);
  if (merged) {
    const title = commit.body.split('\n', 1)[0] || parts.at(-1)?.subject || commit.subject;
    return { title, pull: Number(merged[1]), branch: merged[2], commit, parts };
  }
  const numbered = NUMBERED.exec(commit.subject);
  const title = commit.subject.slice(0, numbered?.index);
  return { title, pull: numbered ? Number(numbered[1]) : undefined, commit, parts };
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
