// The base that `open` would choose, from what a clone last fetched.

import type { Git } from '../../change/git.js';
import { type Revision, resolveRevision } from '../../change/local-checkout.js';
import { aliasesOf } from '../local/tracking.js';
import type { Refs } from '../refs.js';
import { nameBase } from './choose.js';
import { isIntegration, isShared, type Roles } from './roles.js';

interface Question {
  readonly head: Revision;
  /** The default branch: a remote's, or the clone's own where it has none. */
  readonly trunk: Revision;
  readonly roles: Roles;
}

/** Only a branch beside the default one can be a base, so one that was never pushed is none. */
async function branchesBeside(git: Git, remote: string): Promise<Refs> {
  const folder = remote ? `refs/remotes/${remote}` : 'refs/heads/';
  const listing = await git.text(['for-each-ref', '--format=%(objectname) %(refname)', folder]);
  const branches = new Map<string, string>();
  for (const [, sha = '', ref = ''] of listing.matchAll(/^(\w+) (.+)$/gm)) {
    branches.set(ref.slice(folder.length), sha);
  }
  branches.delete('HEAD');
  return { branches, tags: new Map() };
}

/** None where `open` would make a new branch, so as not to push to one that everyone shares. */
async function proposedBranch(
  git: Git,
  { head: { branch, sha }, roles }: Question,
  refs: Refs,
): Promise<string | undefined> {
  if (branch === undefined) return undefined;
  if (!isShared(branch, roles) && !isIntegration(branch, roles)) return branch;
  const tip = refs.branches.get(branch);
  const isPushed = tip && (await git.attempt(['merge-base', '--is-ancestor', sha, tip])).code === 0;
  return isPushed ? branch : undefined;
}

/** It asks no forge, so it cannot see where a pull request points or that one was merged. */
export async function offlineBase(
  git: Git,
  question: Question,
): Promise<Revision & { readonly reason: string }> {
  const { head, trunk, roles } = question;
  const remote = trunk.name?.slice(0, -roles.defaultBranch.length) ?? '';
  const refs = await branchesBeside(git, remote);
  const { name, reason } = await nameBase({
    branch: await proposedBranch(git, question, refs),
    aliases: head.branch ? await aliasesOf(git, head.branch, refs) : [],
    head: head.sha,
    roles,
    refs,
    history: async () => git,
    latestPull: async () => undefined,
    recentPulls: async () => [],
  });
  const sha = refs.branches.get(name);
  const base = sha
    ? { sha, branch: name, name: remote + name }
    : resolveRevision(git, name, 'base');
  return { ...(await base), reason };
}
