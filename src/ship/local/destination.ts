import { isApp } from '../../conventions/bots.js';
import type { Pull } from '../../core/pull.js';
import { UserError } from '../../support/errors.js';
import { isLongLived } from '../base/roles.js';
import { latestPull } from '../branch-state.js';
import { listRefs, type Refs } from '../refs.js';
import type { RepositoryAccess } from '../request.js';
import type { Clone } from './clone.js';
import { type Evidence, kinshipOf } from './kinship.js';
import { configuredPushRemote, findRemote, forkOf, type Remote } from './remote.js';
import type { LocalRequest } from './request.js';
import { branchLog, commitsOn, pushDefault, upstreamOf } from './tracking.js';

/** Where the work is pushed. */
export interface Destination {
  readonly remote: Remote;
  readonly refs: Refs;
  /** Present when the push goes onto the branch that the current one tracks: its name there. */
  readonly onto?: string;
  /** For the person, where the other choice was possible too. */
  readonly note?: string;
}

interface Tracked {
  readonly remote: Remote;
  readonly refs: Refs;
  readonly name: string;
  readonly tip: string;
  readonly pull?: Pull;
}

function refsOf(clone: Clone, access: RepositoryAccess, remote: Remote): Promise<Refs> | Refs {
  return remote === clone.target ? access.refs : listRefs(clone.rehearsal.git, remote.name);
}

/** None if the settings send pushes to another repository, or it is not on the forge. */
async function pushableRemote(clone: Clone, name: string): Promise<Remote | undefined> {
  const { git, origin, target } = clone;
  if (name === origin.name) return origin;
  const found = await findRemote(git, name, clone.provider).catch(() => undefined);
  if (found?.repository.url === origin.repository.url) return origin;
  if (await configuredPushRemote(git, clone.branch)) return undefined;
  return found?.repository.url === target.repository.url ? target : found;
}

/** The branch that `branch` tracks, if it could take the push and would not get it anyway. */
async function findTracked(
  clone: Clone,
  access: RepositoryAccess,
  request: LocalRequest,
  { branch, usual }: { branch: string; usual: Destination },
): Promise<Tracked | undefined> {
  const upstream = await upstreamOf(clone.git, branch);
  if (!upstream) return undefined;
  const { name } = upstream;
  if (isLongLived(name, access.roles) || name === request.base) return undefined;
  if (request.branch !== undefined && request.branch !== name) return undefined;
  const remote = await pushableRemote(clone, upstream.remote);
  if (!remote || (remote === usual.remote && name === branch)) return undefined;
  const fork = forkOf(remote, clone.target);
  const pull = await latestPull(access.forge, { head: name, fork });
  // Only an open pull request shows that another repository's branch is meant for this one.
  if (remote !== usual.remote && pull?.state !== 'open') return undefined;
  const refs = remote === usual.remote ? usual.refs : await refsOf(clone, access, remote);
  const tip = refs.branches.get(name);
  return tip === undefined ? undefined : { remote, refs, name, tip, pull };
}

async function evidenceOn(
  clone: Clone,
  access: RepositoryAccess,
  request: LocalRequest,
  { branch, remote, name, tip, pull }: Tracked & { branch: string },
): Promise<Evidence> {
  const lasting = [...access.refs.branches]
    .filter(([other]) => isLongLived(other, access.roles))
    .map(([, sha]) => sha);
  await access.history(lasting);
  const git = await clone.rehearsal.fetch(remote.name, [tip]);
  const [commits, log] = await Promise.all([commitsOn(git, tip, lasting), branchLog(git, branch)]);
  const opener = pull && isApp(pull.author) ? undefined : pull?.author;
  return {
    // A name that is the same on both sides is the one that every `push.default` asks for.
    pushDefault: name === branch ? 'tracked' : await pushDefault(git),
    pull: pull && (pull.state === 'open' ? 'open' : 'finished'),
    isUsers:
      opener && access.requester
        ? opener === access.requester
        : commits.length > 0 && commits.every(({ isOwn }) => isOwn),
    wasPushedTo: commits.some(({ sha }) => log.made.has(sha)),
    wasRenamed: log.formerNames.includes(name),
    hasMore: request.commit || clone.head !== tip,
  };
}

/** Whether the branch is on the remote under its own name already. */
async function isPushed(clone: Clone, { refs }: Destination, branch: string): Promise<boolean> {
  const tip = refs.branches.get(branch);
  return tip !== undefined && clone.rehearsal.holds(clone.head, tip);
}

async function hasOpenPull(clone: Clone, access: RepositoryAccess, head: string): Promise<boolean> {
  const fork = forkOf(clone.origin, clone.target);
  return (await latestPull(access.forge, { head, fork }))?.state === 'open';
}

/** The push remote and the branch's own name, unless what it tracks is this same branch. */
export async function findDestination(
  clone: Clone,
  access: RepositoryAccess,
  request: LocalRequest,
): Promise<Destination> {
  const { branch, origin } = clone;
  const usual = { remote: origin, refs: await refsOf(clone, access, origin) };
  if (branch === undefined || isLongLived(branch, access.roles)) return usual;
  const tracked = await findTracked(clone, access, request, { branch, usual });
  if (!tracked) return usual;
  const { remote, refs, name, pull } = tracked;
  if (request.branch === name) return { remote, refs, onto: name };
  if (pull?.state !== 'open' && (await isPushed(clone, usual, branch))) return usual;

  const tracks = `${branch} tracks ${remote.name}/${name}`;
  const [toJoin, toPart] = [`--branch ${name}`, `--branch ${branch}`];
  const kinship =
    name !== branch && (await hasOpenPull(clone, access, branch))
      ? 'other'
      : kinshipOf(await evidenceOn(clone, access, request, { ...tracked, branch }));
  if (kinship === 'same') {
    const way = name === branch ? '' : ` To push it under its own name, add ${toPart}.`;
    return { remote, refs, onto: name, note: `${tracks}, so that is its branch on GitHub.${way}` };
  }
  if (kinship === 'other' || (await isPushed(clone, usual, branch))) {
    return { ...usual, note: `${tracks}, which is left as it is. To push there, add ${toJoin}.` };
  }
  const open = pull ? `, the branch of pull request #${pull.number},` : ',';
  throw new UserError(
    `${tracks}${open} and may be more of that branch or a new one on top of it.`,
    `To push to ${name}, add ${toJoin}. For a pull request of its own, add ${name === branch ? '--branch with a new name' : toPart}.`,
  );
}
