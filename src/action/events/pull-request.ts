import type { Change } from '../../change/change.js';
import { FetchError } from '../../change/fetch/failure.js';
import { DEFAULT_CONFIG } from '../../config/config.js';
import type { Proposal, Workspace } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import { grade } from '../../core/grade.js';
import type { Pull } from '../../core/pull.js';
import { type Outcome, withFindings } from '../../core/report.js';
import { GROUPS } from '../../gate/groups.js';
import { shortSha } from '../../support/words.js';
import { pullNumber, pullRange } from '../payload.js';
import type { Run } from '../run.js';
import { gateChange, rulebookFor, titleOf, unchecked } from '../run-gate.js';
import { workspaceAt, wrongCheckout } from '../workspace.js';

const PRIVILEGED: Workspace = {
  usable: false,
  reason:
    "On pull_request_target the job holds a write token and secrets, so it runs none of the pull request's code. Run this group on pull_request.",
};

export async function handle(run: Run): Promise<Outcome> {
  const pull = await run.forge.pull(pullNumber(run));
  const idle = {
    operation: 'none',
    pull: { number: pull.number, url: pull.url },
    labels: pull.labels,
  } as const;
  if (pull.state === 'merged') {
    // The base now holds its changes, and its branch may be gone: nothing is left to compare.
    const report = unchecked(pull.base.sha, pull.head.sha, 'The pull request is already merged.');
    return { ...idle, report, title: titleOf(pull.title, DEFAULT_CONFIG) };
  }

  prefetch(run);
  const change = await changeToJudge(run, pull);
  const stale = change.head !== pull.head.sha;
  const privileged = run.eventName === 'pull_request_target';
  const rulebook = await rulebookFor(run, change);
  const { report, retitled, plan } = await gateChange(run, {
    change,
    rulebook,
    proposal: proposalOf(pull),
    workspace: privileged ? PRIVILEGED : workspaceAt(run, change.head),
    earlier: [
      ...(stale ? [overtaken(change, pull)] : []),
      ...(privileged ? [] : wrongCheckout(run, change.head, stale)),
    ],
  });
  const { config } = rulebook;
  if (stale || pull.state === 'closed') {
    const notes = stale ? [] : ['The pull request is closed, so nothing was written to it.'];
    return { ...idle, report, title: titleOf(pull.title, config), notes };
  }

  const options = { dryRun: run.inputs.dryRun, event: run.eventName };
  const { violations, title, ...applied } = await run.forge.apply(pull, plan, options);
  const repaired = !options.dryRun && title === plan.title ? retitled : undefined;
  return {
    ...idle,
    ...applied,
    report: withFindings(repaired ?? report, grade(violations, config)),
    title: titleOf(title, config),
  };
}

/** Uses the wait for git. If any of this fails, the group that needs it meets the same failure. */
function prefetch({ forge, inputs }: Run): void {
  const selected = GROUPS.filter(({ names }) => names.some((name) => inputs.groups.has(name)));
  void Promise.allSettled(selected.map((group) => group.prefetch?.(forge)));
}

/**
 * GitHub shows a run's verdict on the commit that its event names, so that commit is judged even
 * after a newer push: a pass earned by another commit would let this one be pushed back and merged.
 * Only when it is gone from the repository, and so can never be merged, does the live head stand in.
 */
async function changeToJudge(run: Run, pull: Pull): Promise<Change> {
  const live = { head: pull.head.sha, branch: pull.base.ref };
  const head = pullRange(run)?.head ?? live.head;
  try {
    return (await run.history.fetch({ ...live, head })).change;
  } catch (error) {
    if (!(error instanceof FetchError) || error.kind !== 'gone') throw error;
    return (await run.history.fetch(live)).change;
  }
}

function proposalOf(pull: Pull): Proposal {
  const { number, title, body, defaultBranch, author, fork, draft, labels } = pull;
  const branches = { branch: pull.head.ref, baseBranch: pull.base.ref, defaultBranch };
  return { number, title, body, ...branches, author, fork, draft, labels };
}

function overtaken({ head }: Change, pull: Pull): Violation {
  return {
    rule: 'run/superseded',
    atMost: 'warning',
    message: `This verdict is for ${shortSha(head)}, but the head is now ${shortSha(pull.head.sha)}, so nothing was written.`,
    fix: 'See the run of the newest push.',
  };
}
