import type { Forge } from '../../../core/forge.js';
import { unless } from '../../../core/forge-error.js';
import type { Issue } from '../../../core/pull.js';
import { memoize, once } from '../../../support/once.js';
import type { Api, Wire } from '../http/api.js';

function toIssue({ number, title, body, state, html_url, pull_request }: Wire<'issue'>): Issue {
  const known = { number, title, isPullRequest: Boolean(pull_request), url: html_url };
  return { ...known, body: body ?? '', state: state === 'closed' ? 'closed' : 'open' };
}

/** The open issues among the 100 most recently updated issues and pull requests. */
async function recent(api: Api): Promise<Wire<'issue'>[]> {
  const issues = await api.send<Wire<'issue'>[]>({
    doing: 'list open issues',
    needs: ['issues: read'],
    route: 'GET /repos/{owner}/{repo}/issues',
    params: { state: 'open', sort: 'updated', per_page: 100 },
  });
  return issues.filter((issue) => !issue.pull_request);
}

export const issueCalls = (
  api: Api,
): Pick<Forge, 'issue' | 'openIssues' | 'createIssue' | 'assign'> => ({
  issue: memoize(async (number) => {
    const call = api.send<Wire<'issue'>>({
      doing: `read issue #${number}`,
      needs: ['issues: read'],
      route: 'GET /repos/{owner}/{repo}/issues/{number}',
      params: { number },
    });
    const wire = await unless(call, 'not-found');
    return wire && toIssue(wire);
  }),

  openIssues: once(async () => (await recent(api)).map(toIssue)),

  async createIssue({ title, body }) {
    const isSame = (issue: Wire<'issue'>): boolean =>
      issue.title === title.trim() && (issue.body ?? '').trim() === body.trim();
    const wire = await api.create(
      {
        doing: 'create an issue',
        needs: ['issues: write'],
        route: 'POST /repos/{owner}/{repo}/issues',
        params: { title, body },
      },
      async () => (await recent(api)).find(isSame),
    );
    return toIssue(wire);
  },

  // GitHub leaves out, without a word, those whom it cannot assign.
  async assign(number, logins) {
    if (logins.length === 0) return [];
    const assignees = logins.map((login) => login.replace(/^@/, ''));
    const wire = await api.send<Wire<'issue'>>({
      doing: 'assign the pull request',
      needs: ['pull-requests: write'],
      route: 'POST /repos/{owner}/{repo}/issues/{number}/assignees',
      params: { number, assignees },
    });
    const assigned = new Set(wire.assignees?.map(({ login }) => login.toLowerCase()));
    return assignees.filter((login) => !assigned.has(login.toLowerCase()));
  },
});
