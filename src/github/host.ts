import type { Host } from '../gate/host.js';
import type { GitHub } from './connect.js';

/** Remembers the answer for each argument, a failure too: its retries are already spent. */
function once<Key extends [] | [string | number], T>(
  ask: (...key: Key) => Promise<T>,
): (...key: Key) => Promise<T> {
  const answers = new Map<Key[0], Promise<T>>();
  return (...key) => {
    const answer = answers.get(key[0]) ?? ask(...key);
    answers.set(key[0], answer);
    return answer;
  };
}

/** The lookups that checks and writers may make, each fetched at most once. */
export function host(github: GitHub): Host {
  return {
    labels: once(() => github.labels.list()),
    labelEvents: once((pull: number) => github.labels.events(pull)),
    issue: once((number: number) => github.issues.get(number)),
    openIssues: once(() => github.issues.listOpen()),
    unresolvedThreads: once((pull: number) => github.reviews.unresolvedThreads(pull)),
    mergedFrom: once(async (branch: string) => {
      const closed = await github.pulls.list({ state: 'closed', head: branch });
      return closed
        .filter(({ state }) => state === 'merged')
        .map(({ number, head }) => ({ number, headSha: head.sha }))
        .sort((a, b) => b.number - a.number);
    }),
    ownerTemplate: once(() => github.repository.ownerTemplate()),
  };
}
