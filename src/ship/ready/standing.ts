import type { CheckRun, CommitStatus } from '../../forges/github/calls/checks.js';
import type { WorkflowRun } from '../../forges/github/calls/workflows.js';

/** A job, another app's check, a commit status, or a workflow run that no job speaks for. */
export interface Check {
  readonly name: string;
  /** As GitHub words it, such as `timed_out`. Absent until it has finished. */
  readonly conclusion: string | undefined;
  readonly url: string | undefined;
  /** Present for a job of GitHub Actions, which has a log. */
  readonly job?: number;
  readonly description?: string;
}

/** All that GitHub has on one commit. */
export interface Reported {
  readonly runs: readonly WorkflowRun[];
  readonly checkRuns: readonly CheckRun[];
  readonly statuses: readonly CommitStatus[];
}

/** What pr-ship itself has put there. */
export interface Own {
  readonly run: number | undefined;
  readonly status: string;
}

export interface Standing {
  readonly state: 'green' | 'waiting' | 'red';
  /** Real failures before the jobs that were cancelled along with them. */
  readonly failed: readonly Check[];
  readonly unfinished: readonly Check[];
}

/** The events whose runs a pull request shows. `dynamic` is GitHub's own, such as CodeQL. */
const SHOWN_EVENT = /^(?:push|pull_request\w*|deployment\w*|dynamic)$/;
const PASSING = ['success', 'neutral', 'skipped'];

function isUnfinished({ conclusion }: Check): boolean {
  return conclusion === undefined || conclusion === 'action_required';
}

function hasFailed(check: Check): boolean {
  return !isUnfinished(check) && !PASSING.includes(check.conclusion ?? '');
}

/** An edit or a label starts a workflow anew on the same commit. Only its newest run counts. */
function currentRuns(runs: readonly WorkflowRun[], own: Own): WorkflowRun[] {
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
  const jobs = checkRuns
    .filter(({ suite }) => suite === run.suite)
    .map(({ id, name, conclusion, url }) => ({
      name: name === run.name ? name : `${run.name} / ${name}`,
      conclusion,
      url,
      job: id,
    }));
  // A job that waits on another is not listed yet, and an invalid workflow has none at all.
  const explained = [isUnfinished, hasFailed].every((is) => !is(run) || jobs.some(is));
  return explained && jobs.length > 0 ? jobs : [...jobs, run];
}

function checkOfStatus({ context, state, description, url }: CommitStatus): Check {
  return { name: context, conclusion: state === 'pending' ? undefined : state, description, url };
}

/** Whether every check but pr-ship's own has passed. With nothing checked, it waits. */
export function standingOf({ runs, checkRuns, statuses }: Reported, own: Own): Standing {
  const suites = new Set(runs.map(({ suite }) => suite));
  const isOwn = ({ context, state }: CommitStatus): boolean =>
    state === 'success' && context.toLowerCase() === own.status.toLowerCase();
  const checks = [
    ...currentRuns(runs, own).flatMap((run) => checksOfRun(run, checkRuns)),
    ...checkRuns.filter(({ suite }) => !suites.has(suite)),
    ...statuses.filter((status) => !isOwn(status)).map(checkOfStatus),
  ].sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const cancelled = ({ conclusion }: Check): number => Number(conclusion === 'cancelled');
  const failed = checks.filter(hasFailed).sort((a, b) => cancelled(a) - cancelled(b));
  const unfinished = checks.filter(isUnfinished);
  if (failed.length > 0) return { state: 'red', failed, unfinished };
  const green = unfinished.length === 0 && checks.some((check) => check.conclusion === 'success');
  return { state: green ? 'green' : 'waiting', failed, unfinished };
}
