import type { Change } from '../change/change.js';
import type { Rulebook } from '../config/base-config.js';
import { deriveTitle } from '../conventions/title/derive.js';
import type { Pull } from '../core/pull.js';
import type { GitHub } from '../forges/github/connect.js';
import { UserError } from '../support/errors.js';
import { type Base, chooseBase } from './base/choose.js';
import { type Divergence, UP_TO_DATE } from './base/divergence.js';
import { isRelease } from './base/roles.js';
import { planRelease, type Release } from './release/release.js';
import { headName, type Request, type Site } from './request.js';

/** Where a branch stands, before any check has run. */
export interface Survey extends Rulebook {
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
async function latestPull(github: GitHub, head: string, base?: string): Promise<Pull | undefined> {
  const pulls = await github.pulls.list({ state: 'all', head });
  const open = pulls.filter(({ state }) => state === 'open');
  const newest = pulls.sort((a, b) => b.number - a.number)[0];
  return open.find((pull) => pull.base.ref === base) ?? open[0] ?? newest;
}

/** Writes nothing. `branch` is absent while the CLI has yet to name it. */
export async function survey(
  site: Site,
  request: Request,
  { branch, head }: { readonly branch?: string; readonly head: string },
): Promise<Survey> {
  const { github, roles, refs, history } = site;
  const pull =
    branch === undefined
      ? undefined
      : await latestPull(github, headName(site, branch), request.base);
  const open = pull?.state === 'open' ? pull : undefined;
  const base = await chooseBase({
    branch,
    head,
    requested: request.base,
    open,
    roles,
    refs,
    history,
    latestPull: (name) => latestPull(github, name),
    recentPulls: () => github.pulls.list({ state: 'all' }),
  });

  const change = await site.read(base, head);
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

  const rulebook = await site.rulebook(change);
  const { config } = rulebook;
  const release =
    branch !== undefined && isRelease(branch, base.name, roles)
      ? await planRelease({ branch, head, base: change.base, refs, history }, config)
      : undefined;
  const title =
    open && request.title === undefined
      ? open.title
      : await deriveTitle(change, config, { branch, given: request.title ?? release?.title });
  return {
    ...rulebook,
    base,
    change,
    divergence: change.mergeBase === change.base ? UP_TO_DATE : await site.divergence(change),
    title,
    open,
    earlier: open ? undefined : pull,
    release,
  };
}
