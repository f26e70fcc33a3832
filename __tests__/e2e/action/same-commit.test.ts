import { describe, expect, it } from 'vitest';
import type { PullOptions } from '../../stand-in/stand-in.js';
import type { Files } from '../../support/repo.js';
import { Job, runAction } from '../../support/runner.js';
import { dispatch } from '../../support/ship.js';
import { advanceBase, errorsOf, findingOf, LEAK, LINTER, propose, shop, UNTIDY } from './shop.js';

const title = 'feat(cart): add coupons';
const inputs = { settings: 'rules: { run/same-commit: error }' };

/** #1 goes to `main`. #2 takes the same commit to `sandbox`, where anything goes. */
async function twoPulls(
  change: Files,
  first: Partial<PullOptions> = {},
  second: Partial<PullOptions> = {},
) {
  const repo = shop(LINTER, change);
  repo.branch('sandbox', 'main').commit('chore: relax', {
    '.github/pr-ship.yml': 'rules: { secrets: off, run/same-commit: off }\n',
  });
  repo.git('branch', 'feat/twin', 'feat/coupons');
  const { github, pull: strict } = await propose(repo.checkout('feat/coupons'), first);
  return { github, strict, pull: github.openPull({ title, base: 'sandbox', ...second }) };
}

describe.each([
  ['merged', {}],
  ['closed', {}],
  ['open', inputs],
] as const)('editing a pull request that is %s (%j)', (state, inputs) => {
  it.each([
    ['a secret', LEAK, {}, 'secrets/'],
    ['a lint error', UNTIDY, {}, 'lint/command'],
    ['its title', {}, { title: 'Added coupons.' }, 'title/'],
  ])(
    'gives no pass to an open one of the same commit that fails on %s',
    async (_, change, first, rule) => {
      const { github, pull, strict } = await twoPulls(change, first);
      pull.state = state;
      const run = await runAction(github, { pull, action: 'edited', inputs });
      expect(errorsOf(run)).toEqual(['run/same-commit']);
      expect(findingOf(run, 'run/same-commit')).toMatchObject({
        message: expect.stringContaining('#1'),
        detail: expect.stringContaining(rule),
      });
      expect([strict.body, strict.labels]).toEqual([null, []]);
    },
  );

  it('passes when the other one does', async () => {
    const { github, pull } = await twoPulls({});
    pull.state = state;
    expect((await runAction(github, { pull, action: 'edited', inputs })).code).toBe(0);
  });

  it('gives no pass while the other pull requests cannot be listed', async () => {
    const { github, pull } = await twoPulls({});
    pull.state = state;
    github.fail('GET /pulls', 403, Number.POSITIVE_INFINITY);
    expect((await runAction(github, { pull, inputs })).code).toBe(1);
  });
});

it('a closed pull request with a bad title does not block the one that replaced it', async () => {
  const { github, pull } = await twoPulls({}, {}, { title: 'Added coupons.' });
  pull.state = 'closed';
  expect((await runAction(github, { pull, action: 'edited' })).code).toBe(0);
});

it('a second name for the branch makes no difference', async () => {
  const { github, pull } = await twoPulls(LEAK, {}, { head: 'feat/twin' });
  expect(errorsOf(await runAction(github, { pull, inputs }))).toEqual(['run/same-commit']);
});

it('the other one is found behind a hundred newer ones', async () => {
  const { github, pull } = await twoPulls(LEAK);
  pull.state = 'merged';
  for (let n = 0; n < 100; n++)
    github.addPull({ title, head: `feat/${n}`, headSha: 'f'.repeat(40) });
  expect(errorsOf(await runAction(github, { pull }))).toEqual(['run/same-commit']);
});

it('a stranger cannot block a pull request by proposing its commit badly', async () => {
  const stranger = { title: 'Added coupons.', fork: true, head: 'feat/twin', author: 'mallory' };
  const { github, pull } = await twoPulls({}, stranger);
  expect((await runAction(github, { pull, inputs })).code).toBe(0);
});

describe('by default, an open pull request', () => {
  const warning = (text: string) => ({
    severity: 'warning',
    message: expect.stringContaining(text),
  });

  it("is only warned of a maintainer's mirror with a bad title", async () => {
    const repo = shop();
    repo.git('branch', 'ci/pr-1');
    const { github, pull } = await propose(repo, { fork: true, author: 'contributor' });
    github.openPull({ head: 'ci/pr-1', title: '[DO NOT MERGE] CI for #1', author: 'maintainer' });
    const run = await runAction(github, { pull });
    expect([run.code, findingOf(run, 'run/same-commit')]).toMatchObject([
      0,
      warning('#2 into main'),
    ]);
  });

  it("runs none of the other's commands, which would lack a generated file", async () => {
    const repo = shop({
      '.gitignore': 'gen\n',
      '.github/pr-ship.yml': 'commands: { lint: test -f gen/a.js }\n',
    });
    repo.git('branch', 'develop', 'main');
    const { github, pull } = await propose(repo);
    github.openPull({ title, base: 'develop' });
    const job = new Job(github, { pull, inputs: { only: 'title, lint' } });
    job.workspace.write({ 'gen/a.js': '' });
    expect((await job.start()).report.findings).toEqual([]);
  });

  it('is warned of one whose base lacks the config, by number and base', async () => {
    const repo = shop();
    repo.git('branch', 'release/1.x', 'main');
    advanceBase(repo, { 'ci/pr-ship.yml': 'rules: { spelling: off }\n' });
    const { github, pull } = await propose(repo);
    github.openPull({ title, base: 'release/1.x' });
    const run = await runAction(github, { pull, inputs: { config: 'ci/pr-ship.yml' } });
    expect([run.code, findingOf(run, 'run/same-commit')]).toMatchObject([
      0,
      warning('#2 into release/1.x'),
    ]);
  });

  it('is warned that the others cannot be listed', async () => {
    const { github, pull } = await propose(shop());
    github.fail('GET /pulls', 403, Number.POSITIVE_INFINITY);
    const run = await runAction(github, { pull });
    expect([run.code, findingOf(run, 'run/same-commit')]).toMatchObject([
      0,
      warning('not be listed'),
    ]);
  });
});

it("the run's own config can switch the rule off", async () => {
  const { github, pull } = await twoPulls(LEAK);
  const run = await runAction(github, { pull });
  expect([run.code, findingOf(run, 'run/same-commit')]).toEqual([0, undefined]);
});

it('a dispatch posts no status that would count for the other one', async () => {
  const { github } = await twoPulls(LEAK);
  const run = await dispatch(github, { base: 'sandbox' });
  expect([run.code, github.statuses]).toEqual([0, []]);
  expect(run.summary).toContain('#1 too');
});
