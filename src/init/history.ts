// The changes that were merged, as far as a clone can tell with no forge to ask.

import type { Commit } from '../change/change.js';
import { listCommits } from '../change/commits.js';
import type { Git } from '../change/git.js';
import { findBase } from '../change/local-checkout.js';
import { repositoryOfRemote } from '../change/remote.js';
import type { ShipConfig } from '../config/ship.js';
import { type Landing, landingOf, loginOf } from '../conventions/commits/merged.js';
import { toolOf } from '../conventions/tools.js';

/** One step of a trunk: a merged pull request, a squash, or a commit that was pushed or rebased. */
export interface Merged extends Omit<Landing, 'owner'> {
  readonly commit: string;
  readonly subject: string;
  /** The trunk just before it. */
  readonly base: string;
  /** The tip of the merged branch, or else the commit itself. */
  readonly head: string;
  readonly author: string;
  readonly fork: boolean;
}

export interface UsedBranch {
  readonly branch: string;
  readonly author: string;
}

/** With fewer pull requests than this among the changes, history does not mark them as a rule. */
const FEWEST_MARKED = 10;
const LEAST_MARKED_SHARE = 0.25;

async function remoteOwners(git: Git): Promise<string[]> {
  const lines = (await git.maybe(['config', '--get-regexp', '^remote\\..*\\.url$'])) ?? '';
  return lines
    .split('\n')
    .flatMap((line) => repositoryOfRemote(line.replace(/^\S+ /, ''))?.owner ?? []);
}

/** Tells forks by their owner. Tools work in the repository itself, so they show its earlier owners too. */
function forkTest(
  merges: readonly (Landing & { author: string })[],
  remotes: readonly string[],
): (owner: string | undefined) => boolean {
  const owners = (some: typeof merges): string[] => some.flatMap(({ owner }) => owner ?? []);
  const byTools = owners(merges.filter((merge) => toolOf(merge)));
  const own = new Set([...remotes, ...byTools].map((owner) => owner.toLowerCase()));
  const canTell = own.size > 0 && new Set(owners(merges)).size > 1;
  return (owner) => canTell && owner !== undefined && !own.has(owner.toLowerCase());
}

export interface Trunk {
  readonly sha: string;
  readonly branch?: string;
}

/** The branch that everyday work merges into, or else HEAD. None before the first commit. */
export async function findTrunk(git: Git, { ship }: ShipConfig): Promise<Trunk | undefined> {
  // The config may name a branch that is yet to be made.
  const named = await findBase(git, ship['integration-branch']).catch(() => findBase(git));
  const sha = named?.sha ?? (await git.maybe(['rev-parse', '--verify', 'HEAD']));
  return sha ? { sha, branch: named?.branch } : undefined;
}

/** The last `count` changes that reached `tip`, newest first. `since` is in seconds of the epoch. */
export async function readHistory(
  git: Git,
  tip: string,
  count: number,
  since = 0,
): Promise<Merged[]> {
  const options = [
    '--first-parent',
    '--min-parents=1',
    `--max-count=${count}`,
    `--max-age=${since}`,
  ];
  const commits = await listCommits(git, options, [tip]);
  const headOf = ({ sha, parents }: Commit): string => parents[1] ?? sha;
  const heads =
    commits.length > 0 ? await listCommits(git, ['--no-walk'], commits.map(headOf)) : [];
  const authors = new Map(heads.map((head) => [head.sha, loginOf(head)]));
  const changes = commits.map((commit) => ({
    ...landingOf(commit),
    commit: commit.sha,
    subject: commit.subject,
    base: commit.parents[0] ?? '',
    head: headOf(commit),
    author: authors.get(headOf(commit)) ?? '',
  }));
  const isFork = forkTest(changes, await remoteOwners(git));
  return changes.map(({ owner, ...change }) => ({ ...change, fork: isFork(owner) }));
}

/**
 * Where history marks its pull requests, any other commit was most likely pushed, and had no title
 * to judge. Where it does not, as when they are rebased, subjects are all that is left of titles.
 */
export function withKnownTitles(changes: readonly Merged[]): readonly Merged[] {
  const marked = changes.filter(({ pull }) => pull !== undefined).length;
  if (marked < Math.max(FEWEST_MARKED, changes.length * LEAST_MARKED_SHARE)) return changes;
  return changes.map((change) => (change.pull ? change : { ...change, title: undefined }));
}

/** The branches on the remotes that were worked on `since`, newest first. */
export async function remoteBranches(git: Git, since: number): Promise<UsedBranch[]> {
  const format = '--format=%(committerdate:unix) %(refname:lstrip=3) %(authorname)';
  const listing = await git.text(['for-each-ref', '--sort=-committerdate', format, 'refs/remotes']);
  return listing.split('\n').flatMap((line) => {
    const [, time, branch = '', author = ''] = /^(\d+) (\S+) (.*)/.exec(line) ?? [];
    const isBranch = !/^(?:HEAD$|(?:pull|pr)\/\d)/.test(branch);
    return isBranch && Number(time) >= since ? { branch, author } : [];
  });
}
