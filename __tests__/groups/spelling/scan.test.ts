import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeMisspellings } from '../../../scripts/bundle/misspellings.js';
import { NOTICE_FILE, writeWords } from '../../../scripts/bundle/words.js';
import {
  DICTIONARY_FILE,
  loadDictionary,
  loadVocabulary,
  WORDS_FILE,
} from '../../../src/groups/spelling/dictionary.js';
import { createScanner } from '../../../src/groups/spelling/scan.js';
import { PROJECT_ROOT } from '../../support/cli.js';
import { tempFolder } from '../../support/repo.js';

const dictionary = loadDictionary();
const vocabulary = loadVocabulary();
const scanner = createScanner(dictionary, vocabulary, 0);
const scan = (text: string) => scanner(text).typos;

describe('the list of misspellings', () => {
  it('is written with its licence, and every entry of it is found', async () => {
    const folder = tempFolder();
    await writeMisspellings(folder);
    const text = readFileSync(join(folder, DICTIONARY_FILE), 'utf8');
    const entries = text.split('\n').filter((line) => /^[a-z]/.test(line));
    const lost = entries.filter((line) => {
      const [word = ''] = line.split(' ');
      return `${word} ${dictionary(word)}` !== line;
    });
    expect(text).toMatch(/^# .*CC-BY-SA-4\.0/m);
    expect(entries.length).toBeGreaterThan(80_000);
    expect(lost).toEqual([]);
  });

  it.each(['aaa', 'receive', 'recieveth', 'zzzz', 'colour', 'color'])('lacks %s', (word) => {
    expect(dictionary(word)).toBeUndefined();
  });
});

describe('the vocabulary', () => {
  it('is written with its licences, byte for byte as it is shipped', () => {
    const folder = tempFolder();
    writeWords(folder);
    const [built, shipped] = [folder, join(PROJECT_ROOT, 'dist')].map((place) =>
      readFileSync(join(place, WORDS_FILE), 'base64'),
    );
    expect(built === shipped).toBe(true);
    expect(readFileSync(join(folder, NOTICE_FILE), 'utf8')).toMatch(/MIT License.*Kevin Atkinson/s);
  });

  it('has both kinds of English and words of programming, and tells names from words', () => {
    const words = ['colour', 'color', 'backtrace', 'linux', 'corutine'];
    expect(words.filter((word) => !vocabulary.has(word))).toEqual(['corutine']);
    expect(['Kowalski', 'Page', 'kowalski'].filter(vocabulary.isName)).toEqual(['Kowalski']);
  });
});

describe('a misspelling', () => {
  it.each([
    ['We recieve data.', 'recieve', 'receive'],
    ['const onRecieveData = 1;', 'Recieve', 'Receive'],
    ['def handle_recieve_data():', 'recieve', 'receive'],
    ['MAX_LENGHT = 1', 'LENGHT', 'LENGTH'],
    ['class HTTPReponseError {}', 'Reponse', 'Response'],
    ['func TestV2ServerSeperatorIsOK(t *testing.T)', 'Seperator', 'Separator'],
    ['// Open teh file first', 'teh', 'the'],
    ['enabled: ture', 'ture', 'true'],
    ["it('doesnt crash', run)", 'doesnt', "doesn't"],
    ['[the enviroment](https://example.com/a)', 'enviroment', 'environment'],
    ['"seperate": "value"', 'seperate', 'separate'],
    ['The café is definately open, as is the bar.', 'definately', 'definitely'],
    ['设置 enviroment 变量', 'enviroment', 'environment'],
    ['# Getting Strated', 'Strated', 'Started'],
    ['Call recieve(data) first', 'recieve', 'receive'],
  ])('is found in %s', (text, word, correction) => {
    expect(scan(text).map((typo) => [typo.word, typo.corrections[0]])).toEqual([
      [word, correction],
    ]);
  });

  it('is placed by row and column', () => {
    expect(scan('one\n\n  a recieve\nseperate')).toMatchObject([
      { row: 2, column: 5 },
      { row: 3, column: 1 },
    ]);
  });

  it.each([
    ['a URL', 'See https://example.com/docs/recieve?x=seperate now'],
    ['an import path', 'import "github.com/acme/recieve"'],
    ['a host name', 'Go to recieve.com today'],
    ['an e-mail address', 'Write to recieve@example.com'],
    ['a password', 'db_password: "my recieve 9", API_TOKEN=Seperate-1'],
    ['a hash', 'commit 9f3aded41'],
    ['an escape', 'print("a\\nthe\\treturn")'],
    ['a pattern', 'match(/[Rr]equest|dependenc(y|ies)/)'],
    ['a contraction', "It doesn't and wasn't"],
    ['a dropped g', "We are goin' home and makin’ tea"],
    ['an abbreviation', 'int siz = alo + indx; O_WRONLY'],
    ['a name in code', 'range.upto(doesnt)'],
    ['a real word', 'It walks thru the vertexes and leafs'],
    ['a person', 'Thanks to Ralph Mor and @brough'],
    ['its own correction', 'Rename recieve to receive'],
    ['French', 'Entrez votre adresse dans le champ'],
    ['Spanish', 'El responsable de la cuenta'],
    ['German', 'Bitte geben Sie die Adresse ein'],
  ])('is not seen in %s', (_, text) => {
    expect(scan(text)).toEqual([]);
  });

  it.each(['base64', 'base64url', 'hex'] as const)(
    'is not seen in 20,000 values in %s',
    (encoding) => {
      const values = Array.from({ length: 20_000 }, (_, seed) =>
        createHash('sha256').update(String(seed)).digest(encoding),
      );
      expect(scan(values.map((value) => `id: "${value}"`).join('\n'))).toEqual([]);
    },
  );
});
