import { hasLabel, sameLabel } from '../../core/plan.js';
import type { LabelEvent } from '../../core/pull.js';

/** Who did what to the labels of one pull request. */
export interface History {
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
