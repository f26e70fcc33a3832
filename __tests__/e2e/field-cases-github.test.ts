import { expect, it } from 'vitest';
import { shop } from '../forges/github/connected.js';
import { runAction } from '../support/runner.js';

const title = 'feat: add coupons';

// https://github.com/actions/labeler/issues/908
it('keeps a label that a person adds during the run', async () => {
  const github = await shop();
  const pull = github.openPull({ title });
  github.before('POST /issues/1/labels', () => github.label(pull, 'urgent'));
  const run = await runAction(github, { pull });
  expect(pull.labels).toEqual(['urgent', 'enhancement']);
  expect(JSON.parse(run.outputs.labels ?? '')).toEqual(pull.labels);
});

// https://github.com/career-ops-hq/career-ops/issues/259
it("checks a fork's pull request, skips the writes, and shows them in the summary", async () => {
  const github = await shop();
  const pull = github.openPull({ title, fork: true });
  const run = await runAction(github, { pull });
  expect([run.code, pull.body, pull.labels]).toEqual([0, null, []]);
  expect(run.annotations.filter(({ level }) => level !== 'notice')).toEqual([]);
  expect(run.summary).toContain('read-only token');
  expect(run.summary).toContain('Labels to add: `enhancement`');
  expect(run.summary).toContain('## Summary');
});

// https://github.com/peter-evans/create-pull-request/issues/3656
it('keeps notes that the author saves while the run is under way', async () => {
  const github = await shop();
  const pull = github.openPull({ title });
  await runAction(github, { pull });
  github.clone.commit('feat: let coupons expire', { 'src/expiry.js': 'export const days = 30;\n' });
  github.before('GET /labels', () => {
    pull.body = `Ask Finance first.\r\n\r\n${pull.body}`;
  });
  await runAction(github, { pull, action: 'synchronize' });
  expect(pull.body).toMatch(/^Ask Finance first\.\r\n/);
  expect(pull.body).toMatch(/let coupons expire/i);
  expect(pull.title).toBe(title);
});
