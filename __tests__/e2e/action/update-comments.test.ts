import { expect, it } from 'vitest';
import type { PullOptions } from '../../stand-in/stand-in.js';
import type { CheckoutOptions } from '../../support/runner/checkout.js';
import { Job, runAction } from '../../support/runner.js';
import { advanceBase, failing, findingOf, propose, SECRET, shop } from './shop.js';

const ON = 'describe:\n  update-comments: true\n';

/** Reviewed, and then rebased and amended in one force-push. */
async function amended(config = ON, options: Partial<PullOptions> = {}) {
  const scene = await propose(shop({ '.github/pr-ship.yml': config }), options);
  const { repo, github, pull } = scene;
  github.review(pull);
  advanceBase(repo, { 'src/tax.js': 'export const tax = 20;\n' });
  repo.git('rebase', '--quiet', 'main');
  repo.write({ 'src/coupons.js': 'export const discount = 5;\n' });
  repo.git('commit', '--quiet', '--all', '--amend', '--no-edit');
  return scene;
}

it.each<[string, CheckoutOptions | false]>([
  ['a shallow checkout', {}],
  ['a full checkout', { depth: 0 }],
  ['a partial checkout', { depth: 0, filter: 'blob:none' }],
  ['no checkout', false],
])('tells a force-push once, from %s', async (_, checkout) => {
  const { github, pull } = await amended();
  const job = new Job(github, { pull, checkout });
  expect(findingOf(await job.start(), 'describe/incomplete')).toBeUndefined();
  expect(pull.comments.map(({ body }) => body.match(/^- .*/gm))).toEqual([
    ['- `src/coupons.js`: +1 −1'],
  ]);
  const again = await job.start();
  expect(again.writes).toEqual([]);
  expect(again.calls.length).toBeLessThanOrEqual(5);
});

it('tells a commit that came before a merge of the base, with its secret redacted', async () => {
  const { repo, github, pull } = await propose(shop({ '.github/pr-ship.yml': ON }));
  github.review(pull);
  repo.commit(`fix: stop using ${SECRET}`, { 'src/cart.js': 'export default 1;\n' });
  advanceBase(repo, { 'src/tax.js': 'export const tax = 20;\n' });
  repo.git('merge', '--quiet', '--no-edit', 'main');
  await runAction(github, { pull });
  expect(pull.comments[0]?.body.match(/^- .*/gm)).toEqual([
    '- `src/cart.js`: +1 −1',
    `- ${repo.sha('HEAD^')} fix: stop using [redacted]`,
  ]);
});

it('asks GitHub nothing about reviews while the key is off', async () => {
  const { github, pull } = await amended('describe:\n  commits: false\n');
  const run = await runAction(github, { pull });
  expect(run.calls.filter((call) => /reviews|comments/.test(call))).toEqual([]);
});

it('only shows the comment in a dry run', async () => {
  const { github, pull } = await amended();
  const run = await runAction(github, { pull, inputs: { 'dry-run': 'true' } });
  expect(run.writes).toEqual([]);
  expect(run.summary).toContain('1 file changed since');
});

it('only shows it to a fork, and posts it on pull_request_target', async () => {
  const { github, pull } = await amended(ON, { fork: true });
  const run = await runAction(github, { pull });
  expect([run.code, pull.comments]).toEqual([0, []]);
  expect(run.summary).toContain('1 file changed since');
  const inputs = { only: 'describe' };
  await runAction(github, { pull, event: 'pull_request_target', inputs });
  expect(pull.comments).toHaveLength(1);
});

it('comments where another tool keeps the body', async () => {
  const body = 'Updates zod.\n\n<!--renovate-debug:e30=-->';
  const { github, pull } = await amended(ON, { body });
  await runAction(github, { pull });
  expect([pull.body, pull.comments.length]).toEqual([body, 1]);
});

it('still describes and passes when the reviews cannot be read, whatever the rule says', async () => {
  const { github, pull } = await amended(`${ON}rules:\n  describe/incomplete: error\n`);
  github.fail('GET /pulls/1/reviews', 422);
  const run = await runAction(github, { pull });
  expect(findingOf(run, 'describe/incomplete')?.message).toContain('Could not read the reviews');
  expect([run.code, failing(run)]).toEqual([0, []]);
  expect(pull.body).toContain('pr-ship:describe');
});
