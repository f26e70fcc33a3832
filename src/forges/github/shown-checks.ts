import {
  type Check,
  commandsCheck,
  hasFailed,
  isUnfinished,
  type OwnChecks,
} from '../../core/checks.js';
import type { Wire } from './http/api.js';

/** For a job of GitHub Actions, its id is also the job's. */
type Job = Wire<'check-run'>;
type WorkflowRun = Wire<'workflow-run'>;
type Status = Wire<'simple-commit-status'>;

/** All that GitHub has on one commit. */
export interface Reported {
  readonly runs: readonly WorkflowRun[];
  readonly checkRuns: readonly Job[];
  readonly statuses: readonly Status[];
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

/** A run has no conclusion until it has finished. */
function checkOf(name: string, conclusion: string | null, url: string | null): Check {
  return { name, state: STATES[conclusion ?? 'pending'] ?? 'failed', url: url ?? undefined };
}

export function nameOfRun({ id, name }: WorkflowRun): string {
  return name ?? `Run ${id}`;
}

/** An edit or a label starts a workflow anew on the same commit. Only its newest run counts. */
function currentRuns(runs: readonly WorkflowRun[], own: OwnChecks): WorkflowRun[] {
  const newest = new Map<string, WorkflowRun>();
  for (const run of runs.toSorted((a, b) => a.id - b.id)) {
    if (run.id === own.run || !SHOWN_EVENT.test(run.event)) continue;
    const key = `${run.workflow_id} ${run.event}`;
    // A run that skipped everything checked nothing, so it does not cover an earlier failure.
    if (run.conclusion !== 'skipped' || !newest.has(key)) newest.set(key, run);
  }
  return [...newest.values()];
}

function checksOfRun(run: WorkflowRun, checkRuns: readonly Job[]): Check[] {
  const whole = checkOf(nameOfRun(run), run.conclusion, run.html_url);
  const jobs = checkRuns
    .filter(({ check_suite }) => check_suite?.id === run.check_suite_id)
    .map(({ id, name, conclusion, html_url }) => ({
      ...checkOf(name === whole.name ? name : `${whole.name} / ${name}`, conclusion, html_url),
      job: id,
    }));
  // A job that waits on another is not listed yet, and an invalid workflow has none at all.
  const explained = [isUnfinished, hasFailed].every((is) => !is(whole) || jobs.some(is));
  return explained && jobs.length > 0 ? jobs : [...jobs, whole];
}

function checkOfStatus({ context, state, description, target_url }: Status): Check {
  return { ...checkOf(context, state, target_url), description: description ?? undefined };
}

/** Jobs, other apps' checks, commit statuses, and workflow runs that no job speaks for. */
export function shownChecks({ runs, checkRuns, statuses }: Reported, own: OwnChecks): Check[] {
  const suites = new Set(runs.map(({ check_suite_id }) => check_suite_id));
  const others = checkRuns.filter(({ check_suite }) => !suites.has(check_suite?.id));
  const ownNames = [own.status, commandsCheck(own.status)].map((name) => name.toLowerCase());
  const isOwn = ({ context, state }: Status): boolean =>
    state === 'success' && ownNames.includes(context.toLowerCase());
  return [
    ...currentRuns(runs, own).flatMap((run) => checksOfRun(run, checkRuns)),
    ...others.map((job) => checkOf(job.name, job.conclusion, job.html_url)),
    ...statuses.filter((status) => !isOwn(status)).map(checkOfStatus),
  ].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
