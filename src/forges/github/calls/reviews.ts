import type { Forge } from '../../../core/forge.js';
import { failedWith } from '../../../core/forge-error.js';
import type { Review, ReviewThread } from '../../../core/pull.js';
import { memoize } from '../../../support/once.js';
import type { Api, Wire } from '../http/api.js';

interface RefusedReviewer {
  readonly name: string;
  /** GitHub's own sentence. */
  readonly reason: string;
}

interface ThreadPage {
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
  readonly nodes: readonly {
    readonly isResolved: boolean;
    readonly isOutdated: boolean;
    readonly path: string;
    readonly line: number | null;
  }[];
}

const THREADS = `query($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { isResolved isOutdated path line }
      }
    }
  }
}`;

async function requestAll(api: Api, number: number, names: readonly string[]): Promise<void> {
  const bare = names.map((name) => name.replace(/^@/, ''));
  await api.send({
    doing: 'request reviewers',
    needs: ['pull-requests: write'],
    route: 'POST /repos/{owner}/{repo}/pulls/{number}/requested_reviewers',
    params: {
      number,
      reviewers: bare.filter((name) => !name.includes('/')),
      team_reviewers: bare.flatMap((name) => name.split('/').slice(1)),
    },
  });
}

async function request(
  api: Api,
  number: number,
  names: readonly string[],
): Promise<RefusedReviewer[]> {
  const [first] = names;
  if (first === undefined) return [];
  try {
    await requestAll(api, number, names);
    return [];
  } catch (error) {
    if (!failedWith(error, 'invalid', 'unresolved')) throw error;
    if (names.length === 1) return [{ name: first, reason: error.reason }];
  }
  // One bad name fails the whole request, and GitHub does not say which.
  const refused: RefusedReviewer[] = [];
  for (const name of names) refused.push(...(await request(api, number, [name])));
  return refused;
}

async function listReviews(api: Api, number: number): Promise<Review[]> {
  const reviews = await api.all<Wire<'pull-request-review'>>({
    doing: 'read the reviews',
    needs: ['pull-requests: read'],
    route: 'GET /repos/{owner}/{repo}/pulls/{number}/reviews',
    params: { number },
  });
  // A review has its place in the list from when it was begun.
  return reviews
    .filter(({ state }) => state !== 'PENDING')
    .sort((a, b) => Date.parse(a.submitted_at ?? '') - Date.parse(b.submitted_at ?? ''))
    .map(({ id, html_url: url, user, commit_id: commit }) => ({
      id,
      url,
      author: user?.login ?? 'ghost',
      byBot: user?.type === 'Bot',
      commit: commit ?? undefined,
    }));
}

export const reviewCalls = (
  api: Api,
): Pick<Forge, 'requestReviews' | 'reviews' | 'unresolvedThreads'> => ({
  reviews: memoize((number) => listReviews(api, number)),

  requestReviews: (number, names) => request(api, number, names),

  unresolvedThreads: memoize(async (number) => {
    const { owner, repo } = api;
    const threads: ReviewThread[] = [];
    let after: string | null = null;
    do {
      const data: { repository: { pullRequest: { reviewThreads: ThreadPage } } } =
        await api.graphql(
          { doing: 'read the review threads', needs: ['pull-requests: read'] },
          THREADS,
          { owner, repo, number, after },
        );
      const { nodes, pageInfo } = data.repository.pullRequest.reviewThreads;
      for (const { isResolved, isOutdated, path, line } of nodes) {
        if (!isResolved) threads.push({ path, line: line ?? undefined, outdated: isOutdated });
      }
      after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
    } while (after);
    return threads;
  }),
});
