import { describe, expect, it } from 'vitest';
import type { ApplyOptions } from '../../../src/core/forge.js';
import { NO_LABEL_CHANGES, type Plan } from '../../../src/core/plan.js';
import { apiCalls, apiWrites, type PullOptions } from '../../stand-in/stand-in.js';
import { type Permissions, readOnly, WRITE_ALL } from '../../stand-in/tokens.js';
import { connected, shop } from './connected.js';

const append = (line: string) => (body: string) => (body.includes(line) ? body : `${body}${line}`);

const PLAN: Plan = {
  body: append('[summary]'),
  labels: {
    create: [],
    add: ['enhancement'],
    remove: ['bug'],
    record:
      (added, failed = []) =>
      (body) =>
        append(added.map((name) => `[${name}]`).join(''))(body.replace(`[${failed[0]}]`, '')),
  },
};

/** A pull request as a run read it, before its checks. */
async function checked(options: Partial<PullOptions> = {}, permissions: Permissions = WRITE_ALL) {
  const server = await shop();
  const record = server.openPull({ title: 'feat: add coupons', labels: ['bug'], ...options });
  const github = connected(server, { permissions });
  const pull = await github.pull(1);
  server.requests.length = 0;
  const apply = (plan = PLAN, how: ApplyOptions = { dryRun: false }) =>
    github.apply(pull, plan, how);
  return { server, record, apply };
}

describe('applying a plan', () => {
  it('writes the title, the body and single labels', async () => {
    const { record, apply } = await checked();
    const title = 'feat: add gift coupons';
    expect(await apply({ ...PLAN, title })).toEqual({
      violations: [],
      operation: 'updated',
      title,
      labels: ['enhancement'],
    });
    expect(record).toMatchObject({
      title,
      body: '[summary][enhancement]',
      labels: ['enhancement'],
    });
  });

  it('makes no call when nothing would change', async () => {
    const { server, apply } = await checked({ body: '[summary]', labels: ['Enhancement'] });
    expect((await apply()).operation).toBe('unchanged');
    expect(server.requests).toEqual([]);
  });

  it('makes no call in a dry run, and says what it would write', async () => {
    const { server, apply } = await checked();
    expect(await apply(PLAN, { dryRun: true })).toMatchObject({
      operation: 'none',
      labels: ['enhancement'],
      unwritten: {
        body: '[summary][enhancement]',
        addLabels: ['enhancement'],
        removeLabels: ['bug'],
      },
    });
    expect(server.requests).toEqual([]);
  });

  it('does not claim a label that a person added meanwhile', async () => {
    const { server, record, apply } = await checked();
    server.label(record, 'enhancement');
    await apply();
    expect(record.body).toBe('[summary]');
  });

  it.each(['DELETE /issues/1/labels/bug', 'PATCH /pulls/1'])(
    'keeps what a person typed during a failed %s',
    async (call) => {
      const { server, record, apply } = await checked();
      server.before(call, () => Object.assign(record, { body: 'Mine.' }));
      server.fail(call, 502);
      await apply();
      expect(record.body).toBe('Mine.[summary][enhancement]');
    },
  );

  it('writes once when the reply to a new title is lost', async () => {
    const { server, apply } = await checked();
    server.fail('PATCH /pulls/1', 'lost-reply');
    const applied = await apply({ title: 'feat: add gifts', labels: NO_LABEL_CHANGES });
    expect(applied).toMatchObject({ operation: 'updated', violations: [] });
    expect(apiWrites(server.requests)).toEqual(['PATCH /pulls/1']);
  });

  it.each([
    ['A newer commit', { headSha: 'f'.repeat(40) }],
    ['The title', { title: 'fix: mend coupons' }],
    ['The base', { base: 'release' }],
  ])('writes nothing to a pull request that moved: %s', async (what, change) => {
    const { server, record, apply } = await checked();
    Object.assign(record, change);
    expect(await apply()).toMatchObject({
      operation: 'none',
      violations: [{ rule: 'run/superseded', message: expect.stringContaining(what) }],
      unwritten: { addLabels: ['enhancement'] },
    });
    expect(apiCalls(server.requests)).toEqual(['GET /pulls/1']);
  });
});

describe('a write that fails', () => {
  it('does not stop the others, and a label that was not added is not recorded', async () => {
    const { server, record, apply } = await checked();
    server.fail('POST /issues/1/labels', 500, Infinity);
    expect(await apply()).toMatchObject({
      operation: 'updated',
      violations: [{ rule: 'run/write-failed', atMost: 'warning' }],
      unwritten: { body: undefined, addLabels: ['enhancement'], removeLabels: [] },
    });
    expect(record).toMatchObject({ body: '[summary]', labels: [] });
  });

  it('adds the labels that exist when one cannot be created', async () => {
    const { record, apply } = await checked({ labels: [] }, { 'pull-requests': 'write' });
    const create = [{ name: 'size: S', color: '00ff00' }];
    const applied = await apply({ labels: { create, add: ['size: S', 'bug'], remove: [] } });
    expect(applied.violations).toMatchObject([{ fix: expect.stringContaining('issues: write') }]);
    expect(record.labels).toEqual(['bug']);
  });

  it('names a missing permission once', async () => {
    const { apply } = await checked({}, readOnly(WRITE_ALL));
    expect((await apply()).violations).toMatchObject([
      { rule: 'run/write-failed', fix: expect.stringContaining('pull-requests: write') },
    ]);
  });

  it('is expected of a fork on pull_request, and tried only once', async () => {
    const { server, apply } = await checked({ fork: true }, readOnly(WRITE_ALL));
    expect((await apply()).violations).toMatchObject([{ rule: 'run/read-only' }]);
    expect(apiWrites(server.requests)).toHaveLength(1);
  });

  it('is not blamed on the fork on pull_request_target', async () => {
    const { apply } = await checked({ fork: true }, readOnly(WRITE_ALL));
    const { violations } = await apply(PLAN, { dryRun: false, event: 'pull_request_target' });
    expect(violations).toMatchObject([{ rule: 'run/write-failed' }]);
  });
});
