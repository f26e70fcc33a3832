import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { gitTree } from '../../src/change/git-tree.js';
import { repositoryOfRemote } from '../../src/change/remote.js';
import { MAX_FILE_BYTES } from '../../src/change/tree.js';
import { workTree } from '../../src/change/work-tree.js';
import { Repo, tempFolder } from '../support/repo.js';

function sample() {
  const outside = join(tempFolder(), 'private');
  writeFileSync(outside, 'not for the tree');
  const repo = Repo.create({
    'docs/a.md': Buffer.from('\ufeffone\r\ntwo\r\n', 'utf16le'),
    big: 'x'.repeat(MAX_FILE_BYTES + 1),
  });
  symlinkSync('docs/a.md', join(repo.path, 'link'));
  symlinkSync(outside, join(repo.path, 'out'));
  symlinkSync('loop', join(repo.path, 'loop'));
  repo.commit('chore: link');
  return repo;
}

describe.each([
  ['a commit', (repo: Repo) => gitTree(new Git(repo.path), repo.sha())],
  ['a work tree', (repo: Repo) => workTree(new Git(repo.path))],
])('the files of %s', (_, treeOf) => {
  const tree = treeOf(sample());

  it('are listed by folder and in all', async () => {
    expect(await tree.list('')).toEqual(['big', 'docs/', 'link', 'loop', 'out']);
    expect(await tree.list('docs')).toEqual(['a.md']);
    expect(await tree.list('big')).toEqual([]);
    expect(await tree.paths()).toEqual(['big', 'docs/a.md', 'link', 'loop', 'out']);
  });

  it('are read as clean text, through links that stay inside', async () => {
    expect(await tree.read('docs/a.md')).toBe('one\ntwo\n');
    expect(await tree.read('link')).toBe('one\ntwo\n');
  });

  it.each(['absent', 'docs', 'big/below', 'out', 'loop', '../x'])(
    'do not hold %s',
    async (path) => {
      expect(await tree.read(path)).toBeUndefined();
    },
  );

  it('are refused above the size limit, and the next one is still read', async () => {
    await expect(tree.read('big')).rejects.toThrow('big is over the limit of 8 MiB');
    expect(await tree.read('link')).toBe('one\ntwo\n');
  });
});

it.each([
  ['git@github.com:acme/shop.git', 'https://github.com/acme/shop'],
  ['ssh://git@ssh.github.com:443/acme/shop.git', 'https://github.com/acme/shop'],
  ['https://someone@git.example:8443/acme/shop/', 'https://git.example:8443/acme/shop'],
  ['/srv/acme/shop.git', undefined],
  ['file:///srv/acme/shop.git', undefined],
  ['C:/code/acme/shop', undefined],
])('reads the remote %s as %s', (remote, url) => {
  expect(repositoryOfRemote(remote)?.url).toBe(url);
});
