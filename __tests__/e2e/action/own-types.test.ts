import { expect, it } from 'vitest';
import { Repo } from '../../support/repo.js';
import { runAction } from '../../support/runner.js';
import { failing, propose } from './shop.js';

it.each([
  ['i18n', []],
  ['banana', ['title']],
])("reads the base's history for the type %s, with no checkout", async (type, failures) => {
  const repo = Repo.create({ 'README.md': '# Shop\n' });
  for (const subject of ['fix: a', 'feat: b', 'i18n(fr): c', 'i18n(es): d', 'i18n(ko): e'])
    repo.commit(subject);
  repo.branch('docs/german').commit('docs: translate the guide', { 'de.md': 'Guide\n' });
  const { github, pull } = await propose(repo, { title: `${type}(de): translate the guide` });
  expect(failing(await runAction(github, { pull, checkout: false }))).toEqual(failures);
});
