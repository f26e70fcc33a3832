import { isBlocking, type Occurrence } from './occurrence.js';

/** What is known of one secret in one file, commit message, title or body. */
interface Entry {
  /** The first occurrence that nothing has cleared. */
  open?: Occurrence;
  /** The commit of the latest such occurrence. */
  lastOpenIn?: string;
  marked?: Occurrence;
  dismissed?: boolean;
}

/** The one finding that a secret gives. */
export interface Leak {
  readonly occurrence: Occurrence;
  /** The other files that hold it. */
  readonly alsoIn: readonly string[];
}

/** Turns occurrences, given oldest first, into one leak for each secret. */
export class LeakTracker {
  private readonly secrets = new Map<string, Map<string, Entry>>();

  add(occurrence: Occurrence): void {
    const entry = this.entryOf(occurrence);
    if (occurrence.marked) {
      entry.marked ??= occurrence;
      // A marker clears earlier commits, but not an unmarked copy in its own.
      if (entry.lastOpenIn !== occurrence.place.commit) entry.open = undefined;
      return;
    }
    if (!entry.open || (isBlocking(occurrence) && !isBlocking(entry.open))) entry.open = occurrence;
    entry.lastOpenIn = occurrence.place.commit;
  }

  /** Drops the secret from this occurrence's file for good, wherever its line moves. */
  dismiss(occurrence: Occurrence): void {
    this.entryOf(occurrence).dismissed = true;
  }

  /** What this and a tracker of other places know. Neither is changed. */
  joined(other: LeakTracker): LeakTracker {
    const both = new LeakTracker();
    for (const [value, places] of [...this.secrets, ...other.secrets]) {
      both.secrets.set(value, new Map([...(both.secrets.get(value) ?? []), ...places]));
    }
    return both;
  }

  /** `survives` tells whether a path is still there at the head. */
  leaks(survives: (path: string) => boolean): Leak[] {
    return [...this.secrets.values()].flatMap((places) => {
      const entries = [...places.values()].filter(({ dismissed }) => !dismissed);
      const marked = entries.find((entry) => entry.marked)?.marked;
      // A file that was renamed or deleted has no line left to mark: a marker elsewhere serves.
      const open = entries
        .flatMap((entry) => entry.open ?? [])
        .filter(({ place }) => !marked || place.path === undefined || survives(place.path));
      const occurrence = open.find(isBlocking) ?? open[0] ?? marked;
      if (!occurrence) return [];
      const others = open.filter((other) => other !== occurrence);
      return { occurrence, alsoIn: others.flatMap(({ place }) => place.path ?? []) };
    });
  }

  private entryOf({ value, place }: Occurrence): Entry {
    const places = this.secrets.get(value) ?? new Map<string, Entry>();
    const where = place.path ?? `\0${place.commit ?? place.in}`;
    const entry = places.get(where) ?? {};
    this.secrets.set(value, places.set(where, entry));
    return entry;
  }
}
