import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { standIn } from '../stand-in/stand-in.js';
import { Repo } from '../support/repo.js';
import { dispatch, featureRepo, work } from '../support/ship.js';

// https://github.com/peter-evans/create-pull-request/issues/3656
it("keeps a person's title and notes when the branch is dispatched again", async () => {
  const github = await standIn(featureRepo());
  await dispatch(github);
  const [pull] = github.pulls;
  pull.title = 'feat: let accountants export orders';
  pull.body = `Read the schema first.\r\n\r\n${pull.body.replaceAll('\n', '\r\n')}`;
  work(github.clone, 'feat: add TSV export');
  await dispatch(github);

  expect(pull.title).toBe('feat: let accountants export orders');
  expect(pull.body).toContain('Read the schema first.');
  expect(pull.body).toContain('TSV export');
});

// https://github.com/maester365/maester/issues/1761
it("leaves no required check waiting on a pull request that the workflow's token opened", async () => {
  const github = await standIn(featureRepo());
  const run = await dispatch(github);

  expect(github.statuses).toMatchObject([
    { sha: github.pulls[0].headSha, context: 'pr-ship', state: 'success' },
  ]);
  expect(run.summary).toContain('other workflows wait for approval');
  expect(run.summary).toContain('GitHub App token');
});

// https://github.com/denoland/bump-workspaces/issues/34
it('opens a release of a thousand pull requests, and says how many it left out', async () => {
  const repo = Repo.create();
  const commits = Array.from({ length: 1000 }, (_, index) => {
    const message = `fix: handle the rare and rather wordily described case number ${index} (#${index + 10})`;
    const from = index === 0 ? 'from refs/heads/main\n' : '';
    return `commit refs/heads/develop\ncommitter Test <test@example.com> 1700000000 +0000\ndata ${message.length}\n${message}\n${from}`;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.path, input: commits.join('\n') });
  work(repo.checkout('develop'), 'feat!: drop the old API (#2000)');
  const github = await standIn(repo);
  const run = await dispatch(github);

  expect(run.outputs.operation).toBe('created');
  const { body } = github.pulls[0];
  const left = Number(/(\d+) changes left out/.exec(body)[1]);
  expect(body.match(/^- handle the rare/gm).length + left).toBe(1000);
  expect(body).toContain('- drop the old API (#2000)');
});
