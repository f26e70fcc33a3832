import { expect, it } from 'vitest';
import { runAction } from '../../support/runner.js';
import { advanceBase, failing, findingOf, LEAK, propose, shop } from './shop.js';

const PATH = '.github/pr-ship.yml';
const BROKEN = { [PATH]: 'titel:\n  preset: plain\n' };
const PLAIN = { [PATH]: 'title:\n  preset: plain\n' };

it('does not let a pull request loosen its own rules', async () => {
  const { github, pull } = await propose(shop({}, { ...LEAK, [PATH]: 'rules: { secrets: off }' }));
  expect(failing(await runAction(github, { pull }))).toEqual(['secrets']);
});

it("uses the config at the base's tip, though the branch is older", async () => {
  const repo = shop();
  advanceBase(repo, PLAIN);
  const { github, pull } = await propose(repo, { title: 'Add coupons' });
  expect(failing(await runAction(github, { pull }))).toEqual([]);
});

it('lays inline settings over the file', async () => {
  const { github, pull } = await propose(shop(PLAIN), { title: 'FEAT: add coupons' });
  const inputs = { settings: 'title: { preset: upper }' };
  expect(failing(await runAction(github, { pull, inputs }))).toEqual([]);
});

it('keeps a broken config from landing', async () => {
  const { github, pull } = await propose(shop({}, BROKEN));
  const run = await runAction(github, { pull });
  expect(run.code).toBe(1);
  expect(findingOf(run, 'run/config')).toMatchObject({ path: PATH, line: 1 });
});

it('fails on a broken base, naming the file and the key', async () => {
  const { github, pull } = await propose(shop(BROKEN));
  const run = await runAction(github, { pull });
  expect(run.code).toBe(1);
  expect(findingOf(run, 'run/config')?.message).toMatch(/pr-ship\.yml.*titel|titel.*pr-ship\.yml/);
});

it('lets a pull request mend a broken base', async () => {
  const { github, pull } = await propose(shop(BROKEN, PLAIN));
  expect((await runAction(github, { pull })).code).toBe(0);
});

it('fails when a config that the user named is missing', async () => {
  const { github, pull } = await propose(shop());
  const run = await runAction(github, { pull, inputs: { config: 'ci/rules.yml' } });
  expect(run.code).toBe(1);
  expect(findingOf(run, 'run/config')?.message).toContain('ci/rules.yml');
});
