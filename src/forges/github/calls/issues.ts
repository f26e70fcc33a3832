import { unless } from '../../../core/forge-error.js';
import type { Issue } from '../../../core/pull.js';
import type { Api, Wire } from '../http/api.js';

function toIssue({ number, title, state, html_url, pull_request }: Wire<'issue'>): Issue {
  const known = { number, title, isPullRequest: Boolean(pull_request), url: html_url };
  return { ...known, state: state === 'closed' ? 'closed' : 'open' };
}

export class Issues {
  constructor(private readonly api: Api) {}

  /** `undefined` if there is no such issue, or it was deleted. */
  async get(number: number): Promise<Issue | undefined> {
    const call = this.api.send<Wire<'issue'>>({
      doing: `read issue #${number}`,
      needs: ['issues: read'],
      route: 'GET /repos/{owner}/{repo}/issues/{number}',
      params: { number },
    });
    const wire = await unless(call, 'not-found');
    return wire && toIssue(wire);
  }

  /** The open issues among the 100 most recently updated issues and pull requests. */
  async listOpen(): Promise<Issue[]> {
    return (await this.recent()).map(toIssue);
  }

  async create({ title, body }: { title: string; body: string }): Promise<Issue> {
    const isSame = (issue: Wire<'issue'>): boolean =>
      issue.title === title.trim() && (issue.body ?? '').trim() === body.trim();
    const wire = await this.api.create(
      {
        doing: 'create an issue',
        needs: ['issues: write'],
        route: 'POST /repos/{owner}/{repo}/issues',
        params: { title, body },
      },
      async () => (await this.recent()).find(isSame),
    );
    return toIssue(wire);
  }

  /** Adds assignees to a pull request, and gives those that GitHub silently left out. */
  async assign(number: number, logins: readonly string[]): Promise<string[]> {
    if (logins.length === 0) return [];
    const assignees = logins.map((login) => login.replace(/^@/, ''));
    const wire = await this.api.send<Wire<'issue'>>({
      doing: 'assign the pull request',
      needs: ['pull-requests: write'],
      route: 'POST /repos/{owner}/{repo}/issues/{number}/assignees',
      params: { number, assignees },
    });
    const assigned = new Set(wire.assignees?.map(({ login }) => login.toLowerCase()));
    return assignees.filter((login) => !assigned.has(login.toLowerCase()));
  }

  private async recent(): Promise<Wire<'issue'>[]> {
    const issues = await this.api.send<Wire<'issue'>[]>({
      doing: 'list open issues',
      needs: ['issues: read'],
      route: 'GET /repos/{owner}/{repo}/issues',
      params: { state: 'open', sort: 'updated', per_page: 100 },
    });
    return issues.filter((issue) => !issue.pull_request);
  }
}
