import { mkdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Repo, tempFolder } from '../../support/repo.js';
import { checkOut } from '../../support/runner/checkout.js';
import { Job, runAction } from '../../support/runner.js';
import {
  advanceBase,
  checkOf,
  errorsOf,
  failing,
  findingOf,
  LINTER,
  propose,
  shop,
  UNTIDY,
} from './shop.js';

describe('a checkout of the pull request to a path is the one judged', () => {
  it.each([
    ['beside what an earlier job left at the root', { left: '.' }],
    ['beside what an earlier job left in a folder', { left: 'app' }],
    ["beside the job's own checkout of the base", { fresh: 'base' }],
    ['with working-directory ./', { directory: './' }],
    ['when it is named, below what an earlier job left', { left: '.', directory: 'pr' }],
  ])('%s', async (_, { left, fresh, directory = '' }: Record<string, string>) => {
    const { github, pull } = await propose(shop(LINTER, UNTIDY));
    const job = new Job(github, {
      pull,
      checkout: false,
      inputs: { 'working-directory': directory },
    });
    const place = (path: string, ref: string) => {
      const repo = new Repo(join(job.workspace.path, path));
      mkdirSync(repo.path, { recursive: true });
      checkOut(
        repo,
        github,
        { ref, sha: github.origin.sha(ref), token: job.token, temp: tempFolder() },
        {},
      );
    };
    if (left ?? fresh) place(left ?? fresh, 'refs/heads/main');
    const yesterday = new Date(Date.now() - 86_400_000);
    for (const name of left ? ['HEAD', 'FETCH_HEAD'] : [])
      utimesSync(join(job.workspace.path, left, '.git', name), yesterday, yesterday);
    place('pr', 'refs/pull/1/merge');
    expect(failing(await job.start())).toEqual(['lint']);
  });
});

describe('a job that merges the base into the head', () => {
  it.each([
    [{}, []],
    [UNTIDY, ['lint/command']],
  ])('runs the commands there, with what it has built (%#)', async (change, errors) => {
    const repo = shop({ '.gitignore': 'gen\n' }, change);
    advanceBase(repo, { 'NEWS.md': 'News\n' });
    const { github, pull } = await propose(repo);
    const settings = 'commands: { lint: test -e gen -a ! -e src/untidy.js }';
    const job = new Job(github, {
      pull,
      checkout: { depth: 0, ref: pull.headSha },
      inputs: { settings },
    });
    job.workspace.identify().write({ gen: '' }).git('merge', '--no-edit', 'origin/main');
    const run = await job.start();
    expect([errorsOf(run), findingOf(run, 'run/checkout')]).toEqual([errors, undefined]);
    expect(checkOf(run, 'lint')?.command).toBeDefined();
  });
});

describe('a job with no checkout', () => {
  const skip = 'lint, format, spelling';

  it.each(['commands: { test: "false" }', 'rules: { test: error }'])(
    'warns of a group that it has not skipped, given %s',
    async (settings) => {
      const { github, pull } = await propose(shop());
      const run = await runAction(github, { pull, checkout: false, inputs: { skip, settings } });
      expect(run.report.findings).toMatchObject([
        {
          rule: 'run/checkout',
          severity: 'warning',
          message: expect.stringContaining('for test,'),
        },
      ]);
    },
  );

  it.each([{}, { skip: 'test', settings: 'commands: { test: "false" }' }])(
    'says nothing of defaults, or of what it skips (%j)',
    async (inputs) => {
      const { github, pull } = await propose(shop());
      const run = await runAction(github, { pull, checkout: false, inputs });
      expect(run.report.findings).toEqual([]);
    },
  );
});
