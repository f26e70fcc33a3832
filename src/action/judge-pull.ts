import type { Fetched } from '../change/fetch/history.js';
import type { Config } from '../config/config.js';
import type { Proposal } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import type { Pull } from '../core/pull.js';
import type { Gated } from '../gate/gate.js';
import { suppliedBy } from './inputs.js';
import { pullNumber } from './payload.js';
import { placeCommands } from './place-commands.js';
import type { Run } from './run.js';
import { gateChange, rulebookFor } from './run-gate.js';

function proposalOf(pull: Pull): Proposal {
  const { number, title, body, defaultBranch, author, fork, draft, labels } = pull;
  const branches = { branch: pull.head.ref, baseBranch: pull.base.ref, defaultBranch };
  return { number, title, body, ...branches, author, fork, draft, labels };
}

export function fetchPull({ history }: Run, pull: Pull, head: string): Promise<Fetched> {
  return history.fetch({ head, branch: pull.base.ref, stackBase: pull.stackBase });
}

/** Runs the gate on one commit of a pull request. It writes nothing. */
export async function judgePull(
  run: Run,
  pull: Pull,
  fetched: Fetched,
  earlier: readonly Violation[] = [],
): Promise<Gated & { config: Config }> {
  const { change } = fetched;
  const rulebook = await rulebookFor(run, change);
  const { config } = rulebook;
  const unmerged = pull.number !== pullNumber(run);
  const { workspace, violations } = await placeCommands(run, fetched, {
    config,
    live: pull.head.sha,
    unmerged,
  });
  const isLive = !unmerged && pull.state === 'open' && change.head === pull.head.sha;
  const gated = await gateChange(run, {
    change,
    rulebook,
    proposal: { ...proposalOf(pull), supplied: await suppliedBy(run.inputs) },
    workspace,
    versionAt: isLive ? (head) => fetchPull(run, pull, head) : undefined,
    earlier: [...earlier, ...violations],
  });
  return { ...gated, config };
}
