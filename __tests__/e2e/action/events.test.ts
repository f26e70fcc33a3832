import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Repo, tempFolder } from '../../support/repo.js';
import { runAction } from '../../support/runner.js';
import { checkOf, failing, findingOf, LEAK, LINTER, propose, shop, UNTIDY } from './shop.js';

describe('pull_request_target', () => {
  const event = 'pull_request_target';

  it("checks, describes and labels a fork's commits from a checkout of the base", async () => {
    const { github, pull } = await propose(shop({}, LEAK), { fork: true });
    const run = await runAction(github, { event, pull });
    expect(failing(run)).toEqual(['secrets']);
    expect(findingOf(run, 'run/checkout')).toBeUndefined();
    expect(pull.labels).toEqual(['enhancement']);
  });

  it("runs no command, even when the fork's code is checked out", async () => {
    const { github, pull } = await propose(shop(), { fork: true });
    const inputs = { settings: 'commands: { lint: touch ran }' };
    const run = await runAction(github, { event, pull, inputs, checkout: { ref: pull.headSha } });
    expect(existsSync(join(run.workspace.path, 'ran'))).toBe(false);
    expect(checkOf(run, 'lint')).toMatchObject({
      status: 'skipped',
      reason: expect.stringContaining(event),
    });
  });
});

describe('merge_group', () => {
  const event = 'merge_group';

  it('checks the files, skips what needs a pull request, and calls no API', async () => {
    const { github, pull } = await propose(shop(LINTER), { title: 'not conventional' });
    const run = await runAction(github, { event, pull });
    expect(run.outputs).toMatchObject({ result: 'pass', operation: 'none', 'pr-number': '' });
    const passed = run.report.checks.filter(({ status }) => status === 'passed');
    expect(passed.map(({ group }) => group)).toEqual(['secrets', 'lint', 'spelling']);
    expect(checkOf(run, 'title')?.reason).toContain('merge group');
    expect(run.calls).toEqual([]);
  });

  it('fails on a secret or a lint error', async () => {
    const { github, pull } = await propose(shop(LINTER, { ...LEAK, ...UNTIDY }));
    expect(failing(await runAction(github, { event, pull }))).toEqual(['lint', 'secrets']);
  });

  it('does not blame an entry for the one ahead of it', async () => {
    const { repo, github, pull: ahead } = await propose(shop({}, LEAK));
    repo.branch('docs/usage', 'main').commit('docs: explain usage', { 'USAGE.md': 'Use it.\n' });
    const pull = github.openPull({ title: 'docs: explain usage' });
    const run = await runAction(github, { event, pull, ahead: [ahead] });
    expect(run.report).toMatchObject({
      result: 'pass',
      base: github.origin.sha(`${run.report.head}^1`),
    });
  });
});

describe('a pull request that is no longer open', () => {
  it('is judged but not written to when closed', async () => {
    const { github, pull } = await propose(shop({}, LEAK));
    pull.state = 'closed';
    const run = await runAction(github, { pull, action: 'edited' });
    expect(failing(run)).toEqual(['secrets']);
    expect(run.writes).toEqual([]);
  });

  it('has every check skipped when merged', async () => {
    const { github, pull } = await propose(shop());
    pull.state = 'merged';
    const run = await runAction(github, { pull, action: 'edited' });
    expect(run.outputs).toMatchObject({ result: 'pass', operation: 'none', type: 'feat' });
    expect(checkOf(run, 'secrets')?.reason).toContain('already merged');
    expect(run.writes).toEqual([]);
  });
});

describe('a run that cannot start', () => {
  it('names an unsupported event and the supported ones', async () => {
    const { github } = await propose(shop());
    const run = await runAction(github, { event: 'push' });
    expect(run.code).toBe(1);
    expect(findingOf(run, 'run/failed')).toMatchObject({
      message: expect.stringContaining('the push event'),
      fix: expect.stringContaining('pull_request, pull_request_target, merge_group'),
    });
    expect(run.requests).toEqual([]);
  });

  it('does not pass when its process ends before there is a verdict', async () => {
    const { github, pull } = await propose(shop());
    const { path } = new Repo(tempFolder()).write({
      'end.cjs': 'setImmediate(() => process.exit());',
    });
    const env = { NODE_OPTIONS: `--require=${join(path, 'end.cjs')}` };
    expect((await runAction(github, { pull, env })).code).toBe(1);
  });

  it('says which variable is missing outside a workflow', async () => {
    const { github, pull } = await propose(shop());
    const run = await runAction(github, { pull, env: { GITHUB_EVENT_PATH: '' } });
    expect(run.annotations[0]?.message).toContain('GITHUB_EVENT_PATH is not set');
  });
});

it.each([
  [{ base: { ref: { from: 'develop' } } }, 'lint, format', 'warning'],
  [{ base: { ref: { from: 'develop' } } }, '', undefined],
  [{ title: { from: 'Add coupons' } }, 'lint, format', undefined],
])(
  'after the edit %j, a job that skips "%s" tells of stale commands: %s',
  async (changes, skip, severity) => {
    const { github, pull } = await propose(shop());
    const run = await runAction(github, { pull, action: 'edited', changes, inputs: { skip } });
    const finding = run.report.findings.find(({ rule }) => rule === 'run/new-base');
    expect([run.code, finding?.severity]).toEqual([0, severity]);
  },
);
