// A person may paste another pull request's raw body, markers and all. Markers carry no identity,
// so the paste is told by what one description never has: a second ledger, or a part twice.

import type { Range } from './structure.js';

interface Named extends Range {
  readonly name: string;
}

interface Listing extends Range {
  readonly layout: string;
  readonly seen: readonly string[];
}

/** It lists the first text of the body, and no other description has begun above it. */
function opensBody(ledger: Listing, texts: readonly Named[]): boolean {
  const above = texts.filter(({ start }) => start < ledger.start).map(({ name }) => name);
  const repeats = ledger.layout !== 'exact' && new Set(above).size < above.length;
  return !repeats && above.slice(0, 1).every((name) => ledger.seen.includes(name));
}

/** The texts that came with a pasted ledger: those next to it that it lists. */
function broughtBy(ledger: Listing, texts: readonly Named[], ledgers: readonly Listing[]): Named[] {
  const index = ledgers.indexOf(ledger);
  const within = (from = 0, to = Number.POSITIVE_INFINITY): Named[] =>
    texts.filter(({ start }) => start >= from && start < to);
  const beside =
    ledger.layout === 'authored'
      ? within(ledger.end, ledgers[index + 1]?.start)
      : within(ledgers[index - 1]?.end, ledger.start).reverse();
  const left = new Set(ledger.seen);
  const stop = beside.findIndex(({ name }) =>
    ledger.layout === 'exact' ? !left.has(name) : !left.delete(name),
  );
  return stop === -1 ? beside : beside.slice(0, stop);
}

/** Of a body's enclosed texts and ledgers, both in order, those that belong to another description. */
export function pastedAmong(texts: readonly Named[], ledgers: readonly Listing[]): Set<Range> {
  const [first] = ledgers;
  const own = first && opensBody(first, texts) ? first : ledgers.at(-1);
  const others = ledgers.filter((ledger) => ledger !== own);
  const pasted = new Set<Range>(others);
  for (const text of others.flatMap((ledger) => broughtBy(ledger, texts, ledgers)))
    pasted.add(text);
  const met = new Set<string>();
  for (const text of texts.filter((one) => !pasted.has(one))) {
    // Only placeholders put a part in several places.
    const mayRepeat = own?.layout === 'exact' && text.start < own.start;
    const isUnlisted = others.length > 0 && !own?.seen.includes(text.name);
    if (isUnlisted || (met.has(text.name) && !mayRepeat)) pasted.add(text);
    met.add(text.name);
  }
  return pasted;
}
