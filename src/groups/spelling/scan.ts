import { capitalise } from '../../support/words.js';
import type { Dictionary } from './dictionary.js';
import { identifierOf, isProse, occurrenceAt } from './occurrence.js';
import { isFalsePositive } from './quiet/on-the-line.js';

export interface Typo {
  /** As written. */
  readonly word: string;
  /** The whole name that the word is part of, or the word again. */
  readonly identifier: string;
  readonly corrections: readonly string[];
  /** In a sentence, rather than a name in code. */
  readonly inProse: boolean;
  /** Lines before the word's own in the scanned text. */
  readonly row: number;
  /** From 1. */
  readonly column: number;
}

/** The words of prose, camelCase, snake_case and SCREAMING_CASE alike. */
const WORD = /[A-Z][a-z]{2,}|[a-z]{3,}|[A-Z]{3,}(?![a-z])/g;
const MAX_REMEMBERED = 50_000;

function inCaseOf(word: string, correction: string): string {
  if (word === word.toUpperCase()) return correction.toUpperCase();
  if (word === word.toLowerCase()) return correction;
  return capitalise(correction);
}

/** Gives the row and column of ever later places in a text, in one pass over it. */
function locator(text: string): (index: number) => { row: number; column: number } {
  let row = 0;
  let start = 0;
  let next = text.indexOf('\n');
  return (index) => {
    for (; next !== -1 && next < index; next = text.indexOf('\n', start)) {
      start = next + 1;
      row++;
    }
    return { row, column: index - start + 1 };
  };
}

/** Finds the known misspellings in a text that nothing around them explains. */
export function createScanner(dictionary: Dictionary): (text: string) => Typo[] {
  const sound = new Set<string>();
  const isListed = (word: string): boolean => {
    if (sound.has(word)) return false;
    if (dictionary(word.toLowerCase())) return true;
    if (sound.size === MAX_REMEMBERED) sound.clear();
    sound.add(word);
    return false;
  };

  return (text) => {
    // Nearly all text is clean, and listing its words is far cheaper than locating them.
    const listed = new Set([...new Set(text.match(WORD))].filter(isListed));
    if (listed.size === 0) return [];
    const locate = locator(text);
    const typos: Typo[] = [];
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const corrections = listed.has(word) && dictionary(word.toLowerCase());
      if (!corrections) continue;
      const occurrence = occurrenceAt(text, index, word, corrections);
      if (isFalsePositive(occurrence)) continue;
      typos.push({
        word,
        identifier: identifierOf(occurrence),
        corrections: [...new Set(corrections.map((correction) => inCaseOf(word, correction)))],
        inProse: isProse(occurrence),
        ...locate(index),
      });
    }
    return typos;
  };
}
