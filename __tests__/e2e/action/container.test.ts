import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Repo, tempFolder } from '../../support/repo.js';
import { type ActionOptions, Job } from '../../support/runner.js';
import { withSmallTools } from '../../support/small-tools.js';
import { scripts } from '../../support/stacks.js';
import { checkOf, errorsOf, propose, shop } from './shop.js';

/** Only root can give a folder away. Anyone else has git pretend that it happened. */
function inContainer(job: Job) {
  withSmallTools(job.workspace);
  if (process.getuid?.() === 0) execFileSync('chown', ['-R', '1001:1001', job.workspace.path]);
  else job.env.GIT_TEST_ASSUME_DIFFERENT_OWNER = '1';
  return job.start();
}

async function linting(lint: string, options: Partial<ActionOptions> = {}) {
  const base = { 'package.json': scripts({ lint }), 'a.py': 'bad 1\n' };
  const { github, pull } = await propose(shop(base, { 'a.py': 'bad 1\nok\nbad 2\n' }));
  return inContainer(new Job(github, { pull, inputs: { only: 'lint' }, ...options }));
}

describe('a workspace that belongs to another user', () => {
  it.each([1, 0])('is linted with git inside the task, and compared (depth %i)', async (depth) => {
    const run = await linting('git ls-files "*.py" | xargs flake8', { checkout: { depth } });
    expect(errorsOf(run)).toEqual(['lint/command a.py:3']);
  });

  it('is copied for a task that needs the base branch', async () => {
    const run = await linting('git diff --stat origin/main && flake8 .');
    expect(errorsOf(run)).toEqual(['lint/command a.py:3']);
  });

  it('lends to the copy of a dispatched branch', async () => {
    const base = { 'package.json': scripts({ lint: 'git ls-files "*.py" | xargs flake8' }) };
    const { github } = await propose(shop(base, { 'a.py': 'bad\n' }));
    const inputs = { branch: 'feat/coupons' };
    const job = new Job(github, { event: 'workflow_dispatch', ref: 'main', inputs });
    expect(errorsOf(await inContainer(job))).toEqual(['lint/command a.py:1']);
  });

  it("keeps the job's own git settings, and writes to none of them", async () => {
    const home = new Repo(tempFolder()).write({ '.gitconfig': '[shop]\nglobal = yes\n' }).path;
    const env = {
      HOME: home,
      GIT_CONFIG_GLOBAL: undefined,
      GIT_CONFIG_COUNT: '2',
      GIT_CONFIG_KEY_0: 'http.http://127.0.0.1:1/.extraheader',
      GIT_CONFIG_VALUE_0: 'Authorization: Basic bWFkZS11cA==',
      GIT_CONFIG_KEY_1: 'shop.job',
      GIT_CONFIG_VALUE_1: 'yes',
    };
    const lint = 'git status && git config shop.global && git config shop.job && ! env | grep bWFk';
    const inputs = { only: 'lint', settings: JSON.stringify({ commands: { lint } }) };
    expect(checkOf(await linting('', { env, inputs }), 'lint')?.status).toBe('passed');
    expect(readFileSync(join(home, '.gitconfig'), 'utf8')).toBe('[shop]\nglobal = yes\n');
  });
});
