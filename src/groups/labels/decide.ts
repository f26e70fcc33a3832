import { hasLabel, sameLabel } from '../../core/plan.js';
import type { LabelEvent } from '../../core/pull.js';
import type { WantedLabel } from './wanted.js';

/** GitHub's limit for one pull request. */
const MAX_LABELS = 100;

export interface Decision {
  readonly add: readonly string[];
  readonly remove: readonly string[];
}

/** Who did what to the labels of one pull request. */
interface History {
  /** pr-ship put the label on, and no person has made it their own since. */
  isOurs(label: string): boolean;
  /** Someone other than pr-ship took off this label, which is now absent. */
  wasRefused(label: string): boolean;
}

/** The marker's claims, as far as GitHub's own record bears them out. */
export function confirmedHistory(
  recorded: readonly string[],
  events: readonly LabelEvent[],
): History {
  const eventsOf = (label: string): LabelEvent[] =>
    events.filter((event) => sameLabel(event.label, label));
  return {
    isOurs(label) {
      const last = eventsOf(label).at(-1);
      return hasLabel(recorded, label) && last?.action === 'added' && last.byBot;
    },
    wasRefused(label) {
      // pr-ship drops a label from the marker when it removes it, so a listed one went another way.
      const listed = hasLabel(recorded, label);
      return eventsOf(label).some(
        ({ action, byBot }) => listed || (action === 'removed' && !byBot),
      );
    },
  };
}

/** Without events nothing is removed, and nothing that may have been there before is added. */
export function unconfirmedHistory(recorded: readonly string[], isMarked: boolean): History {
  return { isOurs: () => false, wasRefused: (label) => !isMarked || hasLabel(recorded, label) };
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
