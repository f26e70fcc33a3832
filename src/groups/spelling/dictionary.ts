import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '../../support/errors.js';
import { memoize, once } from '../../support/once.js';
import { mayHold } from './bloom-filter.js';

export const DICTIONARY_FILE = 'misspellings.txt';
export const FILTER_FILE = 'misspellings.sieve';

/** The corrections of a lower-case word, if it is a known misspelling. */
export type Dictionary = (word: string) => readonly string[] | undefined;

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
    `The list of misspellings, dist/${name}, is missing.`,
    'Install pr-ship again with the whole of its dist folder, or run "npm run bundle" in a clone.',
  );
}

export function loadDictionary(): Dictionary {
  const filter = readFromDist(FILTER_FILE);
  const lines = once(() => readFromDist(DICTIONARY_FILE));
  const lookUp = memoize((word: string) => search(lines(), word));
  return (word) => (mayHold(filter, word) ? lookUp(word) : undefined);
}
