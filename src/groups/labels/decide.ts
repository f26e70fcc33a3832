import { hasLabel } from '../../core/plan.js';
import type { History } from './history.js';
import type { WantedLabel } from './wanted.js';

/** GitHub's limit for one pull request. */
const MAX_LABELS = 100;

export interface Decision {
  readonly add: readonly string[];
  readonly remove: readonly string[];
}

/** The fewest changes to `current` that give what is wanted and go against nobody. */
export function decide(
  wanted: readonly WantedLabel[],
  current: readonly string[],
  history: History,
): Decision {
  const fitting = wanted.flatMap(({ labels }) => labels);
  const remove = current.filter((label) => !hasLabel(fitting, label) && history.isOurs(label));
  const kept = current.filter((label) => !remove.includes(label));
  const add: string[] = [];
  for (const { labels, rivals = [] } of wanted) {
    const [best] = labels;
    const isSaid = [...labels, ...rivals].some((label) => hasLabel([...kept, ...add], label));
    // Whoever took `enhancement` off does not want `feature` in its place.
    if (best && !isSaid && !labels.some((label) => history.wasRefused(label))) add.push(best);
  }
  return { add: add.slice(0, Math.max(0, MAX_LABELS - kept.length)), remove };
}
