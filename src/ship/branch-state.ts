import type { Change } from '../change/change.js';
import type { Rulebook } from '../config/base-config.js';
import { deriveTitle } from '../conventions/title/derive.js';
import type { Forge } from '../core/forge.js';
import type { Pull, PullFilter } from '../core/pull.js';
import { teachRedactor } from '../gate/teach.js';
import { UserError } from '../support/errors.js';
import { type Base, chooseBase } from './base/choose.js';
import { type Divergence, UP_TO_DATE } from './base/divergence.js';
import { isRelease } from './base/roles.js';
import { planRelease, type Release } from './release/release.js';
import type { RepositoryAccess, Request } from './request.js';

/** Where a branch stands, before any check has run. */
export interface BranchState extends Rulebook {
  readonly base: Base;
  readonly change: Change;
  readonly divergence: Divergence;
  readonly title: string;
  /** The open pull request to update. */
  readonly open?: Pull;
  /** When none is open, the last one that was. */
  readonly earlier?: Pull;
  readonly release?: Release;
}

/** The open one into `base`, else any that is open, else the newest. */
export async function latestPull(
  forge: Forge,
  { base, ...from }: Omit<PullFilter, 'state'>,
): Promise<Pull | undefined> {
  const pulls = await forge.pulls({ state: 'all', ...from });
  const open = pulls.filter(({ state }) => state === 'open');
  const newest = pulls.sort((a, b) => b.number - a.number)[0];
  return open.find((pull) => pull.base.ref === base) ?? open[0] ?? newest;
}

/** Readies the redactor, and writes nothing. `branch` is absent while the CLI has yet to name it. */
export async function readBranchState(
  access: RepositoryAccess,
  request: Request,
  { branch, head }: { readonly branch?: string; readonly head: string },
): Promise<BranchState> {
  const { forge, fork, roles, refs, history } = access;
  const pull =
    branch === undefined
      ? undefined
      : await latestPull(forge, { head: branch, fork, base: request.base });
  const open = pull?.state === 'open' ? pull : undefined;
  const base = await chooseBase({
    branch,
    head,
    requested: request.base,
    open,
    roles,
    refs,
    history,
    aliases: access.aliases,
    latestPull: (name) => latestPull(forge, { head: name }),
    recentPulls: () => forge.pulls({ state: 'all' }),
  });

  const stackBase = open?.base.ref === base.name ? open.stackBase : undefined;
  const change = await access.read(base, head, stackBase);
  if (change.commits.length === 0) {
    throw new UserError(
      `${branch ?? 'HEAD'} has no commits that ${base.name} lacks, so there is nothing to open.`,
      'Add a commit to the branch, or name another base.',
    );
  }
  if (change.mergeBase === undefined) {
    throw new UserError(
      `${branch ?? 'HEAD'} shares no history with ${base.name}, so GitHub cannot compare them.`,
      `Start the branch from ${base.name}, or name another base.`,
    );
  }

  const rulebook = await access.rulebook(change);
  const { config } = rulebook;
  const { redactor, purpose } = access;
  const { why, supplied } = request;
  const proposal = { title: request.title, branch, body: open?.body ?? '', why, supplied };
  await teachRedactor({ ...rulebook, change, proposal, redactor, purpose });
  const { redact } = redactor;
  const release =
    branch !== undefined && isRelease(branch, base.name, roles)
      ? await planRelease({ branch, head, base: change.base, refs, history, redact }, config)
      : undefined;
  const title =
    open && request.title === undefined
      ? open.title
      : await deriveTitle(change, config, { branch, given: request.title ?? release?.title });
  return {
    ...rulebook,
    base,
    change,
    divergence: change.mergeBase === change.base ? UP_TO_DATE : await access.divergence(change),
    title,
    open,
    earlier: open ? undefined : pull,
    release,
  };
}
