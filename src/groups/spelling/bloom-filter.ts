// A Bloom filter of the misspellings. It clears all but about one right word in 600, so that
// the list itself is rarely read or searched.

const BITS = 1 << 21;
const PROBES = 3;

/** FNV-1a. */
function hashOf(word: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < word.length; at++) {
    hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  }
  return hash;
}

function bitOf(hash: number, probe: number): number {
  return (hash + probe * ((hash >>> 15) | 1)) & (BITS - 1);
}

export function buildFilter(words: Iterable<string>): Uint8Array {
  const filter = new Uint8Array(BITS / 8);
  for (const word of words) {
    const hash = hashOf(word);
    for (let probe = 0; probe < PROBES; probe++) {
      const bit = bitOf(hash, probe);
      filter[bit >> 3] = (filter[bit >> 3] ?? 0) | (1 << (bit & 7));
    }
  }
  return filter;
}

/** False if the filter was certainly built without the word. */
export function mayHold(filter: Uint8Array, word: string): boolean {
  const hash = hashOf(word);
  for (let probe = 0; probe < PROBES; probe++) {
    const bit = bitOf(hash, probe);
    if (((filter[bit >> 3] ?? 0) & (1 << (bit & 7))) === 0) return false;
  }
  return true;
}
