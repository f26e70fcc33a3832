// What the lines around a word say of it.

import { type Occurrence, REACH } from '../occurrence.js';
import type { Sighting } from '../scan.js';
import { isEnglishSentence } from './language.js';

const LINES_AROUND = 5;
/** Whole words, in any Latin alphabet. Pieces of names, paths and addresses are none. */
const STANDING_WORD =
  /(?<![\w./\\@$%\u00c0-\u024f-])[A-Za-z\u00c0-\u024f]{3,}(?![\w/(@\u00c0-\u024f]|[.-]\w)/g;
/** Of the words around, the number and the share that must be strange. */
const STRANGE = { listed: { least: 4, share: 0.4 }, guess: { least: 3, share: 0.25 } };
const STRANGE_NAMES = { least: 2, share: 0.4 };
const ABOUT_TYPOS = /(?<![a-z])typos?(?![a-z])|misspel|mistyp|did.?you.?mean/i;

/** The lines above and below a word, and last its own without it. */
export function surroundingsOf(
  lines: readonly string[],
  line: number,
  { before, after }: Occurrence,
): string[] {
  const above = lines.slice(Math.max(0, line - 1 - LINES_AROUND), line - 1);
  const others = [...above, ...lines.slice(line, line + LINES_AROUND)];
  return [...others.map((text) => text.slice(0, REACH)), `${before} ${after}`];
}

/**
 * In a list of people, places or products, or in a language that shows no other sign: many of the
 * words around it are no English either.
 */
export function isAmongStrangers(
  { word, identifier, occurrence }: Sighting,
  around: readonly string[],
  isStrange: (word: string) => boolean,
  isGuess: boolean,
): boolean {
  if (word !== identifier || isEnglishSentence(around.at(-1) ?? '')) return false;
  const wordsOf = (lines: readonly string[]): string[] =>
    [...new Set(lines.join('\n').match(STANDING_WORD))].filter(
      (other) => other.toLowerCase() !== word.toLowerCase() && !/[a-z][A-Z]/.test(other),
    );
  const reaches = (words: readonly string[], { least, share }: typeof STRANGE_NAMES): boolean =>
    words.filter(isStrange).length >= Math.max(least, words.length * share);
  if (reaches(wordsOf(around), STRANGE[isGuess ? 'guess' : 'listed'])) return true;
  // In records the keys are English, so a capitalised value is judged by the other capitalised words.
  const isCapitalised = (text: string): boolean => /^\p{Lu}/u.test(text);
  const inSentence = /^ [a-z]{3}/.test(occurrence.after) || /\b[a-z]{3,} $/.test(occurrence.before);
  if (!isCapitalised(word) || inSentence) return false;
  const entries = around.filter((line) => !isEnglishSentence(line));
  return reaches(wordsOf(entries).filter(isCapitalised), STRANGE_NAMES);
}

/** The text around it speaks of typos, as a test of "did you mean" does. */
export function isOnPurpose(around: readonly string[]): boolean {
  return around.some((line) => ABOUT_TYPOS.test(line));
}
