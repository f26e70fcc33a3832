import { expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { readChange } from '../../src/change/read.js';
import { configFromBase } from '../../src/config/base-config.js';
import { type Files, Repo } from '../support/repo.js';

const FILE = '.github/pr-ship.yml';

async function judge(base: Files, head: Files, source = {}) {
  const repo = Repo.create(base).branch('work');
  repo.commit('chore: change', head);
  const change = await readChange(new Git(repo.path), { base: repo.sha('main'), head: repo.sha() });
  return configFromBase(change, source, change.before);
}

it("judges a change to the config by the base's", async () => {
  const { config, violations } = await judge({ [FILE]: '' }, { [FILE]: 'rules: { secrets: off }' });
  expect(config.rules).toEqual({});
  expect(violations).toEqual([]);
});

it('reports a broken new config at its line', async () => {
  const { violations } = await judge({}, { [FILE]: '\nrulez: {}' });
  expect(violations).toMatchObject([{ rule: 'run/config', path: FILE, line: 2 }]);
  expect(violations[0].atMost).toBeUndefined();
});

it("lets a pull request mend a broken base, under the base's valid sections", async () => {
  const { config, violations } = await judge(
    { [FILE]: 'title: { preset: plain }\nrulez: {}' },
    { [FILE]: 'rules: { secrets: off }' },
  );
  expect(config).toMatchObject({ title: { preset: 'plain' }, rules: {} });
  expect(violations).toMatchObject([{ rule: 'run/config', atMost: 'warning' }]);
});

it('refuses to judge other pull requests by a broken base', async () => {
  await expect(judge({ [FILE]: 'rulez: {}' }, { a: '' })).rejects.toThrow('rulez');
});

it('lets a pull request add the file that the workflow names, but not delete it', async () => {
  const source = { path: 'ci.yml' };
  const added = await judge({}, { 'ci.yml': '' }, source);
  const deleted = await judge({ 'ci.yml': '' }, { 'ci.yml': null }, source);
  expect(added.violations).toMatchObject([{ atMost: 'warning' }]);
  expect(deleted.violations).toMatchObject([
    { message: expect.stringContaining('does not exist') },
  ]);
});
