import { expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { cloned, featureRepo, work } from '../support/ship.js';

it('describes a stacked branch against the base that open takes, and says which', async () => {
  const { repo, github, open } = await cloned(featureRepo());
  repo.git('update-ref', 'refs/remotes/origin/main', 'main');
  repo.git('update-ref', 'refs/remotes/origin/feat/export', 'feat/export');
  work(repo.branch('fix/quotes'), 'fix: quote commas');
  const opened = JSON.parse((await open(['--dry-run', '--format', 'json'])).stdout);
  const asked = github.requests.length;

  const { stdout, stderr } = await cli(['describe', '--format', 'json'], { cwd: repo.path });
  expect(JSON.parse(stdout)).toMatchObject({ base: `origin/${opened.base}`, title: opened.title });
  expect(stdout).not.toContain('CSV');
  expect(stderr).toBe(
    'The base is origin/feat/export, because it is the nearest parent by merge base.\n',
  );
  expect(github.requests).toHaveLength(asked);
});
