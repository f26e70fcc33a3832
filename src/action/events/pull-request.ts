import { FetchError } from '../../change/fetch/failure.js';
import type { Fetched } from '../../change/fetch/history.js';
import { type Config, DEFAULT_CONFIG } from '../../config/config.js';
import type { Violation } from '../../core/finding.js';
import { grade } from '../../core/grade.js';
import type { Pull } from '../../core/pull.js';
import { type Outcome, withFindings } from '../../core/report.js';
import { GROUPS } from '../../gate/groups.js';
import { listOf, shortSha } from '../../support/words.js';
import { fetchPull, judgePull } from '../judge-pull.js';
import { eventHead, pullNumber } from '../payload.js';
import type { Run } from '../run.js';
import { titleOf, unchecked } from '../run-gate.js';
import { failuresOf, sharingCommit } from '../same-commit.js';
import { commandsOnOldBase } from '../unrun.js';

/** With the config that it was judged by, if it was. */
type Judged = Outcome & { readonly config?: Config };

export async function handle(run: Run): Promise<Outcome> {
  const pull = await run.forge.pull(pullNumber(run));
  const commit = eventHead(run) ?? pull.head.sha;
  const sharing = sharingCommit(run, pull, commit);
  // A failure is met again where the answer is needed.
  sharing.catch(() => undefined);
  const isOver = pull.state === 'merged' || (pull.state === 'closed' && (await sharing).length > 0);
  const { config, ...outcome }: Judged = isOver
    ? over(pull, commit, await sharing)
    : await judged(run, pull, commit);
  if (outcome.report.result === 'fail') return outcome;
  const findings = await failuresOf(run, sharing, config);
  return { ...outcome, report: withFindings(outcome.report, findings) };
}

function idle({ number, url, labels }: Pull): Pick<Outcome, 'operation' | 'pull' | 'labels'> {
  return { operation: 'none', pull: { number, url }, labels };
}

/** Nothing is left to compare once it is merged, and a closed one must not block the one that replaced it. */
function over(pull: Pull, commit: string, others: readonly Pull[]): Outcome {
  const report = unchecked(pull.base.sha, commit, `The pull request is already ${pull.state}.`);
  const numbers = listOf(others.map(({ number }) => `#${number}`));
  const notes =
    others.length > 0
      ? [`This commit is also the head of ${numbers}, so the verdict is for that.`]
      : [];
  return { ...idle(pull), report, title: titleOf(pull.title, DEFAULT_CONFIG), notes };
}

async function judged(run: Run, pull: Pull, commit: string): Promise<Judged> {
  prefetch(run);
  const fetched = await fetchToJudge(run, pull, commit);
  const { head } = fetched.change;
  const stale = head !== pull.head.sha;
  const earlier = stale ? [overtaken(head, pull)] : commandsOnOldBase(run, pull.base.ref);
  const { report, retitled, plan, config } = await judgePull(run, pull, fetched, earlier);
  if (stale || pull.state === 'closed') {
    const notes = stale ? [] : ['The pull request is closed, so nothing was written to it.'];
    return { ...idle(pull), report, title: titleOf(pull.title, config), notes, config };
  }

  const options = { dryRun: run.inputs.dryRun, event: run.eventName };
  const { violations, title, ...applied } = await run.forge.apply(pull, plan, options);
  const repaired = !options.dryRun && title === plan.title ? retitled : undefined;
  return {
    ...idle(pull),
    ...applied,
    report: withFindings(repaired ?? report, grade(violations, config)),
    title: titleOf(title, config),
    config,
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
async function fetchToJudge(run: Run, pull: Pull, commit: string): Promise<Fetched> {
  try {
    return await fetchPull(run, pull, commit);
  } catch (error) {
    if (!(error instanceof FetchError) || error.kind !== 'gone') throw error;
    return fetchPull(run, pull, pull.head.sha);
  }
}

function overtaken(head: string, pull: Pull): Violation {
  return {
    rule: 'run/superseded',
    atMost: 'warning',
    message: `This verdict is for ${shortSha(head)}, but the head is now ${shortSha(pull.head.sha)}, so nothing was written.`,
    fix: 'See the run of the newest push.',
  };
}
