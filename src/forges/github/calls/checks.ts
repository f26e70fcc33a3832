import type { CommitStatus } from '../../../core/checks.js';
import { clip } from '../../../support/words.js';
import type { Api, Wire } from '../http/api.js';

export interface CheckRun {
  /** For a job of GitHub Actions, also the job's id. */
  readonly id: number;
  readonly name: string;
  /** Such as `success`, `failure` or `skipped`. Absent until it has finished. */
  readonly conclusion: string | undefined;
  readonly suite: number | undefined;
  readonly url: string | undefined;
}

const MAX_DESCRIPTION = 140;

export class Checks {
  constructor(private readonly api: Api) {}

  /** Safe to repeat: only the latest status of a context counts. */
  async postStatus(sha: string, status: CommitStatus): Promise<void> {
    const { context, state, description = '', url } = status;
    await this.api.send({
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
  }

  /** The latest of each context. The combined state is of no use: with none it is `pending`. */
  async statuses(sha: string): Promise<CommitStatus[]> {
    const statuses = await this.api.all<Wire<'simple-commit-status'>>(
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
  async runs(sha: string): Promise<CheckRun[]> {
    const runs = await this.api.all<Wire<'check-run'>>(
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
}
