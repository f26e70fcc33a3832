import { capitalise } from '../../support/words.js';
import type { Dictionary, Vocabulary } from './dictionary.js';
import { identifierOf, isProse, type Occurrence, occurrenceAt } from './occurrence.js';
import { isFalsePositive, isNoWord } from './quiet/on-the-line.js';
import { WORD } from './words.js';

/** A word that may be wrong, where it stands in a text. */
export interface Sighting {
  /** As written. */
  readonly word: string;
  /** The whole name that the word is part of, or the word again. */
  readonly identifier: string;
  readonly occurrence: Occurrence;
  /** In a sentence, rather than a name in code. */
  readonly inProse: boolean;
  /** Lines before the word's own in the scanned text. */
  readonly row: number;
  /** From 1. */
  readonly column: number;
}

export interface Typo extends Sighting {
  readonly corrections: readonly string[];
  /** Set if no list of misspellings has it. */
  readonly isGuess?: true;
  /** Set if it is a right word that does not fit: it with its neighbours. */
  readonly phrase?: string;
}

interface Scan {
  /** The known misspellings. */
  readonly typos: Typo[];
  /** The other words that no dictionary has. */
  readonly unknown: Sighting[];
}

export type Scanner = (text: string) => Scan;

const MAX_REMEMBERED = 50_000;
const SHARES = 10;
/** Nearly any shorter word is one letter from another, and a longer one is several run together. */
const GUESSABLE = /^.{4,20}$/;

function inCaseOf(word: string, correction: string): string {
  if (word.length > 1 && word === word.toUpperCase()) return correction.toUpperCase();
  if (word === word.toLowerCase()) return correction;
  return capitalise(correction);
}

/** Gives the row and column of ever later places in a text, in one pass over it. */
export function locator(text: string): (index: number) => { row: number; column: number } {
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

export function correctedTo(sighting: Sighting, corrections: readonly string[]): Typo {
  const cased = corrections.map((correction) => inCaseOf(sighting.word, correction));
  return { ...sighting, corrections: [...new Set(cased)] };
}

/**
 * Finds the doubtful words of a text that nothing on their line explains. Over all texts, it looks
 * at no more than `mostUnknown` places of unknown words.
 */
export function createScanner(
  dictionary: Dictionary,
  vocabulary: Vocabulary,
  mostUnknown: number,
): Scanner {
  let left = mostUnknown;
  const isUnknown = (word: string): boolean =>
    left > 0 && GUESSABLE.test(word) && !vocabulary.has(word.toLowerCase());
  const sound = new Set<string>();
  const isDoubtful = (word: string): boolean => {
    if (sound.has(word)) return false;
    if (dictionary(word.toLowerCase()) || isUnknown(word)) return true;
    if (sound.size === MAX_REMEMBERED) sound.clear();
    sound.add(word);
    return false;
  };

  function* doubtfulIn(text: string) {
    // Listing the words of a text is far cheaper than locating them.
    const doubtful = new Set([...new Set(text.match(WORD))].filter(isDoubtful));
    if (doubtful.size === 0) return;
    // One block of data must not use up the places of all other files.
    const floor = left - mostUnknown / SHARES;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      if (!doubtful.has(word)) continue;
      const corrections = dictionary(word.toLowerCase());
      const mayGuess = left > floor && isUnknown(word);
      if (mayGuess) left--;
      if (corrections || mayGuess) yield { word, index, corrections, mayGuess };
    }
  }

  return (text) => {
    const found: Scan = { typos: [], unknown: [] };
    const locate = locator(text);
    for (const { word, index, corrections, mayGuess } of doubtfulIn(text)) {
      const occurrence = occurrenceAt(text, index, word, corrections ?? []);
      if (isNoWord(occurrence, vocabulary)) continue;
      const [identifier, inProse] = [identifierOf(occurrence), isProse(occurrence)];
      const sighting = { word, identifier, occurrence, inProse, ...locate(index) };
      if (corrections && !isFalsePositive(occurrence))
        found.typos.push(correctedTo(sighting, corrections));
      else if (mayGuess) found.unknown.push(sighting);
    }
    return found;
  };
}
