import { expect, it } from 'vitest';
import { Git } from '../../../src/change/git.js';
import { refsInArguments } from '../../../src/change/push/refspecs.js';
import { settingsEnv } from '../../../src/change/settings-env.js';
import { published } from '../../support/hooks.js';

const { repo } = published();
repo.git('branch', 'feat/a');
repo.git('branch', 'b');
repo.git('tag', 'v1');

it.each([
  ['', []],
  ['-u origin', []],
  ['-o ci.skip --force origin +feat/a b:c', ['heads/feat/a', 'heads/c']],
  ['origin HEAD tag v1 v1:v2 :gone', ['heads/main', 'tags/v1', 'tags/v2']],
  ['origin HEAD~0:refs/for/main', ['for/main']],
  ['--all', ['heads/b', 'heads/feat/a', 'heads/main']],
  ['origin b --tag', ['heads/b', 'tags/v1']],
  ['--al', ['heads/b', 'heads/feat/a', 'heads/main']],
  ['', ['heads/b'], 'remote.pushDefault=up remote.up.url=../up remote.up.push=b'],
  ['origin b --tags', ['heads/b', 'tags/v1']],
  ['origin refs/heads/feat/*:refs/heads/x/*', ['heads/x/a']],
  ['origin refs/heads/*:refs/heads/* ^refs/heads/feat/*', ['heads/b', 'heads/main']],
  ['origin :', ['heads/main']],
  ['-d origin b', []],
  ['origin', ['heads/main'], 'push.default=matching'],
  ['origin', ['heads/b'], 'remote.origin.push=b'],
])('finds the refs of `git push %s`', async (line, names, setting?: string) => {
  const git = new Git(
    repo.path,
    settingsEnv(setting ? setting.split(' ').map((one) => one.split('=')) : []),
  );
  const refs = await refsInArguments(git, line.split(' ').filter(Boolean));
  expect(refs.map(({ name }) => name)).toEqual(names.map((name) => `refs/${name}`));
});
