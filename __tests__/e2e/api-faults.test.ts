import { describe, expect, it } from 'vitest';
import { shop } from '../forges/github/connected.js';
import { type Fault, primaryLimit } from '../stand-in/faults.js';
import { PROXIED_HOST, proxyTo } from '../stand-in/proxy.js';
import type { PullOptions } from '../stand-in/stand-in.js';
import { type ActionRun, runAction } from '../support/runner.js';

async function opened(
  options: Partial<PullOptions> = {},
  settings: Parameters<typeof shop>[0] = {},
) {
  const github = await shop(settings);
  return { github, pull: github.openPull({ title: 'feat: add coupons', ...options }) };
}

/** What the run says about itself, rather than about the pull request. */
function troubles({ report }: ActionRun) {
  return report.findings.filter(({ rule }) => rule.startsWith('run/'));
}

describe('a read-only token', () => {
  it("still fails a fork's pull request that breaks a rule", async () => {
    const { github, pull } = await opened({ title: 'Added coupons.', fork: true });
    const run = await runAction(github, { pull });
    expect([run.code, run.outputs.result]).toEqual([1, 'fail']);
    expect(run.report.checks).toContainEqual({ group: 'secrets', status: 'passed' });
  });

  it("passes Dependabot's pull request, and names the permission that would label it", async () => {
    const { github, pull } = await opened({ author: 'dependabot[bot]', body: 'Bumps coupons.' });
    const run = await runAction(github, { pull });
    expect(run.code).toBe(0);
    expect(troubles(run)).toMatchObject([
      {
        rule: 'run/read-only',
        severity: 'notice',
        fix: expect.stringContaining('pull-requests: write'),
      },
    ]);
    expect(run.summary).toContain('Labels to add: `enhancement`');
  });
});

describe('a write that fails', () => {
  it.each([
    ['POST /issues/1/labels', 'Labels to add: `enhancement`'],
    ['PATCH /pulls/1', '## Summary'],
  ])('leaves the verdict alone whatever the config says: %s', async (call, meant) => {
    const { github, pull } = await opened();
    github.fail(call, 500, Infinity);
    const inputs = { settings: 'rules: { run/write-failed: error }' };
    const run = await runAction(github, { pull, inputs });
    expect([run.code, run.outputs.result]).toEqual([0, 'pass']);
    expect(troubles(run)).toMatchObject([{ rule: 'run/write-failed', severity: 'warning' }]);
    expect(run.writes.filter((write) => write === call)).toHaveLength(4);
    expect(run.summary).toContain(meant);
  });
});

describe('a passing fault', () => {
  it.each<Fault>([502, 'drop', 'cut', 'lost-reply', 'rate-limit', 'secondary-rate-limit'])(
    'is ridden out on a read and on each write: %s',
    async (fault) => {
      const { github, pull } = await opened();
      for (const call of ['GET /pulls/1', 'POST /issues/1/labels', 'PATCH /pulls/1'])
        github.fail(call, fault);
      const run = await runAction(github, { pull });
      expect([run.code, run.outputs.operation, troubles(run)]).toEqual([0, 'updated', []]);
      expect(run.stdout).toContain('Trying again in');
      expect(pull.labelEvents).toMatchObject([{ label: 'enhancement' }]);
      expect(pull.body?.match(/## Summary/g)).toHaveLength(1);
    },
  );

  it('ends a request that is never answered, and makes it again', async () => {
    const { github, pull } = await opened();
    github.fail('GET /pulls/1', 'hang');
    const run = await runAction(github, { pull });
    expect(run.code).toBe(0);
    expect(run.stdout).toContain('no answer within 15 s');
  });
});

describe('a pull request that cannot be read', () => {
  it.each<[string, Fault, number]>([
    ['HTTP 503', 503, 4],
    ['rate limit', primaryLimit(3000), 1],
    ['does not accept the token', { status: 401, body: { message: 'Bad credentials' } }, 1],
  ])('fails the check, unjudged: %s', async (cause, fault, attempts) => {
    const { github, pull } = await opened();
    github.fail('GET /pulls/1', fault, Infinity);
    const run = await runAction(github, { pull });
    expect([run.code, run.outputs.result, run.calls.length]).toEqual([1, 'fail', attempts]);
    expect(troubles(run)).toMatchObject([
      { severity: 'error', message: expect.stringContaining(cause) },
    ]);
    expect(run.stdout + run.summary).not.toMatch(/\n\s+at /);
  });
});

describe('a lookup that a writer cannot make', () => {
  it.each([/^GET \/labels/, /\.github/])('does not fail the check: %s', async (call) => {
    const { github, pull } = await opened();
    github.fail(call, 500, Infinity);
    const run = await runAction(github, { pull });
    expect([run.code, run.outputs.result]).toEqual([0, 'pass']);
  });
});

describe('each 403', () => {
  it('asks for pull-requests: read when the pull request cannot be read', async () => {
    const { github, pull } = await opened();
    const run = await runAction(github, { pull, permissions: { contents: 'read' } });
    expect(run.code).toBe(1);
    expect(troubles(run)).toMatchObject([{ fix: expect.stringContaining('pull-requests: read') }]);
  });

  it('asks for pull-requests: write when a write is denied', async () => {
    const { github, pull } = await opened();
    const run = await runAction(github, {
      pull,
      permissions: { contents: 'read', 'pull-requests': 'read' },
    });
    expect(run.code).toBe(0);
    expect(troubles(run)).toMatchObject([
      { severity: 'warning', fix: expect.stringContaining('pull-requests: write') },
    ]);
  });

  it('asks for issues: write when a label cannot be created', async () => {
    const { github, pull } = await opened({}, { labels: [] });
    const run = await runAction(github, {
      pull,
      inputs: { settings: 'labels: { create: true }' },
      permissions: { contents: 'read', 'pull-requests': 'write' },
    });
    expect(troubles(run)).toMatchObject([{ fix: expect.stringContaining('issues: write') }]);
    expect(pull.body).toContain('## Summary');
  });

  it('blames no permission when the repository is archived', async () => {
    const { github, pull } = await opened({}, { archived: true });
    const run = await runAction(github, { pull });
    expect(troubles(run)).toMatchObject([{ fix: expect.stringContaining('Unarchive') }]);
  });
});

describe('GitHub Enterprise Server', () => {
  it('is called under /api/v3 and /api/graphql, and linked to by its own address', async () => {
    const { github, pull } = await opened(
      { threads: [{ path: 'src/coupons.js' }] },
      { enterprise: true },
    );
    const inputs = { settings: 'rules: { policy/unresolved-threads: warning }' };
    const run = await runAction(github, { pull, inputs });
    expect([run.code, run.outputs['pr-url']]).toEqual([0, `${github.url}/pull/1`]);
    expect(run.calls).toContain('POST ~/graphql');
    expect(run.report.findings.map(({ rule }) => rule)).toContain('policy/unresolved-threads');
    expect(pull.labels).toEqual(['enhancement']);
  });
});

describe('a proxy', () => {
  async function proxied(credentials: string) {
    const { github, pull } = await opened({}, { enterprise: true, hostname: PROXIED_HOST });
    const proxy = await proxyTo(github, 'runner:right');
    const env = { http_proxy: `http://${credentials}@${proxy.address}` };
    return { pull, proxy, run: await runAction(github, { pull, env }) };
  }

  it('carries the API calls and the fetch', async () => {
    const { pull, proxy, run } = await proxied('runner:right');
    expect([run.code, pull.labels]).toEqual([0, ['enhancement']]);
    expect(proxy.seen).toEqual(expect.arrayContaining(['CONNECT', 'POST']));
  });

  it('is named when it refuses, and nothing goes around it', async () => {
    const { run } = await proxied('runner:wrong');
    expect([run.code, run.requests]).toEqual([1, []]);
    expect(troubles(run)).toMatchObject([{ fix: expect.stringContaining('https_proxy') }]);
  });
});

describe('a rerun with nothing to change', () => {
  it.each([1, 3500])(
    'writes nothing and makes at most five calls, with %i files',
    async (files) => {
      const ownerFiles = { '.github/pull_request_template.md': '## What\n\n## Why\n' };
      const github = await shop({ ownerFiles });
      github.addIssue({ title: 'Coupons' });
      const paths = Array.from({ length: files }, (_, index) => `data/${index}.txt`);
      github.clone.commit(
        'feat: list coupons\n\nFixes #1',
        Object.fromEntries(paths.map((path) => [path, path])),
      );
      const pull = github.openPull({ title: 'feat: add coupons' });
      await runAction(github, { pull });
      const rerun = await runAction(github, { pull, action: 'edited' });
      expect([rerun.outputs.operation, rerun.writes]).toEqual(['unchanged', []]);
      expect(rerun.calls.length).toBeLessThanOrEqual(5);
    },
  );
});
