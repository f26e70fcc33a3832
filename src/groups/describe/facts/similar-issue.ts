import { topicWords } from '../../../conventions/english.js';
import type { Issue } from '../../../core/pull.js';

const LEAST_SHARED = 2;
const LEAST_SHARE = 0.5;

function topicsOf(text: string): Set<string> {
  return new Set(topicWords(text).map((word) => word.replace(/(?:ing|e[sd]?|s)$/, '')));
}

/** The open issue whose title the change's own words cover best, if one stands out. */
export function likeliestIssue(words: string, issues: readonly Issue[]): number | undefined {
  const own = topicsOf(words);
  const [best, next] = issues
    .filter(({ isPullRequest }) => !isPullRequest)
    .map(({ number, title }) => {
      const topics = [...topicsOf(title)];
      const shared = topics.filter((topic) => own.has(topic)).length;
      return { number, shared, share: shared / topics.length };
    })
    .filter(({ shared, share }) => shared >= LEAST_SHARED && share >= LEAST_SHARE)
    .sort((a, b) => b.share - a.share);
  return best?.share === next?.share ? undefined : best?.number;
}
