import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { readChange } from '../../src/change/read.js';
import { Repo, tempFolder } from '../support/repo.js';

const changeOf = (repo: Repo) =>
  readChange(new Git(repo.path), { base: repo.sha('main'), head: repo.sha() });

async function all<T>(entries: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const entry of entries) list.push(entry);
  return list;
}

async function addedIn(repo: Repo) {
  const entries = await all((await changeOf(repo)).history());
  return entries.flatMap((e) => (e.kind === 'added' ? [`${e.path}:${e.line}:${e.text}`] : []));
}

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

describe('commits', () => {
  it('are those that the base cannot reach, parents first, with their messages', async () => {
    const repo = Repo.create().branch('work');
    const first = repo.commit('feat: one\r\n\r\nWhy.\r\n\r\nRefs: #1\r\n', { a: '1\n' });
    repo.checkout('main').commit('fix: on main', { b: '1\n' });
    repo.checkout('work').git('merge', '--quiet', '--no-edit', 'main');

    const change = await changeOf(repo);

    expect(change.commits.map(({ sha }) => sha)).toEqual([first, repo.sha()]);
    expect(change.commits[0]).toMatchObject({ subject: 'feat: one', body: 'Why.\n\nRefs: #1' });
    expect(change.mergeBase).toBe(repo.sha('main'));
    expect(change.files.map(({ path }) => path)).toEqual(['a']);
  });

  it('are none when the base already holds the head', async () => {
    const repo = Repo.create().branch('work');
    repo.checkout('main').commit('fix: on main', { b: '1\n' });
    const change = await changeOf(repo.checkout('work'));
    expect(change).toMatchObject({ commits: [], files: [], mergeBase: repo.sha() });
    expect(await all(change.history())).toEqual([]);
  });

  it('count the whole head as added when the histories are unrelated', async () => {
    const repo = Repo.create();
    repo.git('checkout', '--quiet', '--orphan', 'other');
    repo.commit('feat: start over');
    const change = await changeOf(repo);
    expect(change.mergeBase).toBeUndefined();
    expect(change.files).toMatchObject([{ path: 'README.md', status: 'added' }]);
    expect(await change.before.paths()).toEqual([]);
  });

  it('are refused in a shallow clone that does not reach the base', async () => {
    const origin = Repo.create().branch('work');
    origin.commit('feat: one', { a: '1\n' });
    origin.commit('feat: two', { a: '2\n' });
    const clone = new Repo(tempFolder());
    clone.git('clone', '--quiet', '--depth=1', '--no-single-branch', `file://${origin.path}`, '.');
    clone.git('branch', 'main', 'origin/main');
    await expect(changeOf(clone)).rejects.toThrow('shallow');
  });
});

describe('files', () => {
  it('have their status, kind and counts', async () => {
    const text = 'one\ntwo\nthree\nfour\nfive\n';
    const repo = Repo.create({ old: text, gone: 'x\n', kept: 'a\nb\n' }).branch('work');
    symlinkSync('kept', join(repo.path, 'link'));
    repo.commit('feat: all', { old: null, new: `${text}six\n`, gone: null, kept: 'a\nc\nd\n' });

    expect((await changeOf(repo)).files).toEqual([
      { path: 'gone', status: 'deleted', kind: 'file', additions: 0, deletions: 1 },
      { path: 'kept', status: 'modified', kind: 'file', additions: 2, deletions: 1 },
      { path: 'link', status: 'added', kind: 'symlink', additions: 1, deletions: 0 },
      {
        path: 'new',
        previousPath: 'old',
        status: 'renamed',
        kind: 'file',
        additions: 1,
        deletions: 0,
      },
    ]);
  });
});

describe('added lines', () => {
  it('keep their number, and include those that a later commit removes', async () => {
    const repo = Repo.create({ a: '1\n2\n3\n' }).branch('work');
    repo.commit('feat: add', { a: '1\nnew\r\nnewer\r\n2\n3\nlast' });
    repo.commit('fix: remove', { a: '1\n2\n3\n' });
    expect(await addedIn(repo)).toEqual(['a:2:new\nnewer', 'a:6:last']);
    expect(await all((await changeOf(repo)).diff())).toEqual([]);
  });

  it.each(['a b/c d.txt', 'é中.txt', 'q"uo\\te', 'tab\there', 'new\nline', '-rf', 'x b/x'])(
    'keep the path %j, through a rename too',
    async (path) => {
      const repo = Repo.create().branch('work');
      const text = 'one\ntwo\nthree\nfour\n';
      repo.commit('feat: add', { [path]: text });
      repo.commit('feat: move', { [path]: null, [`${path}2`]: `${text}é\n` });
      expect(await addedIn(repo)).toEqual([`${path}:1:${text.trim()}`, `${path}2:5:é`]);
    },
  );

  it('are not hidden by attributes, textconv or diff settings', async () => {
    const repo = Repo.create({ '.gitattributes': 'a -diff\nb diff=mute\n' }).branch('work');
    repo.git('config', 'diff.mute.textconv', 'true');
    repo.git('config', 'diff.external', 'true');
    repo.git('config', 'diff.noprefix', 'true');
    repo.git('config', 'color.ui', 'always');
    repo.commit('feat: add', { a: 'first\n', b: 'second\n', c: 'stray \0 zero\n' });
    expect(await addedIn(repo)).toEqual(['a:1:first', 'b:1:second', 'c:1:stray \0 zero']);
  });

  it('of a merge are only those that no parent has, whatever the attributes', async () => {
    const repo = Repo.create({ '.gitattributes': 'a -diff\n', a: 'x\n' }).branch('work');
    repo.commit('feat: ours', { a: 'x\nours\n' });
    repo.checkout('main').commit('feat: theirs', { a: 'theirs\nx\n' });
    repo.checkout('work').git('merge', '--quiet', '--no-commit', '--strategy=ours', 'main');
    repo.commit('Merge main', { a: 'theirs\nx\nsmuggled\nours\n' });
    expect(await addedIn(repo)).toEqual(['a:2:ours', 'a:3:smuggled']);
  });

  it('are decoded from UTF-16, in new and changed files', async () => {
    const repo = Repo.create({ old: utf16('一\r\ntwo\r\n') }).branch('work');
    repo.commit('feat: add', {
      old: utf16('一\r\ntwo\r\nthree\r\n'),
      new: utf16('first\n').swap16(),
    });
    expect(await addedIn(repo)).toEqual(['new:1:first', 'old:3:three']);
  });

  it('of one very long line come in blocks that each hold any token whole', async () => {
    const tokens = Array.from({ length: 100_000 }, (_, index) => `token${index}end`);
    const repo = Repo.create().branch('work');
    repo.commit('feat: add', { a: `${tokens.join(',')}\nnext\n` });
    const blocks = (await all((await changeOf(repo)).diff())).filter((e) => e.kind === 'added');
    const seen = new Set(blocks.flatMap(({ text }) => text.split(/[,\n]/)).filter(Boolean));
    expect(blocks.length).toBeGreaterThan(1);
    expect(blocks.map(({ line }) => line)).toEqual(blocks.map(() => 1));
    expect([...seen]).toEqual([...tokens, 'next']);
  });
});

describe('what is not text', () => {
  it('is listed as binary or as stored in LFS', async () => {
    const repo = Repo.create().branch('work');
    repo.commit('feat: add', {
      image: Buffer.from(Array.from({ length: 4000 }, (_, index) => (index * 7) % 256)),
      model: `version https://git-lfs.github.com/spec/v1\noid sha256:${'ab'.repeat(32)}\nsize 9\n`,
    });
    const entries = await all((await changeOf(repo)).diff());
    expect(entries.filter(({ kind }) => kind !== 'file')).toEqual([
      { kind: 'opaque', path: 'image', reason: 'binary' },
      { kind: 'opaque', path: 'model', reason: 'lfs' },
    ]);
  });

  it('includes a submodule, even one that a merge moves', async () => {
    const repo = Repo.create();
    const point = (digit: string) => {
      repo.git('update-index', '--add', '--cacheinfo', `160000,${digit.repeat(40)},sub`);
      repo.git('commit', '--quiet', '-m', 'chore: move');
    };
    point('1');
    repo.branch('work');
    point('2');
    repo.checkout('main');
    point('3');
    repo.checkout('work').git('merge', '--quiet', '--no-commit', '--strategy=ours', 'main');
    point('4');
    const entries = await all((await changeOf(repo)).history());
    expect(entries).toMatchObject([{ type: 'submodule' }, { type: 'submodule' }]);
  });
});
