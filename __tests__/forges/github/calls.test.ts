import { describe, expect, it } from 'vitest';
import { addLabels, removeLabel } from '../../../src/forges/github/calls/labels.js';
import { apiCalls } from '../../stand-in/stand-in.js';
import { apiOf, connected, shop } from './connected.js';

const title = 'feat: add coupons';
const coupons = { head: 'feat/coupons', base: 'main', title, body: '', draft: true };

describe('pull requests', () => {
  it('reads a missing body as empty, and tells a fork', async () => {
    const server = await shop();
    server.openPull({ title, body: null, fork: true });
    expect(await connected(server).pull(1)).toMatchObject({ body: '', fork: true });
  });

  it("lists a branch's own, and not those of a fork's branch of the same name", async () => {
    const server = await shop();
    server.openPull({ title });
    server.clone.branch('theirs').commit('feat: add vouchers');
    server.openPull({ title, head: 'feat/coupons', fork: 'theirs' });
    const pulls = await connected(server).pulls({ state: 'open', head: 'feat/coupons' });
    expect(pulls.map(({ number }) => number)).toEqual([1]);
  });

  it.each([
    ['drafts-unsupported', { drafts: false }, coupons],
    ['pulls-forbidden', { actionsMayOpenPulls: false }, coupons],
    ['blocked', { archived: true }, coupons],
    ['invalid', {}, { ...coupons, head: 'main', base: 'feat/coupons' }],
    ['invalid', {}, { ...coupons, title: 'x'.repeat(257) }],
  ])('refuses to open one as %s', async (kind, settings, pull) => {
    const server = await shop(settings);
    await expect(connected(server).open(pull)).rejects.toMatchObject({ kind });
  });

  it('keeps the good reviewers when some are refused', async () => {
    const server = await shop();
    const pull = server.openPull({ title });
    const names = ['@hubot', 'nobody', 'acme/core', 'octocat'];
    expect(await connected(server).requestReviews(1, names)).toEqual([
      { name: 'nobody', reason: expect.stringContaining('collaborators') },
      { name: 'octocat', reason: 'Review cannot be requested from pull request author.' },
    ]);
    expect(pull.reviewers).toEqual(['hubot', 'acme/core']);
  });

  it('notices an assignee that GitHub left out', async () => {
    const server = await shop();
    server.openPull({ title });
    expect(await connected(server).assign(1, ['HUBOT', 'nobody'])).toEqual(['nobody']);
  });

  it.each(['kind/bug', 'c# & .net?', '50% done', '🐛 bug', 'type: {x}'])(
    'removes the label %s',
    async (label) => {
      const server = await shop();
      const pull = server.openPull({ title, labels: [label, 'urgent'] });
      await removeLabel(apiOf(server), 1, label);
      expect(pull.labels).toEqual(['urgent']);
    },
  );
});

describe('a 403', () => {
  it.each([
    ['Resource not accessible by integration', 'Add "pull-requests: write" to the permissions'],
    [
      'Resource not accessible by personal access token',
      'Give the personal access token "pull-requests: write"',
    ],
    ['You do not have permission to create labels on this repository.', '"issues: write"'],
    ['Repository was archived so is read-only.', 'Unarchive'],
    ['Resource protected by organization SAML enforcement.', 'single sign-on'],
    ['The `acme` organization has an IP allow list enabled.', 'IP allow list'],
    ['Unable to create comment because issue is locked.', 'Unlock'],
  ])('that says "%s" names its own remedy', async (message, fix) => {
    const server = await shop();
    server.fail(/^POST/, { status: 403, body: { message } });
    await expect(addLabels(apiOf(server), 1, ['bug'])).rejects.toMatchObject({
      message: expect.stringContaining(message.replace(/\.$/, '')),
      fix: expect.stringContaining(fix),
    });
  });
});

describe('the lookups', () => {
  it('reads every page of a list, once', async () => {
    const labels = Array.from({ length: 250 }, (_, index) => `area-${index}`);
    const server = await shop({ labels });
    const lookups = connected(server);
    expect(await Promise.all([lookups.labels(), lookups.labels()])).toEqual([labels, labels]);
    expect(server.requests).toHaveLength(3);
  });

  it.each([false, true])('pages through review threads (enterprise: %s)', async (enterprise) => {
    const server = await shop({ enterprise });
    const resolved = Array.from({ length: 120 }, () => ({ path: 'a.js', resolved: true }));
    server.openPull({ title, threads: [...resolved, { path: 'b.js', line: 3 }] });
    const threads = await connected(server).unresolvedThreads(1);
    expect(threads).toEqual([{ path: 'b.js', line: 3, outdated: false }]);
  });

  it('tells issues from pull requests, and knows no deleted or unknown one', async () => {
    const server = await shop();
    server.addIssue({ title: 'Coupons' });
    server.addIssue({ title: 'Spam', state: 'deleted' });
    server.openPull({ title });
    const lookups = connected(server);
    const issues = await Promise.all([1, 2, 3, 4].map((number) => lookups.issue(number)));
    expect(issues.map((issue) => issue?.isPullRequest)).toEqual([
      false,
      undefined,
      true,
      undefined,
    ]);
    expect(await lookups.openIssues()).toMatchObject([{ title: 'Coupons' }]);
  });

  it('says who added and removed labels', async () => {
    const server = await shop();
    const pull = server.openPull({ title });
    server.label(pull, 'bug', 'github-actions[bot]');
    server.unlabel(pull, 'bug', 'hubot');
    expect(await connected(server).labelEvents(1)).toEqual([
      { label: 'bug', action: 'added', actor: 'github-actions[bot]', byBot: true },
      { label: 'bug', action: 'removed', actor: 'hubot', byBot: false },
    ]);
  });

  it('finds the merged pull requests of a branch, and not the closed ones', async () => {
    const server = await shop();
    const { headSha } = server.openPull({ title, state: 'merged' });
    server.openPull({ title, state: 'closed' });
    expect(await connected(server).mergedFrom('feat/coupons')).toEqual([
      { number: 1, headSha, into: 'main' },
    ]);
  });

  it("finds the owner's template where GitHub looks first, in any case", async () => {
    const ownerFiles = {
      'docs/pull_request_template.md': 'last',
      '.github/Pull_Request_Template.md': '\ufeff## What\r\n',
    };
    expect(await connected(await shop({ ownerFiles })).ownerTemplate()).toBe('## What\n');
  });

  it('spends one call on an owner with no .github repository', async () => {
    const server = await shop();
    expect(await connected(server).ownerTemplate()).toBeUndefined();
    expect(apiCalls(server.requests)).toHaveLength(1);
  });
});

it('reads a file whose name needs escaping', async () => {
  const server = await shop();
  server.clone.commit('ci: add a config', { 'c# 100%/ship é.yml': 'rules: {}' });
  server.push();
  const forge = connected(server);
  expect(await forge.file('c# 100%/ship é.yml', 'feat/coupons')).toBe('rules: {}');
  expect(await forge.file('c# 100%/ship é.yml', 'main')).toBeUndefined();
});

it("knows a person's token from a workflow's", async () => {
  const server = await shop();
  expect(await connected(server, { login: 'hubot' }).viewer()).toBe('hubot');
  expect(await connected(server).viewer()).toBeUndefined();
});
