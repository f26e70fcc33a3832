import {
  type Check,
  type CommitStatus,
  hasFailed,
  isUnfinished,
  type OwnChecks,
} from '../../core/checks.js';

export interface CheckRun {
  /** For a job of GitHub Actions, also the job's id. */
  readonly id: number;
  readonly name: string;
  /** Such as `success`, `failure` or `skipped`. Absent until it has finished. */
  readonly conclusion: string | undefined;
  readonly suite: number | undefined;
  readonly url: string | undefined;
}

export interface WorkflowRun {
  readonly id: number;
  readonly workflow: number;
  readonly name: string;
  readonly event: string;
  readonly branch: string | undefined;
  /** Absent until it has finished. `action_required` while it waits for approval. */
  readonly conclusion: string | undefined;
  /** The check suite that holds its jobs. */
  readonly suite: number | undefined;
  readonly url: string;
}

/** All that GitHub has on one commit. */
export interface Reported {
  readonly runs: readonly WorkflowRun[];
  readonly checkRuns: readonly CheckRun[];
  readonly statuses: readonly CommitStatus[];
}

/** The events whose runs a pull request shows. `dynamic` is GitHub's own, such as CodeQL. */
const SHOWN_EVENT = /^(?:push|pull_request\w*|deployment\w*|dynamic)$/;

/** By a run's conclusion or a status's state. Any other is a failure. */
const STATES: Readonly<Record<string, Check['state']>> = {
  success: 'passed',
  neutral: 'skipped',
  skipped: 'skipped',
  pending: 'running',
  action_required: 'held',
  cancelled: 'cancelled',
  timed_out: 'timed-out',
  startup_failure: 'not-started',
};

function stateOf(conclusion = 'pending'): Check['state'] {
  return STATES[conclusion] ?? 'failed';
}

function checkOf({ name, conclusion, url }: CheckRun | WorkflowRun): Check {
  return { name, state: stateOf(conclusion), url };
}

/** An edit or a label starts a workflow anew on the same commit. Only its newest run counts. */
function currentRuns(runs: readonly WorkflowRun[], own: OwnChecks): WorkflowRun[] {
  const newest = new Map<string, WorkflowRun>();
  for (const run of runs.toSorted((a, b) => a.id - b.id)) {
    if (run.id === own.run || !SHOWN_EVENT.test(run.event)) continue;
    const key = `${run.workflow} ${run.event}`;
    // A run that skipped everything checked nothing, so it does not cover an earlier failure.
    if (run.conclusion !== 'skipped' || !newest.has(key)) newest.set(key, run);
  }
  return [...newest.values()];
}

function checksOfRun(run: WorkflowRun, checkRuns: readonly CheckRun[]): Check[] {
  const whole = checkOf(run);
  const jobs = checkRuns
    .filter(({ suite }) => suite === run.suite)
    .map((job) => ({
      ...checkOf(job),
      name: job.name === run.name ? job.name : `${run.name} / ${job.name}`,
      job: job.id,
    }));
  // A job that waits on another is not listed yet, and an invalid workflow has none at all.
  const explained = [isUnfinished, hasFailed].every((is) => !is(whole) || jobs.some(is));
  return explained && jobs.length > 0 ? jobs : [...jobs, whole];
}

function checkOfStatus({ context, state, description, url }: CommitStatus): Check {
  return { name: context, state: stateOf(state), description, url };
}

/** Jobs, other apps' checks, commit statuses, and workflow runs that no job speaks for. */
export function shownChecks({ runs, checkRuns, statuses }: Reported, own: OwnChecks): Check[] {
  const suites = new Set(runs.map(({ suite }) => suite));
  const isOwn = ({ context, state }: CommitStatus): boolean =>
    state === 'success' && context.toLowerCase() === own.status.toLowerCase();
  return [
    ...currentRuns(runs, own).flatMap((run) => checksOfRun(run, checkRuns)),
    ...checkRuns.filter(({ suite }) => !suites.has(suite)).map(checkOf),
    ...statuses.filter((status) => !isOwn(status)).map(checkOfStatus),
  ].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
