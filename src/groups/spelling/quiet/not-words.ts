// Letters that only look like a word.

import { head, type Occurrence, REACH, tail } from '../occurrence.js';

export function isInAddress({ before, after }: Occurrence): boolean {
  const start = tail(before, /[\s"'`<>()[\]]/);
  return (
    /:\/\/|^www\.|\.(?:com|org|net|io|dev|in)\/|^data:|\w@[\w.-]*$/.test(start) ||
    /^[\w.+-]*(?:@[\w-]+\.[a-z]|\.(?:com|org|net|io|dev)\b(?![.(]))/.test(after)
  );
}

/** A finding would print a piece of the password, which the redactor knows only whole. */
export function isInCredential({ before }: Occurrence): boolean {
  return /(?:pass(?:word|wd|phrase)?|pwd|secret|token|[_-]key)["']? *(?::?=>?|:) *(?:["'][^"']*|[^\s"']*)$/i.test(
    before,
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

/** The end of an escape that takes letters: `\n`, `%2F`, `%[1]s`, `0x`, or `[36m` for a colour. */
const IN_ESCAPE = /(?:[\\%]|%\d|%[-+#.\d]*\[\d+\]|\b0|\[[\d;]+|\\[fu]|\\x\d)$/;

/** What is left of a word by an escape, an accent or an apostrophe: `\nfoo`, `doesn't`, `goin'`. */
export function isCutOff({ before, word, after, corrections }: Occurrence): boolean {
  const dropsG = /^['’](?!\w)/.test(after) && word.endsWith('in');
  return (
    (dropsG && corrections.includes(`${word.toLowerCase()}g`)) ||
    IN_ESCAPE.test(before.slice(-20)) ||
    /[\u00c0-\u024f]|\p{M}/u.test(before.slice(-1) + after.slice(0, 1)) ||
    /^\\?['’]t\b/.test(after)
  );
}

/** What is left of a word by a pattern: `[Ss]uccess`, `dependenc(y|ies)`. */
export function isInPattern({ before, word, after, corrections }: Occurrence): boolean {
  const lower = word.toLowerCase();
  const lacksStart = corrections.some((correction) => correction.endsWith(lower));
  const lacksEnd = corrections.some((correction) => correction.startsWith(lower));
  return (
    (lacksStart && /[A-Z\])}>&*$|…]$/.test(before)) ||
    (lacksEnd && /^(?:[[{<*…|\\$%#]|\.\.\.|\((?:\?:)?[a-z]*\||-$)/.test(after))
  );
}
