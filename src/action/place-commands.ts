import type { Change } from '../change/change.js';
import type { Checkout } from '../change/fetch/checkout.js';
import type { Fetched } from '../change/fetch/history.js';
import type { Config } from '../config/config.js';
import type { Violation } from '../core/finding.js';
import { shortSha } from '../support/words.js';
import { copyOfHead, lendDependencies, pinsTheSame } from './head-copy.js';
import { previousHead } from './payload.js';
import type { Run } from './run.js';
import * as unrun from './unrun.js';
import { inCheckout, NO_CHECKOUT, type Placed, withoutCommands, workspaceIn } from './workspace.js';

const PRIVILEGED =
  "On pull_request_target the job holds a write token and secrets, so it runs none of the pull request's code. Run this group on pull_request.";

/** Whether the job chose to have this pull request's code on the machine, if not its latest. */
function holdsItsCode(
  run: Run,
  { head, parents }: Checkout,
  change: Change,
  live?: string,
): boolean {
  const own = new Set([run.sha, previousHead(run), live, ...change.commits.map(({ sha }) => sha)]);
  return [head, ...parents].some((sha) => own.has(sha));
}

/** GitHub's test merge, or the job's own merge of the base into the head. One that was pushed is a new head. */
function isTestMerge({ head, parents }: Checkout, change: Change, live?: string): boolean {
  if (parents.length !== 2 || head === live) return false;
  return parents[1] === change.head || (parents[0] === change.head && parents[1] === change.base);
}

function withoutCheckout(run: Run, change: Change, config: Config): Placed {
  const placed = withoutCommands(run, config, NO_CHECKOUT);
  if (unrun.needingCheckout(run, config).length === 0) return placed;
  const hasFiles =
    change.files.some(({ status }) => status !== 'deleted') &&
    unrun.absentFrom(run.folders.workspace, change).length === 0;
  if (!hasFiles) return placed;
  const reason = 'The workspace has the files, but git cannot read a repository there.';
  const fix = 'Install git before actions/checkout, which without it downloads the files alone.';
  return { workspace: { usable: false, reason }, violations: unrun.wrongCheckout(reason, fix) };
}

interface Wanted {
  readonly config: Config;
  /** The pull request's head by now, if the run has one. */
  readonly live?: string;
  /** Set when the job's test merge is with another pull request's base. */
  readonly unmerged?: boolean;
}

/** The files on which commands judge a change. Those of another commit would prove nothing. */
export async function placeCommands(
  run: Run,
  fetched: Fetched,
  { config, live, unmerged }: Wanted,
): Promise<Placed> {
  const { checkout } = run.history;
  const { change } = fetched;
  if (run.eventName === 'pull_request_target') return withoutCommands(run, config, PRIVILEGED);
  if (!checkout) return withoutCheckout(run, change, config);

  if (checkout.head === change.head || (isTestMerge(checkout, change, live) && !unmerged))
    return inCheckout(run, checkout, change, config);
  if (checkout.isLeftOver) return withoutCommands(run, config, NO_CHECKOUT);

  const reason = `The checkout is of ${shortSha(checkout.head)}, but the commit to judge is ${shortSha(change.head)}.`;
  if (unrun.commandGroups(run, config).length > 0 && holdsItsCode(run, checkout, change, live))
    return inCopy(run, fetched, checkout, reason);
  const isNeeded = unrun.needingCheckout(run, config).length > 0;
  const fix =
    'Take `ref` and `repository` off actions/checkout. If the repository was checked out to a `path`, name that in `working-directory`.';
  return {
    workspace: { usable: false, reason },
    violations: isNeeded ? unrun.wrongCheckout(reason, fix) : [],
  };
}

async function inCopy(
  run: Run,
  fetched: Fetched,
  checkout: Checkout,
  reason: string,
): Promise<Placed> {
  const root = await copyOfHead(fetched, checkout, run.folders.temp);
  if (await pinsTheSame(checkout, root)) await lendDependencies(checkout, root);
  const violation: Violation = {
    rule: 'run/checkout',
    message: `${reason} So commands ran in a copy of it, without what earlier steps have built.`,
    fix: 'Nothing, unless a command fails for that reason. Then push again, or close and reopen the pull request: a re-run checks out the same commit.',
  };
  return { workspace: workspaceIn(run, checkout, root), violations: [violation] };
}
