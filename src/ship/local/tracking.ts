// What git knows of the branch that a local one tracks.

import { readCommits } from '../../change/commits.js';
import type { Git } from '../../change/git.js';
import type { Refs } from '../refs.js';

export interface Upstream {
  readonly remote: string;
  readonly name: string;
}

function setting(git: Git, key: string): Promise<string | undefined> {
  return git.maybe(['config', '--get', key]);
}

/** None for a branch that tracks a local branch, a tag or a pull request's ref. */
export async function upstreamOf(git: Git, branch: string): Promise<Upstream | undefined> {
  const [remote, ref] = await Promise.all([
    setting(git, `branch.${branch}.remote`),
    setting(git, `branch.${branch}.merge`),
  ]);
  const name = /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
  return remote && remote !== '.' && name ? { remote, name } : undefined;
}

/** The name that `push.default` has `git push` use. By default it refuses when the two differ. */
export async function pushDefault(git: Git): Promise<'own' | 'tracked' | undefined> {
  const mode = await setting(git, 'push.default');
  if (mode === 'upstream' || mode === 'tracking') return 'tracked';
  return mode === 'current' || mode === 'matching' ? 'own' : undefined;
}

export interface BranchLog {
  /** The commits that were made while on it, and not merely brought in. */
  readonly made: ReadonlySet<string>;
  readonly formerNames: readonly string[];
}

export async function branchLog(git: Git, branch: string): Promise<BranchLog> {
  const args = ['log', '--walk-reflogs', '--no-show-signature', '--format=%H %gs'];
  const log = (await git.maybe([...args, `refs/heads/${branch}`, '--'])) ?? '';
  // The newest comes first, and a copy inherits the log of its original.
  const [own = ''] = log.split(/^\w+ Branch: copied /m);
  const all = (pattern: RegExp): string[] => [...own.matchAll(pattern)].map(([, one = '']) => one);
  return {
    made: new Set(all(/^(\w+) commit\b/gm)),
    formerNames: all(/^\w+ Branch: renamed refs\/heads\/(\S+) /gm),
  };
}

/** The names that the branch had before, and the one that it tracks if it was pushed there. */
export async function aliasesOf(git: Git, branch: string, refs: Refs): Promise<string[]> {
  const [log, upstream] = await Promise.all([branchLog(git, branch), upstreamOf(git, branch)]);
  const isCopy = upstream && log.made.has(refs.branches.get(upstream.name) ?? '');
  return [...log.formerNames, ...(isCopy ? [upstream.name] : [])].filter((name) => name !== branch);
}

/** The commits that `tip` has and `others` lack, and whether the user wrote each. */
export async function commitsOn(
  git: Git,
  tip: string,
  others: readonly string[],
): Promise<{ sha: string; isOwn: boolean }[]> {
  const [ident, commits] = await Promise.all([
    git.maybe(['var', 'GIT_AUTHOR_IDENT']),
    readCommits(git, tip, others),
  ]);
  return commits.map(({ sha, author }) => ({
    sha,
    isOwn: ident?.toLowerCase().includes(`<${author.email.toLowerCase()}>`) ?? false,
  }));
}
