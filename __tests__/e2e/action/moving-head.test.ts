import { expect, it } from 'vitest';
import { Job } from '../../support/runner.js';
import { failing, findingOf, LEAK, LINTER, propose, shop, UNTIDY } from './shop.js';

it('judges its own commit and writes nothing when a newer one was pushed first', async () => {
  const { repo, github, pull } = await propose(shop());
  const [job, own] = [new Job(github, { pull }), repo.sha()];
  repo.commit('feat: notify the team', LEAK);
  github.push();
  const run = await job.start();
  expect(run.report).toMatchObject({ result: 'pass', head: own });
  expect(findingOf(run, 'run/superseded')?.message).toContain(repo.sha().slice(0, 7));
  expect(run.writes).toEqual([]);
});

it('gives a commit no pass on the strength of the one that replaced it', async () => {
  const { repo, github, pull } = await propose(shop({}, LEAK));
  const job = new Job(github, { pull });
  repo.git('reset', '--hard', 'main');
  repo.commit('feat(cart): add coupons', { 'src/coupons.js': 'export {};\n' });
  github.push();
  const run = await job.start();
  expect(failing(run)).toEqual(['secrets']);
  expect(run.writes).toEqual([]);
});

it('judges the live head when its own commit is gone from the repository', async () => {
  const { repo, github, pull } = await propose(shop());
  const job = new Job(github, { pull, checkout: false });
  repo.git('commit', '--amend', '-m', 'feat(cart): accept coupons');
  github.push();
  github.origin.git('gc', '--quiet', '--prune=now');
  expect((await job.start()).report).toMatchObject({ result: 'pass', head: repo.sha() });
});

it('writes nothing when a force-push lands while the checks run', async () => {
  const { repo, github, pull } = await propose(shop());
  const own = repo.sha();
  github.before('GET /labels', () => {
    repo.git('commit', '--amend', '-m', 'fix(cart): mend coupons');
    github.push();
  });
  const run = await new Job(github, { pull }).start();
  expect(run.report.head).toBe(own);
  expect(findingOf(run, 'run/superseded')).toBeDefined();
  expect(run.writes).toEqual([]);
});

it('lints its own commit when a newer push was checked out in its place', async () => {
  const { repo, github, pull } = await propose(shop(LINTER, UNTIDY));
  const job = new Job(github, { pull });
  repo.commit('style: tidy up', { 'src/untidy.js': null });
  github.push();
  job.workspace.git('fetch', '--depth=1', github.origin.path, 'feat/coupons');
  job.workspace.checkout('FETCH_HEAD');
  const run = await job.start();
  expect(failing(run)).toEqual(['lint']);
});
