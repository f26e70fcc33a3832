import { blocks, type Sighting } from './sighting.js';

/** What is known of one secret in one file, commit message, title or body. */
interface Entry {
  /** The first sighting that nothing has cleared. */
  open?: Sighting;
  /** The commit of the latest such sighting. */
  lastOpenIn?: string;
  marked?: Sighting;
  dismissed?: boolean;
}

/** The one finding that a secret gives. */
export interface Leak {
  readonly sighting: Sighting;
  /** The other files that hold it. */
  readonly alsoIn: readonly string[];
}

/** Turns sightings, given oldest first, into one leak for each secret. */
export class Ledger {
  private readonly secrets = new Map<string, Map<string, Entry>>();

  add(sighting: Sighting): void {
    const entry = this.entryOf(sighting);
    if (sighting.marked) {
      entry.marked ??= sighting;
      // A marker clears earlier commits, but not an unmarked copy in its own.
      if (entry.lastOpenIn !== sighting.place.commit) entry.open = undefined;
      return;
    }
    if (!entry.open || (blocks(sighting) && !blocks(entry.open))) entry.open = sighting;
    entry.lastOpenIn = sighting.place.commit;
  }

  /** Drops the secret from this sighting's file for good, wherever its line moves. */
  dismiss(sighting: Sighting): void {
    this.entryOf(sighting).dismissed = true;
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
      const sighting = open.find(blocks) ?? open[0] ?? marked;
      if (!sighting) return [];
      const others = open.filter((other) => other !== sighting);
      return { sighting, alsoIn: others.flatMap(({ place }) => place.path ?? []) };
    });
  }

  private entryOf({ value, place }: Sighting): Entry {
    const places = this.secrets.get(value) ?? new Map<string, Entry>();
    const where = place.path ?? `\0${place.commit ?? place.in}`;
    const entry = places.get(where) ?? {};
    this.secrets.set(value, places.set(where, entry));
    return entry;
  }
}
