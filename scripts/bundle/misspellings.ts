import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildFilter } from '../../src/groups/spelling/bloom-filter.js';
import {
  asCorrection,
  DICTIONARY_FILE,
  FILTER,
  FILTER_FILE,
} from '../../src/groups/spelling/dictionary.js';

const PACKAGE = '@cspell/dict-en-common-misspellings';

interface Source {
  readonly dictionaryDefinitions: readonly { readonly suggestWords: readonly string[] }[];
}

/** Each line starts with `#`, which sorts before every word, so the search needs no header length. */
function notice(version: string): string[] {
  return [
    `Adapted from ${PACKAGE} ${version} by Street Side Software,`,
    'https://github.com/streetsidesoftware/cspell-dicts, which draws on the lists of common',
    'misspellings of Wikipedia and on the word list of crate-ci/typos (MIT).',
    'This file is licensed under CC-BY-SA-4.0, https://creativecommons.org/licenses/by-sa/4.0/,',
    'and comes without warranties. Changes: misspellings are lower-cased and sorted, and entries',
    'of two letters or with anything but English letters in the misspelling are left out.',
  ].map((line) => `# ${line}`);
}

/** One `misspelling correction,correction` line for each `misspelling->correction, correction`. */
function entries(source: Source): string[] {
  const corrections = new Map<string, string[]>();
  for (const pair of source.dictionaryDefinitions.flatMap(({ suggestWords }) => suggestWords)) {
    const [written = '', right = ''] = pair.split('->');
    const word = written.toLowerCase();
    // A missing accent is not worth a warning, and ASCII keeps the file searchable as bytes.
    const choices = right.split(', ').filter((choice) => /^[ -~]+$/.test(choice));
    const onlyCase = choices.some((choice) => choice.toLowerCase() === word);
    if (/^[a-z]{3,}$/.test(word) && choices.length > 0 && !onlyCase) corrections.set(word, choices);
  }
  return [...corrections].map(([word, choices]) => `${word} ${choices.join(',')}`).sort();
}

/** Writes the files that `src/groups/spelling/dictionary.ts` reads. The same package gives the same bytes. */
export async function writeMisspellings(distFolder: string): Promise<void> {
  const folder = dirname(createRequire(import.meta.url).resolve(PACKAGE));
  const read = async <T>(path: string): Promise<T> =>
    JSON.parse(await readFile(join(folder, path), 'utf8'));
  const { version } = await read<{ version: string }>('package.json');
  const listed = entries(await read<Source>('dict/dict-en.json'));
  const lines = [...notice(version), ...listed];
  const words = listed.flatMap((line) => {
    const space = line.indexOf(' ');
    const corrections = line.slice(space + 1).split(',');
    return [line.slice(0, space), ...corrections.map(asCorrection)];
  });
  await mkdir(distFolder, { recursive: true });
  await writeFile(join(distFolder, DICTIONARY_FILE), `${lines.join('\n')}\n`);
  await writeFile(join(distFolder, FILTER_FILE), buildFilter(words, FILTER));
}
