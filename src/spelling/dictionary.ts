import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '../support/errors.js';

export const DICTIONARY_FILE = 'misspellings.txt';

/** The corrections of a lower-case word, if it is a known misspelling. */
export type Dictionary = (word: string) => readonly string[] | undefined;

/** Finds `word` among sorted `word correction,correction` lines without splitting them up. */
function search(lines: string, word: string): string[] | undefined {
  const wanted = `${word} `;
  let low = 0;
  let high = lines.length;
  while (low < high) {
    const start = lines.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
    const end = lines.indexOf('\n', start);
    const found = lines.slice(start, start + wanted.length);
    if (found === wanted) return lines.slice(start + wanted.length, end).split(',');
    if (found < wanted) low = end + 1;
    else high = start;
  }
  return undefined;
}

export function loadDictionary(): Dictionary {
  // Paths are put together at run time, or the bundler would copy the file into each bundle.
  // The first folder is right for a bundle, the second for the sources.
  const here = dirname(fileURLToPath(import.meta.url));
  const file = ['..', '../../dist']
    .map((folder) => join(here, folder, DICTIONARY_FILE))
    .find((path) => existsSync(path));
  if (!file) {
    throw new UserError(
      `The list of misspellings, dist/${DICTIONARY_FILE}, is missing.`,
      'Install pr-ship again with the whole of its dist folder, or run "npm run bundle" in a clone.',
    );
  }
  const lines = readFileSync(file, 'latin1');
  return (word) => search(lines, word);
}
