import type { Lookups } from '../../core/forge.js';
import { memoize, once } from '../../support/once.js';
import type { GitHub } from './connect.js';

/** The lookups that checks and writers may make, each made at most once: a failure's retries are spent. */
export function host(github: GitHub): Lookups {
  return {
    labels: once(() => github.labels.list()),
    labelEvents: memoize((pull: number) => github.labels.events(pull)),
    issue: memoize((number: number) => github.issues.get(number)),
    openIssues: once(() => github.issues.listOpen()),
    unresolvedThreads: memoize((pull: number) => github.reviews.unresolvedThreads(pull)),
    mergedFrom: memoize(async (branch: string) => {
      const closed = await github.pulls.list({ state: 'closed', head: branch });
      return closed
        .filter(({ state }) => state === 'merged')
        .map(({ number, head, base }) => ({ number, headSha: head.sha, into: base.ref }))
        .sort((a, b) => b.number - a.number);
    }),
    ownerTemplate: once(() => github.repository.ownerTemplate()),
  };
}
