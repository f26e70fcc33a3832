import { type Answer, type Asked, deniedText, ok, permitted, route } from '../route.js';

interface Query {
  query: string;
  variables: { id?: string; number?: number; after?: string | null };
}

const PAGE = 100;

/** GraphQL answers 200 even when it refuses. */
function refuse(type: string, message: string): Answer {
  return ok({ data: null, errors: [{ type, message }] });
}

function markReady(asked: Asked<Query>): Answer {
  const { id } = asked.body.variables;
  if (!permitted(asked, 'pull-requests: write') || !permitted(asked, 'contents: write')) {
    return refuse('FORBIDDEN', deniedText(asked.grant));
  }
  const pull = asked.state.pulls.find(({ number }) => `PR_${number}` === id);
  if (!pull)
    return refuse('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'`);
  pull.draft = false;
  return ok({ data: { markPullRequestReadyForReview: { pullRequest: { isDraft: false } } } });
}

function reviewThreads(asked: Asked<Query>): Answer {
  const { number, after } = asked.body.variables;
  if (!permitted(asked, 'pull-requests: read')) return refuse('FORBIDDEN', deniedText(asked.grant));
  const pull = asked.state.pulls.find((candidate) => candidate.number === number);
  if (!pull) {
    return refuse('NOT_FOUND', `Could not resolve to a PullRequest with the number of ${number}.`);
  }
  const end = Number(after ?? 0) + PAGE;
  const nodes = pull.threads.slice(end - PAGE, end).map((thread) => ({
    path: thread.path,
    line: thread.line ?? null,
    isResolved: thread.resolved ?? false,
    isOutdated: thread.outdated ?? false,
  }));
  const pageInfo = { hasNextPage: end < pull.threads.length, endCursor: String(end) };
  return ok({ data: { repository: { pullRequest: { reviewThreads: { nodes, pageInfo } } } } });
}

export const graphqlRoutes = [
  route<Query>('POST ~/graphql', [], (asked) => {
    if (asked.body.query.includes('markPullRequestReadyForReview')) return markReady(asked);
    if (asked.body.query.includes('reviewThreads')) return reviewThreads(asked);
    if (asked.body.query.includes('viewer'))
      return ok({ data: { viewer: { login: asked.grant.login } } });
    return refuse('UNPROCESSABLE', 'The stand-in does not know this query.');
  }),
];
