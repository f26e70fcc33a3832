import { describe, expect, it } from 'vitest';
import { Repo } from '../../support/repo.js';
import { runAction } from '../../support/runner.js';
import { failing, findingOf, propose } from './shop.js';

const GROUPED = `chore(deps): bump the ${'development-dependencies-'.repeat(3)}group across 1 directory with 12 updates`;

async function judge(author: string, branch: string, title: string, settings = '') {
  const repo = Repo.create().branch(branch);
  repo.commit(title, { 'version.txt': '2\n' }, `${author} <${author}@example.com>`);
  const { github, pull } = await propose(repo, { author, title });
  const inputs = { only: 'title, branch, commits', settings };
  return runAction(github, { pull, inputs, checkout: false });
}

describe("a tool's title", () => {
  it.each([
    ['dependabot[bot]', 'dependabot/npm/dev-1a2b', GROUPED, 'title/length', 'dependabot.yml'],
    ['dependabot[bot]', 'dependabot/npm/x-2', 'Bump x from 1 to 2', 'title/type', 'commit-message'],
    [
      'github-actions[bot]',
      'changeset-release/main',
      'Version Packages',
      'title/type',
      'title input',
    ],
    ['renovate[bot]', 'renovate/x-2.x', 'Update x to v2', 'title/type', 'semanticCommits'],
  ])(
    'by %s on %s is a warning that names its setting',
    async (author, branch, title, rule, setting) => {
      const run = await judge(author, branch, title, 'rules: { commits/subject: error }');
      expect(run.code).toBe(0);
      expect(findingOf(run, rule)).toMatchObject({
        severity: 'warning',
        fix: expect.stringContaining(setting),
      });
    },
  );

  it.each([
    ['octocat', 'dependabot/npm/x-2', ['branch', 'title']],
    ['octocat', 'changeset-release/main', ['title']],
    ['github-actions[bot]', 'feat/bump-x', ['title']],
    ['Copilot', 'copilot/bump-x', ['title']],
    ['claude[bot]', 'renovate/x-2.x', ['branch', 'title']],
  ])('cannot be borrowed by %s on %s', async (author, branch, groups) => {
    expect(failing(await judge(author, branch, 'Bump x from 1 to 2'))).toEqual(groups);
  });
});

it.each([
  ['123-cart-total-is-wrong', ''],
  ['staging', 'ship: { integration-branch: staging }'],
])('the branch %s does not block', async (branch, settings) => {
  expect((await judge('octocat', branch, 'fix: round the total', settings)).code).toBe(0);
});

it("warns of a break that only a commit's footer declares, with the title to use", async () => {
  const repo = Repo.create().branch('feat/pages');
  repo.commit('feat: page the list\n\nBREAKING CHANGE: list() returns a page.', { 'a.js': '1' });
  const { github, pull } = await propose(repo, { title: 'feat: page the list' });
  const run = await runAction(github, { pull });
  expect(run.code).toBe(0);
  expect(findingOf(run, 'title/breaking')).toMatchObject({
    severity: 'warning',
    suggestion: 'feat!: page the list',
  });
});
