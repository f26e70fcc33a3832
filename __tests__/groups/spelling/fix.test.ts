// cspell:disable
import { describe, expect, it } from 'vitest';
import { Edits } from '../../../src/change/edits.js';
import { withUncommitted } from '../../../src/change/uncommitted.js';
import { workTree } from '../../../src/change/work-tree.js';
import { loadConfig } from '../../../src/config/load.js';
import { spelling } from '../../../src/groups/spelling/index.js';
import { type Files, Repo, tempFolder } from '../../support/repo.js';

/** The new content of each file that is corrected, and how many words are left. */
async function correct(files: Files, base: Files = {}) {
  const repo = Repo.create(base).write(files);
  const range = { base: repo.sha(), head: repo.sha() };
  const { change, git } = await withUncommitted(repo.path, range, tempFolder());
  const [trusted, edits] = [workTree(git), new Edits(repo.path)];
  const config = await loadConfig(trusted, {});
  const left = await spelling.fix({ change, config, trusted }, git, edits);
  const after = Object.fromEntries(edits.list().map((edit) => [edit.path, edit.after]));
  return { after, left: left.length };
}

const mended = (text: string) =>
  text.replace(/(ec)ie(ve)/g, '$1ei$2').replaceAll('RECIEVE', 'RECEIVE');

describe('a typo with one correction', () => {
  it.each([
    ['a.md', '# Recieve\n\nWe recieve it, and RECIEVE more.\n'],
    ['a.js', '// recieve\n/*\n * We recieve it.\n */\nlog("We recieve it");\n'],
    ['a.py', 'def f():\n    """\n    We recieve it.\n    """\n    return 1  # to recieve\n'],
    ['a.js', '// Calls `recieveAll`.\nfunction recieveAll() {}\nrecieveAll();\n'],
    ['a.py', 'RECIEVE_LIMIT = 1\nprint(RECIEVE_LIMIT)\n'],
  ])('is corrected in %s: %j', async (path, text) => {
    const { after, left } = await correct({ [path]: text });
    expect([String(after[path]), left]).toEqual([mended(text), 0]);
  });

  it.each<[string, Files, Files?]>([
    [
      'a name of another file',
      { 'a.js': 'function recieveAll() {}\n' },
      { 'b.js': 'recieveAll();\n' },
    ],
    [
      'a name in two new files',
      { 'a.js': 'function recieveAll() {}\n', 'b.js': 'recieveAll();\n' },
    ],
    ['a name that nothing declares', { 'a.js': 'recieveAll();\n' }],
    ['a name that reads as prose', { 'a.py': 'x = a if recieve else b\n' }],
    ['a member', { 'a.js': 'const recieveAll = library.recieveAll;\n' }],
    ['a named argument', { 'a.py': 'recieve_all = 1\nf(recieve_all=recieve_all)\n' }],
    ['a path', { 'a.js': 'const recieve = require("./recieve");\n' }],
    ['a key', { 'a.json': '{ "recieve": 1 }\n', 'a.yml': 'recieve: 1\n' }],
    ['a name whose right form is taken', { 'a.js': 'let receiveAll;\nlet recieveAll;\n' }],
    ['code in a page', { 'a.md': 'Run `recieve` or\n\n```\nmake recieve all\n```\n' }],
    ['a link', { 'a.md': 'See [this](docs/recieve.md).\n' }],
    [
      'a line that was only wrapped anew',
      { 'a.md': 'We\nrecieve it.\n' },
      { 'a.md': 'We recieve it.\n' },
    ],
  ])('is left and named in %s', async (_, files, base) => {
    expect(await correct(files, base)).toEqual({ after: {}, left: 1 });
  });

  it('is corrected on added lines only', async () => {
    const old = 'We recieve it.\n';
    const { after } = await correct({ 'a.md': `${old}They recieve more.\n` }, { 'a.md': old });
    expect(String(after['a.md'])).toBe(`${old}They receive more.\n`);
  });

  it.each<[string, (text: string) => Buffer]>([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('leaves every other byte of %s as it is', async (_, encode) => {
    const text = 'We recieve it.\r\nAt the café we recieve it.\nWe recieve no line end';
    const { after } = await correct({ 'a.txt': encode(text) });
    expect(after['a.txt']).toEqual(encode(mended(text)));
  });

  it('is left where it is allowed', async () => {
    const base = { '.github/pr-ship.yml': 'spelling: { allow-words: [recieve] }\n' };
    expect(await correct({ 'a.md': 'We recieve it.\n' }, base)).toEqual({ after: {}, left: 0 });
  });
});

it('leaves a typo that may mean several words', async () => {
  expect(await correct({ 'a.md': 'We can achive this.\n' })).toEqual({ after: {}, left: 1 });
});

it('names a guess, and never applies it', async () => {
  const { after, left } = await correct({ 'a.md': 'We recieve the data pemanently.\n' });
  expect([String(after['a.md']), left]).toEqual(['We receive the data pemanently.\n', 1]);
});
