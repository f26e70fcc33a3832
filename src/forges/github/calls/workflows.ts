import type { Api, Wire } from '../http/api.js';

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

/** Clean-up steps and service containers print after a failure, so the end must be generous. */
const LOG_TAIL = 1024 * 1024;

export class Workflows {
  constructor(private readonly api: Api) {}

  async runs(sha: string): Promise<WorkflowRun[]> {
    const runs = await this.api.all<Wire<'workflow-run'>>(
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

  /** The end of a job's log, as the runner wrote it. It is not redacted. */
  log(job: number): Promise<string> {
    return this.api.send({
      doing: "read a job's log",
      needs: ['actions: read'],
      route: 'GET /repos/{owner}/{repo}/actions/jobs/{job}/logs',
      params: { job },
      tail: LOG_TAIL,
    });
  }
}
