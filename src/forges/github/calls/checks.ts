import type { CommitStatus } from '../../../core/checks.js';
import type { Forge } from '../../../core/forge.js';
import { clip } from '../../../support/words.js';
import type { Api, Wire } from '../http/api.js';
import { failedStepOf } from '../job-log.js';
import { type CheckRun, shownChecks, type WorkflowRun } from '../shown-checks.js';

const MAX_DESCRIPTION = 140;

/** Clean-up steps and service containers print after a failure, so the end must be generous. */
const LOG_TAIL = 1024 * 1024;

/** The latest of each context. The combined state is of no use: with none it is `pending`. */
async function statusesOf(api: Api, sha: string): Promise<CommitStatus[]> {
  const statuses = await api.all<Wire<'simple-commit-status'>>(
    {
      doing: 'read the commit statuses',
      needs: ['statuses: read'],
      route: 'GET /repos/{owner}/{repo}/commits/{sha}/status',
      params: { sha },
    },
    'statuses',
  );
  return statuses.map(({ context, state, description, target_url }) => ({
    context,
    state: state as CommitStatus['state'],
    description: description ?? undefined,
    url: target_url ?? undefined,
  }));
}

/** The latest of each name in each suite. */
async function checkRunsOf(api: Api, sha: string): Promise<CheckRun[]> {
  const runs = await api.all<Wire<'check-run'>>(
    {
      doing: 'read the check runs',
      needs: ['checks: read'],
      route: 'GET /repos/{owner}/{repo}/commits/{sha}/check-runs',
      params: { sha },
    },
    'check_runs',
  );
  return runs.map(({ id, name, conclusion, check_suite, html_url }) => ({
    id,
    name,
    conclusion: conclusion ?? undefined,
    suite: check_suite?.id,
    url: html_url ?? undefined,
  }));
}

async function runsOf(api: Api, sha: string): Promise<WorkflowRun[]> {
  const runs = await api.all<Wire<'workflow-run'>>(
    {
      doing: 'list the workflow runs',
      needs: ['actions: read'],
      route: 'GET /repos/{owner}/{repo}/actions/runs',
      params: { head_sha: sha },
    },
    'workflow_runs',
  );
  return runs.map((run) => ({
    id: run.id,
    workflow: run.workflow_id,
    name: run.name ?? `Run ${run.id}`,
    event: run.event,
    branch: run.head_branch ?? undefined,
    conclusion: run.conclusion ?? undefined,
    suite: run.check_suite_id,
    url: run.html_url,
  }));
}

export const checkCalls = (
  api: Api,
): Pick<Forge, 'checks' | 'heldRuns' | 'failedStep' | 'postStatus'> => ({
  async checks(sha, own) {
    // Runs come last: a job whose run is not yet listed would pass for another app's check.
    const [checkRuns, statuses] = await Promise.all([checkRunsOf(api, sha), statusesOf(api, sha)]);
    return shownChecks({ checkRuns, statuses, runs: await runsOf(api, sha) }, own);
  },

  async heldRuns(sha) {
    const held = (await runsOf(api, sha)).filter((run) => run.conclusion === 'action_required');
    return [...new Set(held.map(({ name }) => name))];
  },

  async failedStep(job) {
    const log = await api.send<string>({
      doing: "read a job's log",
      needs: ['actions: read'],
      route: 'GET /repos/{owner}/{repo}/actions/jobs/{job}/logs',
      params: { job },
      tail: LOG_TAIL,
    });
    return failedStepOf(log);
  },

  // Safe to repeat: only the latest status of a context counts.
  async postStatus(sha, { context, state, description = '', url }) {
    // This read only spares a repeat. If it fails for good, so does the write, with the true cause.
    const posted = await statusesOf(api, sha).catch(() => []);
    const name = context.toLowerCase();
    if (posted.some((one) => one.context.toLowerCase() === name && one.state === state)) return;
    await api.send({
      doing: `post the "${context}" status`,
      needs: ['statuses: write'],
      route: 'POST /repos/{owner}/{repo}/statuses/{sha}',
      params: {
        sha,
        context,
        state,
        description: clip(description, MAX_DESCRIPTION),
        target_url: url,
      },
    });
  },
});
