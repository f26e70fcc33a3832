import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { Git } from '../../../src/change/git.js';
import { gitTree } from '../../../src/change/git-tree.js';
import { readChange } from '../../../src/change/read.js';
import { checkSpelling } from '../../../src/groups/spelling/check.js';
import { textsNear } from '../../../src/groups/spelling/guess/nearby.js';
import { contextOf } from '../../support/context.js';
import { Repo, tempFolder } from '../../support/repo.js';

it('reads the nearest files first, and no more than 4 million characters', async () => {
  const large = Array.from({ length: 12 }, (_, at) => [`far/${at}.md`, 'far '.repeat(100_000)]);
  const files = { 'a/b/own.md': 'own', 'a/up.md': 'up', ...Object.fromEntries(large) };
  const git = new Git(Repo.create(files).path);
  const tree = gitTree(git, await git.text(['rev-parse', 'HEAD']));
  const texts: string[] = [];
  for await (const text of textsNear(tree, ['a/b/new.md'], (path) => path.includes('/')))
    texts.push(text.slice(0, 3));
  expect(texts).toEqual(['own', 'up', ...Array(10).fill('far')]);
});

it('guesses in a blobless clone, and downloads nothing for it', async () => {
  const repo = Repo.create({ 'other.md': 'Some words.\n' }).branch('work');
  repo.commit('docs: add notes', { 'a.md': 'Each coroutine starts a corutine of its own.\n' });
  const [origin, clone] = [new Git(repo.path), new Git(tempFolder())];
  await origin.text(['config', 'uploadpack.allowFilter', 'true']);
  await clone.text(['clone', '--bare', '--filter=blob:none', pathToFileURL(repo.path).href, '.']);
  const context = await contextOf(repo);
  const change = await readChange(clone, context.change);
  const packs = (): string[] => readdirSync(join(clone.directory, 'objects/pack'));
  const before = packs();
  expect(await checkSpelling({ ...context, change })).toMatchObject([{ path: 'a.md' }]);
  expect(packs()).toEqual(before);
});
