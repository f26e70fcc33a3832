import { expect, it } from 'vitest';
import { runAction } from '../support/runner.js';
import { checkOf, failing, LEAK, propose, shop } from './action/shop.js';

// https://github.com/conventional-changelog/commitlint/issues/4260
it('judges every commit after a depth-1 checkout', async () => {
  const repo = shop();
  const wip = repo.commit('WIP', { 'a.js': 'export {};\n' });
  repo.commit('feat: finish coupons', { 'b.js': 'export {};\n' });
  const { github, pull } = await propose(repo);
  const run = await runAction(github, { pull, checkout: { depth: 1 } });
  expect(run.report.findings).toContainEqual(expect.objectContaining({ commit: wip }));
});

// https://github.com/wagoid/commitlint-github-action/issues/21
it('passes once a bad commit is reworded and force-pushed', async () => {
  const repo = shop();
  repo.commit('WIP', { 'a.js': 'export {};\n' });
  const { github, pull } = await propose(repo);
  const inputs = { settings: 'rules: { commits: error }' };
  expect(failing(await runAction(github, { pull, inputs }))).toEqual(['commits']);

  repo.git('commit', '--amend', '-m', 'feat: round discounts');
  github.push();
  github.origin.git('gc', '--quiet', '--prune=now');
  const run = await runAction(github, { pull, inputs, action: 'synchronize' });
  expect(run.report).toMatchObject({ result: 'pass', head: repo.sha() });
});

// https://github.com/gitleaks/gitleaks-action/issues/187
it('finds a secret in commit 31', async () => {
  const repo = shop();
  for (let n = 2; n <= 30; n++) repo.commit(`feat: add step ${n}`);
  repo.commit('feat: notify the team', LEAK);
  const { github, pull } = await propose(repo);
  expect(failing(await runAction(github, { pull }))).toEqual(['secrets']);
});

// https://github.com/slint-ui/slint/pull/12034
it("checks only what a fork's branch changes", async () => {
  const typo = ['rec', 'ieve'].join('');
  const repo = shop({ 'old.md': `We ${typo} it.\n` }, { 'new.md': `You ${typo} it.\n` });
  const { github, pull } = await propose(repo, { fork: true });
  const { report } = await runAction(github, { pull });
  const typos = report.findings.filter(({ rule }) => rule.startsWith('spelling/'));
  expect(typos.map(({ path }) => path)).toEqual(['new.md']);
});

// https://github.com/reviewdog/reviewdog/issues/2150
it('reads a diff of 301 files and over 20,000 lines to its end', async () => {
  const lines = (n: number) => `export const value${n} = ${n};\n`.repeat(70);
  const files = Array.from({ length: 300 }, (_, n) => [`lib/${n}.js`, lines(n)]);
  const { github, pull } = await propose(shop({}, { ...Object.fromEntries(files), ...LEAK }));
  expect(checkOf(await runAction(github, { pull }), 'secrets')?.status).toBe('failed');
});
