import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeTrie } from 'cspell-trie-lib';
import { buildFilter } from '../../src/groups/spelling/bloom-filter.js';
import { WORDS, WORDS_FILE } from '../../src/groups/spelling/dictionary.js';

export const NOTICE_FILE = 'words.licenses.txt';

interface Source {
  readonly name: string;
  readonly lists: readonly string[];
  /** Beside the package's LICENSE. */
  readonly notices?: readonly string[];
}

const DICTIONARIES: readonly Source[] = [
  {
    name: '@cspell/dict-en_us',
    lists: ['en_US.trie.gz'],
    notices: ['src/hunspell/README_en_US-large.txt'],
  },
  { name: '@cspell/dict-en-gb-mit', lists: ['en_GB.trie.gz'] },
  {
    name: '@cspell/dict-software-terms',
    lists: [
      'dict/softwareTerms.txt.gz',
      'dict/software-tools.txt',
      'dict/networkingTerms.txt',
      'dict/webServices.txt',
      'dict/computing-acronyms.txt',
      'dict/posix-signals.txt',
      'dict/posix-errno.txt',
    ],
  },
  { name: '@cspell/dict-companies', lists: ['dict/companies.txt'] },
];
const PEOPLE: Source = { name: '@cspell/dict-people-names', lists: ['dict/people-names.txt'] };

function read({ name }: Source, path: string): Buffer {
  const bytes = readFileSync(join(dirname(createRequire(import.meta.url).resolve(name)), path));
  return path.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

/** Comments, forbidden words and entries with other than English letters fall out. */
function wordsOf(source: Source): string[] {
  return source.lists
    .flatMap((path) =>
      path.includes('.trie')
        ? [...decodeTrie(read(source, path).toString()).words()]
        : read(source, path).toString().split('\n'),
    )
    .filter((entry) => /^[a-z]{2,}$/i.test(entry));
}

function noticeOf(source: Source): string {
  const { version } = JSON.parse(read(source, 'package.json').toString());
  const texts = ['LICENSE', ...(source.notices ?? [])].map((path) => read(source, path).toString());
  return [`${source.name} ${version}`, ...texts.map((text) => text.trim())].join('\n\n');
}

/** Writes the vocabulary that `src/groups/spelling/dictionary.ts` reads. The same packages give the same bytes. */
export function writeWords(distFolder: string): void {
  const entries = new Set(DICTIONARIES.flatMap(wordsOf));
  // "Page" and "Long" are surnames, but far more often words with a capital.
  const names = wordsOf(PEOPLE).filter((name) => !entries.has(name.toLowerCase()));
  const words = [...[...entries].map((entry) => entry.toLowerCase()), ...names];
  const notices = [
    `${WORDS_FILE} is a Bloom filter of the words in these packages.`,
    ...[...DICTIONARIES, PEOPLE].map(noticeOf),
  ];
  mkdirSync(distFolder, { recursive: true });
  writeFileSync(join(distFolder, WORDS_FILE), buildFilter(words, WORDS));
  writeFileSync(join(distFolder, NOTICE_FILE), `${notices.join('\n\n----\n\n')}\n`);
}
