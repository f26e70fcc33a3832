// Letters that only look like a word.

import { head, type Occurrence, REACH, tail } from '../occurrence.js';

export function isInAddress({ before, after }: Occurrence): boolean {
  const start = tail(before, /[\s"'`<>()[\]]/);
  return (
    /:\/\/|^www\.|\.(?:com|org|net|io|dev|in)\/|^data:|\w@[\w.-]*$/.test(start) ||
    /^[\w.+-]*(?:@[\w-]+\.[a-z]|\.(?:com|org|net|io|dev)\b(?![.(]))/.test(after)
  );
}

/** Hashes and base64 fall apart into pieces of a letter or two; names fall into words. */
export function isInEncodedData({ before, word, after }: Occurrence): boolean {
  if (tail(before, /\s/).length === REACH || head(after, /\s/).length === REACH) return true;
  const run = tail(before, /[^\w+/-]/) + word + head(after, /[^\w+/-]/);
  if (/^[\da-f-]{7,}$/i.test(run) && /\d/.test(run)) return true;
  const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const scraps = pieces.filter((piece) => piece.length < 3 || /^\d/.test(piece)).length;
  const inWords = pieces.filter((piece) => /[a-z]{4}/i.test(piece)).join('').length;
  return scraps >= 4 && inWords < run.length * 0.6;
}

/** What is left of a word by an escape, an accent, an apostrophe or a pattern: `\nfoo`, `[Ss]uccess`. */
export function isFragment({ before, word, after, corrections }: Occurrence): boolean {
  const lower = word.toLowerCase();
  if (
    /[\\%\u00c0-\u024f]$/.test(before) ||
    /^(?:[\u00c0-\u024f]|[\u0300-\u036f]|\\?['’]t\b)/.test(after)
  ) {
    return true;
  }
  const lacksStart = corrections.some((correction) => correction.endsWith(lower));
  const lacksEnd = corrections.some((correction) => correction.startsWith(lower));
  return (
    (lacksStart && /[A-Z\])}>&*$|…]$/.test(before)) ||
    (lacksEnd && /^(?:[[{<*…|\\$%#]|\.\.\.|\((?:\?:)?[a-z]*\||-$)/.test(after))
  );
}
