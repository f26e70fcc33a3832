import { expect, it } from 'vitest';
import { branchWith, event, filesAt } from './harness.js';

// https://github.com/actions/labeler/issues/908
it('names single labels to add and remove, and never one that a person added', async () => {
  const { add, remove } = await (await branchWith())({
    title: 'feat: add coupons',
    existing: ['bug', 'enhancement', 'urgent'],
    labels: ['bug', 'urgent'],
    body: '<!-- pr-ship:labels v1 ["bug"] -->',
    events: [event('added', 'bug'), event('added', 'urgent', 'ada')],
  });
  expect({ add, remove }).toEqual({ add: ['enhancement'], remove: ['bug'] });
});

// https://github.com/NVIDIA/nodewright/issues/553
it.each([
  [
    "app: [{ changed-files: [{ any-glob-to-any-file: ['app/**', '!app/cli/**'] }] }]",
    'all-globs-to-any-file',
  ],
  ["app: ['app/**', '!app/cli/**']", '"any:"'],
])('keeps the meaning of a negation that excludes nothing, and warns: %s', async (yaml, remedy) => {
  const on = async (path: string) =>
    (await branchWith({ base: { '.github/labeler.yml': yaml }, files: filesAt(path) }))({
      existing: ['app'],
    });
  expect(await on('docs/use.md')).toMatchObject({
    add: ['app'],
    violations: [{ rule: 'labels/labeler', fix: expect.stringContaining(remedy) }],
  });
  expect(await on('app/main.go')).toMatchObject({ add: ['app'], violations: [] });
});

// https://github.com/actions/labeler/pull/456
it('matches no file rule on an empty change, and still the branch and title', async () => {
  const yaml = [
    "old: [{ all: ['docs/**'] }]",
    "new: [{ changed-files: [{ all-globs-to-all-files: 'docs/**' }] }]",
    'main: [{ base-branch: main }]',
  ].join('\n');
  const plan = await branchWith({ base: { '.github/labeler.yml': yaml }, files: {} });
  const existing = ['old', 'new', 'main', 'bug', 'documentation', 'size/XS'];
  expect((await plan({ title: 'fix: mend x', existing })).add).toEqual(['bug', 'main']);
});

// https://github.com/release-drafter/release-drafter/issues/968
it('labels a pull request that has no body', async () => {
  const plan = await branchWith();
  const { add, record } = await plan({ title: 'fix: mend x', existing: ['bug'], body: undefined });
  expect(record?.(add)('')).toBe('<!-- pr-ship:labels v1 ["bug"] -->');
});
