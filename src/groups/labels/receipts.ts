import type { Proposal } from '../../core/context.js';
import type { Lookups } from '../../core/forge.js';
import { type BodyEdit, hasLabel, sameLabel } from '../../core/plan.js';
import type { LabelEvent } from '../../core/pull.js';
import { HiddenList } from './hidden-list.js';

// What a personal token does, GitHub records as that person's doing. A receipt tells the two apart:
//   <!-- pr-ship:label-receipts v1 ["1 5f0c1e2d3b4a6978 bug"] -->
// This one says that the first event of `bug` was pr-ship's. Any later one is the person's own.

const LINE = new HiddenList('label-receipts');
const RECEIPT = /^(\d+) ([\da-f]+) (.+)$/;

interface Receipt {
  readonly label: string;
  /** How many events the label had once pr-ship had changed it. */
  readonly events: number;
  readonly seal: string;
}

function receiptsIn(body: string): Receipt[] {
  return LINE.read(body).flatMap((item) => {
    const [, events, seal = '', label] = RECEIPT.exec(item) ?? [];
    return label ? { label, events: Number(events), seal } : [];
  });
}

/** The receipts of one pull request, beside its label events. */
export class Receipts {
  private readonly held: readonly Receipt[];

  constructor(
    private readonly proposal: Proposal,
    private readonly events: readonly LabelEvent[],
    private readonly seal: Lookups['seal'],
  ) {
    this.held = receiptsIn(proposal.body ?? '');
  }

  /**
   * The events, with those that a receipt covers put down to a bot. The author can edit the body, so
   * a receipt for anyone else's event counts only if this token sealed it.
   */
  creditedEvents(): LabelEvent[] {
    return this.events.map((event) => {
      const receipt = this.of(event.label);
      if (!receipt || this.eventsOf(event.label).indexOf(event) >= receipt.events) return event;
      const isBelieved =
        event.actor === this.proposal.author || receipt.seal === this.sealOf(receipt);
      return isBelieved ? { ...event, byBot: true } : event;
    });
  }

  /** A run noted a change of this label, and ended before it made it. */
  isPending(label: string): boolean {
    return (this.of(label)?.events ?? 0) > this.eventsOf(label).length;
  }

  /** Notes one more event for each of `changed`. The `failed` get back the receipts that they had. */
  record(changed: readonly string[], failed: readonly string[]): BodyEdit {
    const fresh = changed.flatMap((label) => {
      const claim = { label, events: this.eventsOf(label).length + 1 };
      const seal = this.sealOf(claim);
      return seal ? { ...claim, seal } : [];
    });
    const restored = this.held.filter(({ label }) => hasLabel(failed, label));
    return (body) => {
      if (!this.seal) return body;
      const kept = receiptsIn(body).filter(
        ({ label }) => !hasLabel([...changed, ...failed], label),
      );
      const items = [...kept, ...restored, ...fresh].map(
        ({ events, seal, label }) => `${events} ${seal} ${label}`,
      );
      return LINE.write(body, items.sort());
    };
  }

  private of(label: string): Receipt | undefined {
    return this.held.find((receipt) => sameLabel(receipt.label, label));
  }

  private eventsOf(label: string): LabelEvent[] {
    return this.events.filter((event) => sameLabel(event.label, label));
  }

  /** A pull request that is yet to be opened has no number, but its author will be the token's owner. */
  private sealOf({ label, events }: Omit<Receipt, 'seal'>): string | undefined {
    return this.seal?.(`${this.proposal.number ?? 'new'} ${events} ${label.toLowerCase()}`);
  }
}
