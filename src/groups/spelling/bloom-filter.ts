// A Bloom filter: a set of words that is asked as it lies on disk, at the price of a few wrong yeses.

export interface Shape {
  /** A power of two. */
  readonly bits: number;
  readonly probes: number;
}

/** As FNV-1a, with the high bits folded in, since only the low ones are used. */
function hashOf(word: string, multiplier: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < word.length; at++) {
    hash = Math.imul(hash ^ word.charCodeAt(at), multiplier);
    hash ^= hash >>> 15;
  }
  return hash;
}

const firstOf = (word: string): number => hashOf(word, 0x85ebca6b);
const stepOf = (word: string): number => hashOf(word, 0xc2b2ae35) | 1;

export function buildFilter(words: Iterable<string>, { bits, probes }: Shape): Uint8Array {
  const filter = new Uint8Array(bits / 8);
  for (const word of words) {
    const [first, step] = [firstOf(word), stepOf(word)];
    for (let probe = 0; probe < probes; probe++) {
      const bit = (first + probe * step) & (bits - 1);
      filter[bit >> 3] = (filter[bit >> 3] ?? 0) | (1 << (bit & 7));
    }
  }
  return filter;
}

/** False if the filter was certainly built without the word. */
export function mayHold(filter: Uint8Array, { bits, probes }: Shape, word: string): boolean {
  const first = firstOf(word);
  let step = 0;
  for (let probe = 0; probe < probes; probe++) {
    // Most words are turned away by the first probe.
    if (probe === 1) step = stepOf(word);
    const bit = (first + probe * step) & (bits - 1);
    if (((filter[bit >> 3] ?? 0) & (1 << (bit & 7))) === 0) return false;
  }
  return true;
}
