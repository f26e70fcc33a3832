import { describe, expect, it } from 'vitest';
import { grade } from '../../../src/core/grade.js';
import { checkSpelling } from '../../../src/groups/spelling/check.js';
import { contextOf } from '../../support/context.js';
import { Repo } from '../../support/repo.js';
import { findingsOf, wordsOf } from './harness.js';

const SLIP = 'It starts a corutine for each request.\n';
const USES = 'Each coroutine has a widget. Stop the coroutine and the widget at the end.\n';

describe('a word that is on no list', () => {
  it('is a guess with its place and the word that was meant', async () => {
    expect(await findingsOf({ 'a.md': USES + SLIP }, { base: { 'a.md': USES } })).toEqual([
      {
        rule: 'spelling/near-miss',
        atMost: 'warning',
        message: '"corutine" may be a slip for "coroutine".',
        fix: expect.stringMatching(/^Write "coroutine"\./),
        path: 'a.md',
        line: 2,
        column: 13,
      },
    ]);
  });

  it('is found in prose, in names, and beside a word that only the file knows', async () => {
    const text = `${USES}const maxWigdetCount = WIDGETT_LIMIT;
      // Zorblax, zorblax and ZORBLAX are ours, and we call the zorbalx once.`;
    expect(await wordsOf({ 'a.js': text })).toEqual(['Wigdet', 'WIDGETT', 'zorbalx']);
  });

  it('needs the repository to use the meant word, unless that is long and common', async () => {
    const files = {
      'docs/a.md': 'We draw a wodget and keep it pemanently in view of the ghostty.\n',
    };
    const base = { 'src/ui/b.js': 'widget(); widget();\n' };
    expect(await wordsOf(files)).toEqual(['pemanently']);
    expect(await wordsOf(files, { base })).toEqual(['wodget', 'pemanently']);
  });

  it('is found in the title, unless the change has the word', async () => {
    const scene = { title: 'fix: stop the corutine of the wodget' };
    expect(await findingsOf({ a: USES }, { ...scene, base: { a: 'wodget\n' } })).toMatchObject([
      { message: '"corutine" in the title may be a slip for "coroutine".' },
    ]);
  });

  it.each([
    ['its file', 'docs/a.md'],
    ['another folder', 'src/deep/b.py'],
  ])('passes if the base has it in %s', async (_, path) => {
    const base = { [path]: 'start_corutine()\n' };
    expect(await wordsOf({ 'docs/a.md': USES + SLIP }, { base })).toEqual([]);
  });

  it('passes as a coinage, another form, two words, a pattern or a linked name', async () => {
    const text = `${USES}timeout, timeout; heredoc, heredoc; home dir, some homedir; requests
      const rtimeout = nwidget + widgetx + somedir;
      for num, widgeb in re.findall(text):
      // We keep the heredocs undecoded, with their threadid, as a UINT32 unit.
      match(/\\ncoroutine|%2Fwidget|optimi(zes|ations?)/)
      // [Widgat](https://example.com/widgat) draws them.`;
    expect(await wordsOf({ 'a.js': text })).toEqual([]);
  });

  it("passes as a test's input, but not in its name or its data", async () => {
    const test = `${USES}it('draws the wodget once', () => draw({ kind: 'corutine' }));\n`;
    expect(await wordsOf({ 'a.test.js': test, 'fixtures/a.md': USES + SLIP })).toEqual(['wodget']);
  });

  it.each([
    ['our config', { settings: 'spelling: { allow-words: [corutine] }' }, ''],
    ["another tool's list", { base: { 'cspell.json': '{ "words": ["corutine"] }' } }, ''],
    ['a comment', {}, '<!-- cspell:ignore corutine -->\n'],
    ['its rule being off', { settings: 'rules: { spelling/near-miss: off }' }, ''],
    ['the list being off', { settings: 'rules: { spelling/typo: off }' }, ''],
  ])('is allowed by %s', async (_, scene, comment) => {
    expect(await wordsOf({ 'a.md': USES + SLIP + comment }, scene)).toEqual([]);
  });

  it.each(['spelling', 'spelling/near-miss'])('only warns with %s: error', async (key) => {
    const repo = Repo.create().branch('work');
    repo.commit('docs: add notes', { 'a.md': USES + SLIP });
    const context = await contextOf(repo, { settings: `rules: { ${key}: error }` });
    expect(grade(await checkSpelling(context), context.config)).toMatchObject([
      { severity: 'warning' },
    ]);
  });
});
