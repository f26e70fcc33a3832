import { once } from '../support/once.js';
import type { Change } from './change.js';
import type { Git } from './git.js';

/** The commits of `heads` that no remote-tracking branch reaches, nor one of `elsewhere`. */
export async function unpushedCommits(
  git: Git,
  heads: readonly string[],
  elsewhere: readonly string[] = [],
): Promise<Set<string>> {
  const input = [...heads, ...elsewhere.filter(Boolean).map((sha) => `^${sha}`), ''].join('\n');
  const args = ['rev-list', '--ignore-missing', '--stdin', '--not', '--remotes'];
  return new Set((await git.text(args, { input })).split('\n').filter(Boolean));
}

interface Known {
  /** The commit that only stands in for what is staged. */
  readonly staged?: string;
  /** Commits that a remote is known to have. */
  readonly pushed?: readonly string[];
}

/** The change with what only a person's clone can tell: how far each commit has got. */
export function inClone(change: Change, git: Git, { staged, pushed = [] }: Known = {}): Change {
  return {
    ...change,
    commits: change.commits.map((one) => (one.sha === staged ? { ...one, staged: true } : one)),
    unpushed: once(() => unpushedCommits(git, [change.head], [change.base, ...pushed])),
  };
}
