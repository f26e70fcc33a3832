import { failedWith } from '../../../core/forge-error.js';
import type { ReviewThread } from '../../../core/pull.js';
import type { Api } from '../http/api.js';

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

export class Reviews {
  constructor(private readonly api: Api) {}

  /** Asks logins and `org/team` names for a review, and gives those that GitHub refused. */
  async request(number: number, names: readonly string[]): Promise<RefusedReviewer[]> {
    const [first] = names;
    if (first === undefined) return [];
    try {
      await this.requestAll(number, names);
      return [];
    } catch (error) {
      if (!failedWith(error, 'invalid', 'unresolved')) throw error;
      if (names.length === 1) return [{ name: first, reason: error.reason }];
    }
    // One bad name fails the whole request, and GitHub does not say which.
    const refused: RefusedReviewer[] = [];
    for (const name of names) refused.push(...(await this.request(number, [name])));
    return refused;
  }

  async unresolvedThreads(number: number): Promise<ReviewThread[]> {
    const { owner, repo } = this.api;
    const threads: ReviewThread[] = [];
    let after: string | null = null;
    do {
      const data: { repository: { pullRequest: { reviewThreads: ThreadPage } } } =
        await this.api.graphql(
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
  }

  private async requestAll(number: number, names: readonly string[]): Promise<void> {
    const bare = names.map((name) => name.replace(/^@/, ''));
    await this.api.send({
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
}
