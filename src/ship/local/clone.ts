import type { Git } from '../../change/git.js';
import type { Checkout } from '../../change/local-checkout.js';
import type { Config } from '../../config/config.js';
import type { ConfigSource } from '../../config/load.js';
import type { Context } from '../../core/context.js';
import type { ForgeProvider } from '../../core/forge.js';
import { UserError } from '../../support/errors.js';
import { Rehearsal } from './rehearsal.js';
import { findRemote, pushRemoteName, type Remote } from './remote.js';
import { refuseUnfinished } from './work.js';

interface Tools extends Pick<Context<Config>, 'config' | 'redactor' | 'progress'> {
  /** Where `config` came from. */
  readonly source: ConfigSource;
  readonly provider: ForgeProvider;
  readonly modelKey?: string;
}

/** A person's clone, as it was when the command started. */
export interface Clone extends Tools {
  /** At the root of the work tree. */
  readonly git: Git;
  readonly rehearsal: Rehearsal;
  readonly head: string;
  /** Absent on a detached HEAD. */
  readonly branch?: string;
  /** Where a branch is pushed, unless it has a pull request from elsewhere. */
  readonly origin: Remote;
  /** Where the pull request is opened: `origin` itself, unless that is a fork. */
  readonly target: Remote;
}

export async function openClone(
  { git, root, head, branch }: Checkout,
  targetName: string | undefined,
  tools: Tools,
): Promise<Clone> {
  if (!root) throw new UserError('There is no work tree here.', 'Run pr-ship open in a clone.');
  if (!head) throw new UserError('This branch has no commits yet.', 'Commit first.');
  await refuseUnfinished(git);
  const origin = await findRemote(git, await pushRemoteName(git, branch), tools.provider);
  const named = targetName ? await findRemote(git, targetName, tools.provider) : origin;
  const target = named.repository.url === origin.repository.url ? origin : named;
  return { ...tools, git, head, branch, origin, target, rehearsal: await Rehearsal.start(git) };
}
