import { once } from '../../support/once.js';
import type { DiffEntry } from '../change.js';

/** A diff up to this size is kept in memory for its next reader. */
const MAX_KEPT_CHARACTERS = 4 * 1024 * 1024;

/** Asks git once for a small diff, however many read it, and once for each reader of a large one. */
export function keptIfSmall<Entry extends DiffEntry>(
  stream: () => AsyncGenerator<Entry>,
): () => AsyncIterable<Entry> {
  /** Of a large diff, what was read before that showed. The first reader goes on from there. */
  let begun: { start: Entry[]; rest: AsyncGenerator<Entry> } | undefined;
  const kept = once(async () => {
    const [start, rest]: [Entry[], AsyncGenerator<Entry>] = [[], stream()];
    for (let size = 0; size <= MAX_KEPT_CHARACTERS; ) {
      const { done, value: entry } = await rest.next();
      if (done) return start;
      size += entry.path.length + ('text' in entry ? entry.text.length : 0);
      start.push(entry);
    }
    begun = { start, rest };
    return undefined;
  });
  return async function* replay() {
    const whole = await kept();
    if (whole) return yield* whole;
    const { start, rest } = begun ?? { start: [], rest: stream() };
    begun = undefined;
    try {
      yield* start;
      yield* rest;
    } finally {
      // Ends git for a reader that stops early.
      await rest.return(undefined);
    }
  };
}
