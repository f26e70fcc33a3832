import { mkdirSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type Files, tempFolder } from '../../support/repo.js';
import { Job, runAction } from '../../support/runner.js';
import { dispatch } from '../../support/ship.js';
import { withSmallTools } from '../../support/small-tools.js';
import { scripts } from '../../support/stacks.js';
import {
  checkOf,
  errorsOf,
  failing,
  findingOf,
  LINTER,
  propose,
  shop,
  snapshot,
  UNTIDY,
} from './shop.js';

describe('when GitHub serves the test merge of the previous head', () => {
  async function stale(base: Files, first: Files, second: Files, inputs = {}) {
    const { repo, github, pull } = await propose(shop(base, first));
    const previous = pull.mergeSha;
    repo.write(second).git('add', '--all');
    repo.git('commit', '--amend', '--no-edit');
    github.push();
    pull.mergeSha = previous;
    const job = new Job(github, { pull, action: 'synchronize', inputs });
    withSmallTools(job.workspace);
    return job;
  }
  const flake8 = { 'package.json': scripts({ lint: 'flake8 .' }), 'a.py': 'bad 1\n' };

  it('the head is linted with what the job installed, and the checkout is untouched', async () => {
    const job = await stale(flake8, {}, { 'a.py': 'bad 1\nok\nbad 2\n' });
    const before = snapshot(job.workspace);
    expect(errorsOf(await job.start())).toEqual(['lint/command a.py:3']);
    expect(snapshot(job.workspace)).toEqual(before);
  });

  it('a head that mends the previous one passes', async () => {
    const run = await (await stale(LINTER, UNTIDY, { 'src/untidy.js': null })).start();
    expect([run.code, checkOf(run, 'lint')?.status]).toEqual([0, 'passed']);
    expect(findingOf(run, 'run/checkout')?.message).toContain('a copy');
  });

  it('a command that goes to GITHUB_WORKSPACE finds the head there', async () => {
    const settings = `commands: { lint: 'test ! -e "$GITHUB_WORKSPACE/src/untidy.js"' }`;
    expect(failing(await (await stale({}, {}, UNTIDY, { settings })).start())).toEqual(['lint']);
  });

  it('what was installed from another lockfile is not used', async () => {
    const inputs = { settings: 'commands: { lint: test ! -e node_modules }' };
    const job = await stale({}, {}, { 'package-lock.json': '{}\n' }, inputs);
    expect(checkOf(await job.start(), 'lint')?.status).toBe('passed');
  });
});

describe("a checkout that is not of the pull request's code", () => {
  const checkout = { ref: 'refs/heads/main' };

  it.each([{}, { only: 'lint' }, { only: 'test', settings: 'commands: { test: "true" }' }])(
    'fails, and runs none of it (%j)',
    async (inputs) => {
      const { github, pull } = await propose(shop(LINTER, UNTIDY));
      const run = await runAction(github, { pull, checkout, inputs });
      expect(errorsOf(run)).toEqual(['run/failed']);
      expect(run.report.checks.filter(({ command }) => command)).toEqual([]);
    },
  );

  it('fails for tests that only the config asks for', async () => {
    const { github, pull } = await propose(shop());
    const inputs = { skip: 'lint, format, spelling', settings: 'commands: { test: "true" }' };
    expect((await runAction(github, { pull, checkout, inputs })).code).toBe(1);
  });

  it('fails in a merge queue', async () => {
    const { github, pull } = await propose(shop(LINTER, UNTIDY));
    expect((await runAction(github, { event: 'merge_group', pull, checkout })).code).toBe(1);
  });

  it.each([{ skip: 'lint, format' }, { settings: 'rules: { lint: off, format: off }' }])(
    'is no matter to a job that runs no command (%j)',
    async (inputs) => {
      const { github, pull } = await propose(shop());
      const run = await runAction(github, { pull, checkout, inputs });
      expect(run.report.findings).toEqual([]);
    },
  );

  it('counts as none if an earlier job on the same runner left it', async () => {
    const { github, pull } = await propose(shop(LINTER, UNTIDY));
    const job = new Job(github, { pull, checkout });
    const yesterday = new Date(Date.now() - 86_400_000);
    for (const name of ['HEAD', 'FETCH_HEAD'])
      utimesSync(join(job.workspace.path, '.git', name), yesterday, yesterday);
    const run = await job.start();
    expect([run.code, checkOf(run, 'lint')?.status]).toEqual([0, 'skipped']);
  });
});

it('finds a checkout to a path that working-directory does not name', async () => {
  const { github, pull } = await propose(shop(LINTER, UNTIDY));
  const job = new Job(github, { pull });
  const aside = join(tempFolder(), 'app');
  renameSync(job.workspace.path, aside);
  mkdirSync(job.workspace.path);
  renameSync(aside, join(job.workspace.path, 'app'));
  expect(failing(await job.start())).toEqual(['lint']);
});

it('fails on a checkout that git cannot read', async () => {
  const { github, pull } = await propose(shop(LINTER, UNTIDY));
  const job = new Job(github, { pull });
  rmSync(join(job.workspace.path, '.git/objects'), { recursive: true });
  const run = await job.start();
  expect(run.code).toBe(1);
  expect(findingOf(run, 'run/checkout')?.message).toContain('git cannot read');
});

it('names the changed files that a sparse checkout keeps from the commands', async () => {
  const { github, pull } = await propose(shop(LINTER, UNTIDY));
  const run = await runAction(github, { pull, checkout: { sparse: ['.github'] } });
  expect(findingOf(run, 'run/checkout')?.message).toContain('src/untidy.js');
});

it('posts no status for a dispatch whose sparse checkout lacks changed files', async () => {
  const { github } = await propose(shop(LINTER, UNTIDY));
  const run = await dispatch(github, {}, { checkout: { sparse: ['.github'] } });
  expect([run.code, github.statuses]).toEqual([0, []]);
});

describe('a command group that only names, and that cannot run', () => {
  const inputs = { only: 'title, lint' };

  it.each(['pull_request', 'merge_group'] as const)(
    'fails with no checkout on %s',
    async (event) => {
      const { github, pull } = await propose(shop(LINTER, UNTIDY));
      const run = await runAction(github, { event, pull, inputs, checkout: false });
      expect(run.code).toBe(1);
      expect(findingOf(run, 'run/failed')?.message).toMatch(/names lint.*actions\/checkout/);
    },
  );

  it('fails on pull_request_target', async () => {
    const { github, pull } = await propose(shop(LINTER, UNTIDY));
    expect((await runAction(github, { event: 'pull_request_target', pull, inputs })).code).toBe(1);
  });

  it('opens nothing on workflow_dispatch', async () => {
    const { github } = await propose(shop(LINTER, UNTIDY));
    const run = await dispatch(github, inputs, { checkout: false });
    expect([run.code, run.writes]).toEqual([1, []]);
  });

  it('is a warning on workflow_run, which no pull request waits for', async () => {
    const { github, pull } = await propose(shop(LINTER, UNTIDY));
    const ci = github.addRun(pull, { name: 'CI' });
    const run = await runAction(github, { event: 'workflow_run', run: ci, inputs });
    expect([run.code, findingOf(run, 'run/failed')?.severity]).toEqual([0, 'warning']);
  });

  it("fails for the config's own spellchecker", async () => {
    const { github, pull } = await propose(shop());
    const inputs = { only: 'spelling', settings: 'commands: { spelling: "false" }' };
    expect((await runAction(github, { pull, inputs, checkout: false })).code).toBe(1);
  });

  it.each([
    ['the config has it off', { ...inputs, settings: 'rules: { lint: off }' }],
    ['the built-in spellchecker steps in', { only: 'spelling' }],
    ['it is not named', {}],
  ])('is no fault when %s', async (_, inputs) => {
    const { github, pull } = await propose(shop(LINTER, UNTIDY));
    expect((await runAction(github, { pull, inputs, checkout: false })).code).toBe(0);
  });
});
