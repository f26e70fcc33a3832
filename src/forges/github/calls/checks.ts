import type { Forge } from '../../../core/forge.js';
import { clip } from '../../../support/words.js';
import type { Api } from '../http/api.js';
import { failedStepOf } from '../job-log.js';
import { nameOfRun, type Reported, shownChecks } from '../shown-checks.js';

const MAX_DESCRIPTION = 140;

/** Clean-up steps and service containers print after a failure, so the end must be generous. */
const LOG_TAIL = 1024 * 1024;

/** The latest of each context. The combined state is of no use: with none it is `pending`. */
function statusesOf(api: Api, sha: string): Promise<Reported['statuses']> {
  const route = 'GET /repos/{owner}/{repo}/commits/{sha}/status';
  const doing = 'read the commit statuses';
  return api.all({ doing, needs: ['statuses: read'], route, params: { sha } }, 'statuses');
}

/** The latest of each name in each suite. */
function checkRunsOf(api: Api, sha: string): Promise<Reported['checkRuns']> {
  const route = 'GET /repos/{owner}/{repo}/commits/{sha}/check-runs';
  const doing = 'read the check runs';
  return api.all({ doing, needs: ['checks: read'], route, params: { sha } }, 'check_runs');
}

function runsOf(api: Api, sha: string): Promise<Reported['runs']> {
  const route = 'GET /repos/{owner}/{repo}/actions/runs';
  const [doing, params] = ['list the workflow runs', { head_sha: sha }];
  return api.all({ doing, needs: ['actions: read'], route, params }, 'workflow_runs');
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
    return [...new Set(held.map(nameOfRun))];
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
