import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Job, runAction } from '../../support/runner.js';
import {
  advanceBase,
  checkOf,
  failing,
  findingOf,
  LEAK,
  LINTER,
  propose,
  shop,
  UNTIDY,
} from './shop.js';

describe('a good pull request, with no config', () => {
  it('passes, is described and labelled, and sets every output', async () => {
    const { repo, github, pull } = await propose(shop(), { title: 'feat(cart)!: add coupons' });
    const run = await runAction(github, { pull });

    expect(run.code).toBe(0);
    expect(run.report).toMatchObject({ result: 'pass', base: repo.sha('main'), head: repo.sha() });
    expect(pull.body).toMatch(/## Summary.*coupons/s);
    expect(pull.labels).toEqual(['enhancement']);
    expect(run.outputs).toEqual({
      result: 'pass',
      operation: 'updated',
      'pr-number': '1',
      'pr-url': `${github.url}/pull/1`,
      title: 'feat(cart)!: add coupons',
      type: 'feat',
      scope: 'cart',
      breaking: 'true',
      labels: '["enhancement"]',
      report: expect.not.stringContaining(run.workspace.path),
      sarif: expect.not.stringContaining(run.workspace.path),
    });
    expect(checkOf(run, 'lint')).toMatchObject({ status: 'skipped', reason: expect.any(String) });
  });

  it('writes nothing the second time, in at most five calls', async () => {
    const { github, pull } = await propose(shop());
    await runAction(github, { pull });
    const again = await runAction(github, { pull });
    expect(again.outputs.operation).toBe('unchanged');
    expect(again.writes).toEqual([]);
    expect(again.calls.length).toBeLessThanOrEqual(5);
  });
});

describe('a bad pull request', () => {
  it('fails with every finding, in annotations, the log, the summary and SARIF', async () => {
    const repo = shop(LINTER, { ...LEAK, ...UNTIDY }).branch('My_Branch');
    const { github, pull } = await propose(repo, { title: 'Added coupons.' });
    const run = await runAction(github, { pull });

    expect(run.code).toBe(1);
    expect(run.outputs.result).toBe('fail');
    expect(failing(run)).toEqual(['branch', 'lint', 'secrets', 'title']);
    expect(run.annotations).toContainEqual(
      expect.objectContaining({ level: 'error', file: 'src/notify.js', line: '1' }),
    );
    expect(run.stdout).toContain('pr-ship failed');
    expect(run.summary).toMatch(/^## ❌ pr-ship failed.*\n\n### To fix/);
    expect(JSON.parse(readFileSync(run.outputs.sarif, 'utf8')).runs[0].results).not.toEqual([]);
  });

  it('passes with warnings alone', async () => {
    const repo = shop();
    repo.commit('fixup! feat(cart): add coupons', { 'src/coupons.js': 'export {};\n' });
    const { github, pull } = await propose(repo);
    const run = await runAction(github, { pull });
    expect(run.code).toBe(0);
    expect(run.annotations.map(({ level }) => level)).toContain('warning');
  });
});

describe('what is judged', () => {
  it("is the live title, not the payload's", async () => {
    const { github, pull } = await propose(shop(), { title: 'coupons' });
    const job = new Job(github, { pull });
    expect(failing(await job.start())).toEqual(['title']);
    pull.title = 'feat: add coupons';
    expect((await job.start()).outputs).toMatchObject({ result: 'pass', title: pull.title });
  });

  it("is the live base, not the payload's", async () => {
    const repo = shop({}, LEAK).branch('feat/expiry');
    repo.commit('feat: let coupons expire', { 'src/expiry.js': 'export {};\n' });
    const { github, pull } = await propose(repo, { base: 'feat/coupons' });
    const job = new Job(github, { pull });
    expect(failing(await job.start())).toEqual([]);
    pull.base = 'main';
    expect(failing(await job.start())).toEqual(['secrets']);
  });

  it('is nothing that the base holds, even when the base was merged in and moved on', async () => {
    const repo = shop();
    advanceBase(repo, LEAK);
    repo.git('merge', '--no-edit', 'main');
    const { github, pull } = await propose(repo);
    const tip = advanceBase(repo, { 'NEWS.md': 'News\n' });
    const run = await runAction(github, { pull });
    expect(run.report).toMatchObject({ result: 'pass', base: tip });
    expect(pull.body).not.toMatch(/notify|NEWS/);
  });

  it('includes a commit that a merge of the base hides from a shallow fetch', async () => {
    const repo = shop({}, LEAK);
    const leaked = repo.sha();
    repo.commit('fix: drop the token', { 'src/notify.js': null });
    advanceBase(repo, { 'NEWS.md': 'News\n' });
    repo.git('merge', '--no-edit', 'main');
    const { github, pull } = await propose(repo);
    const run = await runAction(github, { pull });
    expect(run.report.findings).toContainEqual(
      expect.objectContaining({ severity: 'error', commit: leaked }),
    );
  });
});

describe('inputs', () => {
  it('shows the plan and writes nothing on a dry run', async () => {
    const { github, pull } = await propose(shop());
    const run = await runAction(github, { pull, inputs: { 'dry-run': 'true' } });
    expect(run.writes).toEqual([]);
    expect(run.outputs).toMatchObject({ operation: 'none', labels: '["enhancement"]' });
    expect(run.summary).toMatch(/not written.*dry run.*enhancement.*## Summary/s);
  });

  it('runs what only and skip leave, and lists the rest as skipped', async () => {
    const { github, pull } = await propose(shop({}, LEAK), { title: 'coupons' });
    const run = await runAction(github, { pull, inputs: { only: 'title\nbranch', skip: 'title' } });
    expect(run.code).toBe(0);
    expect(run.report.checks.filter(({ status }) => status !== 'skipped')).toEqual([
      { group: 'branch', status: 'passed' },
    ]);
    expect(run.writes).toEqual([]);
  });

  it('passes a title once its repair is written, and not on a dry run', async () => {
    const { github, pull } = await propose(shop(), { title: 'feat:add coupons.' });
    const settings = 'title: { fix: true }';
    const dry = await runAction(github, { pull, inputs: { settings, 'dry-run': 'true' } });
    expect(failing(dry)).toEqual(['title']);
    const real = await runAction(github, { pull, inputs: { settings } });
    expect(real.outputs).toMatchObject({ result: 'pass', title: 'feat: add coupons' });
    expect(pull.title).toBe('feat: add coupons');
  });

  it.each([
    [{ 'dry-run': 'maybe' }, 'The dry-run input is "maybe"'],
    [{ 'working-directory': 'nowhere' }, '"nowhere" is not a folder of the checkout'],
    [{ 'working-directory': '..' }, '".." is not a folder of the checkout'],
  ])('fails on %j, and still sets the outputs', async (inputs, message) => {
    const { github, pull } = await propose(shop());
    const run = await runAction(github, { pull, inputs });
    expect(run.code).toBe(1);
    expect(findingOf(run, 'run/failed')?.message).toContain(message);
    expect(run.outputs).toMatchObject({ result: 'fail', operation: 'none', labels: '[]' });
    expect(run.writes).toEqual([]);
  });
});
