import { describe, expect, it } from 'vitest';
import { createMisfitScanner } from '../../../src/groups/spelling/context/misfits.js';
import { loadVocabulary } from '../../../src/groups/spelling/dictionary.js';
import { findingsOf, wordsOf } from './harness.js';

const vocabulary = loadVocabulary();
const slipsIn = (text: string, most = 1000): string[] =>
  createMisfitScanner(vocabulary, most)(text).map((one) => `${one.word}>${one.corrections[0]}`);

describe('a right word in the wrong place', () => {
  it.each([
    ['It is larger then the screen.', 'then>than'],
    ['Use you own key.', 'you>your'],
    ['Then your can start it.', 'your>you'],
    ['Each has it’s own lock.', 'it’s>its'],
    ['Its not ready yet.', "Its>It's"],
    ['It is copied form the cache.', 'form>from'],
    ['We may loose the lock.', 'loose>lose'],
    ['It must by signed first.', 'by>be'],
    ['It raises a error.', 'a>an'],
    ['A empty list is fine.', 'A>An'],
    ['Wait for a hour.', 'a>an'],
    ['It takes an `Request` too.', 'an>a'],
    ['It takes an JSON file.', 'an>a'],
    ['Ask an user first.', 'an>a'],
    ['The file does not exists.', 'exists>exist'],
    ['The rows will copied later.', 'copied>copy'],
    ['The reply can be send later.', 'send>sent'],
    ['It provide the tools.', 'provide>provides'],
    ['Turn it into a sequences of bytes.', 'sequences>sequence'],
  ])('is found in: %s', (text, slip) => {
    expect(slipsIn(text)).toEqual([slip]);
  });

  it.each([
    'If it is greater then return early. If there are more then we stop.',
    'Delete the channels that you own. Use one or the other. Doing so may fail.',
    'Fill in the form the team sent. Be careful not to break it. It fails too often.',
    'Send an SQL row, an mtime, an npm package, a URL, an hour, a user and a one-off job.',
    'Use a unary operator, a European host, an HTTP call, an if statement or an else branch.',
    'Swap a and b if a equals b. Plan A applies. A imports B. Column a appears first.',
    'select x from users a inner join b',
    '@param {number} a integer to add',
    'If that works, so will steps 5 and 6. Take care not to slow things down.',
    'How can tests fail? What it does depends on the mode. Should this work?',
    'There is support for it. The door can be open. It must pass and will need more.',
    'Keep a settings file and a series of steps.',
    'Il y a encore des erreurs dans le fichier.',
  ])('is not seen in: %s', (text) => {
    expect(slipsIn(text)).toEqual([]);
  });

  it('is not looked for past the limit', () => {
    expect(slipsIn('It raises a error. It takes an string.', 20)).toEqual(['a>an']);
  });

  it('is a guess that names its neighbours, once for each phrase', async () => {
    const text = 'It raises a error.\nIt takes a index.\n';
    expect(await findingsOf({ 'a.md': text })).toMatchObject([
      {
        rule: 'spelling/near-miss',
        atMost: 'warning',
        message: '"a" may be a slip for "an" in "raises a error".',
        line: 1,
        column: 11,
      },
      { line: 2 },
    ]);
  });

  it('counts in comments and messages, and not in code or where it is allowed', async () => {
    const files = {
      'a.py': '# It does not exists.\nfail("more then one row")\n# Use a index. pr-ship:allow\n',
      'b.hs': 'apply f a index = f a index\n',
      'c.md': 'Run `copy x a output` or:\n\n```\ncopy it a output\n```\n',
    };
    expect(await wordsOf(files)).toEqual(['exists', 'then']);
    expect(await wordsOf(files, { settings: 'rules: { spelling/near-miss: off }' })).toEqual([]);
  });
});

describe('a word that software has little use for', () => {
  it('is a guess, unless the base has it', async () => {
    const files = { 'a.md': 'Start the server, and then ask the sever for it.\n' };
    expect(await wordsOf(files)).toEqual(['sever']);
    expect(await wordsOf(files, { base: { 'b.md': 'We sever the link.\n' } })).toEqual([]);
  });
});

describe('a long word with two slips', () => {
  const base = { 'b.md': 'One interface extends the other interface.\n' };

  it('is a guess in an English sentence, if the repository uses the right word', async () => {
    const files = { 'a.md': 'This is the intafrace of the tool.\n' };
    expect(await wordsOf(files, { base })).toEqual(['intafrace']);
    expect(await wordsOf(files)).toEqual([]);
  });

  it('passes as a name, in code and outside English', async () => {
    const text = 'This is the Intafrace of the tool.\nintafrace = 1\nNova intafrace grafica\n';
    expect(await wordsOf({ 'a.md': text }, { base })).toEqual([]);
  });
});

describe('scholarly files', () => {
  it('have no typos in cited names or in what a chunk printed', async () => {
    const files = {
      'a.py': '"""Teh et al. show it, as does the work of (see) Thier (2010)."""\n',
      'refs.bib': '@article{a, author={Fonction, Noe}}\n',
      'a.Rmd': '```\n## [1] "sucessfully loaded"\n#> unkown value\n```\n',
    };
    expect(await wordsOf(files)).toEqual([]);
  });
});
