import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '../../support/errors.js';
import { memoize, once } from '../../support/once.js';
import { mayHold, type Shape } from './bloom-filter.js';

export const DICTIONARY_FILE = 'misspellings.txt';
export const FILTER_FILE = 'misspellings.sieve';
/** It clears all but about one right word in 400, so that the list is rarely read or searched. */
export const FILTER: Shape = { bits: 1 << 21, probes: 3 };
export const WORDS_FILE = 'words.sieve';
/** It takes about one made-up word in a million for a real one. Each guess tries some hundreds. */
export const WORDS: Shape = { bits: 1 << 23, probes: 12 };

/** The corrections of a lower-case word, if it is a known misspelling. */
export type Dictionary = (word: string) => readonly string[] | undefined;

/** What is right, in English or in programming. */
export interface Vocabulary {
  /** Takes a word in lower case. */
  has(word: string): boolean;
  /** Whether it is a first or a last name, written with its capital. */
  isName(word: string): boolean;
  /** Whether it is written often enough to have known misspellings. */
  isCommon(word: string): boolean;
}

const NEWLINE = 10;

/** Finds `word` among sorted `word correction,correction` lines without splitting them up. */
function search(lines: Buffer, word: string): string[] | undefined {
  const wanted = `${word} `;
  let low = 0;
  let high = lines.length;
  while (low < high) {
    const start = lines.lastIndexOf(NEWLINE, ((low + high) >>> 1) - 1) + 1;
    const end = lines.indexOf(NEWLINE, start);
    const line = lines.toString('latin1', start, end);
    if (line.startsWith(wanted)) return line.slice(wanted.length).split(',');
    if (line < wanted) low = end + 1;
    else high = start;
  }
  return undefined;
}

function readFromDist(name: string): Buffer {
  // Paths are put together at run time, or the bundler would copy the file into each bundle.
  // The first folder is right for a bundle, the second for the sources.
  const here = dirname(fileURLToPath(import.meta.url));
  const file = ['..', '../../../dist']
    .map((folder) => join(here, folder, name))
    .find((path) => existsSync(path));
  if (file) return readFileSync(file);
  throw new UserError(
    `The word list dist/${name} is missing.`,
    'Install pr-ship again with the whole of its dist folder, or run "npm run bundle" in a clone.',
  );
}

const readFilter = once(() => readFromDist(FILTER_FILE));

/** How the filter of the misspellings holds a correction. */
export function asCorrection(word: string): string {
  return `>${word}`;
}

export function loadDictionary(): Dictionary {
  const filter = readFilter();
  const lines = once(() => readFromDist(DICTIONARY_FILE));
  const lookUp = memoize((word: string) => search(lines(), word));
  return (word) => (mayHold(filter, FILTER, word) ? lookUp(word) : undefined);
}

/** One filter holds both: words in lower case, and names with a capital. */
export function loadVocabulary(): Vocabulary {
  const filter = readFromDist(WORDS_FILE);
  const has = (word: string): boolean => mayHold(filter, WORDS, word);
  return {
    has,
    isName: (word) => /^[A-Z][a-z]/.test(word) && has(word),
    isCommon: (word) => mayHold(readFilter(), FILTER, asCorrection(word)),
  };
}
