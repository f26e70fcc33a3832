import { describe, expect, it } from 'vitest';
import { Git } from '../../../src/change/git.js';
import { DEFAULT_CONFIG } from '../../../src/config/config.js';
import { closingIssues } from '../../../src/conventions/issues.js';
import { createRedactor } from '../../../src/groups/secrets/redactor.js';
import { listRefs } from '../../../src/ship/refs.js';
import { planRelease } from '../../../src/ship/release/release.js';
import { madeUpToken } from '../../support/credentials.js';
import { Repo } from '../../support/repo.js';

function developing(tag: string, ...messages: string[]): Repo {
  const repo = Repo.create();
  repo.git('tag', tag);
  repo.branch('develop');
  for (const message of messages) repo.commit(message);
  return repo;
}

function merge(repo: Repo, into: string, from: string, message: string): void {
  repo.checkout(into).git('merge', '--quiet', '--no-ff', '-m', message, from);
}

async function release(repo: Repo, branch = 'develop') {
  const git = new Git(repo.path);
  const [base, head] = [repo.sha('main'), repo.sha(branch)];
  const refs = await listRefs(git, '.');
  const { redact } = createRedactor();
  return planRelease(
    { branch, base, head, refs, history: async () => git, redact },
    DEFAULT_CONFIG,
  );
}

it('redacts a title before it is escaped, which would hide a secret from the rules', async () => {
  const repo = developing('v1.2.3', `fix: use ${madeUpToken()} (#1)`);
  expect((await release(repo)).notes).toMatch(/^- use \S*redacted\S* \(#1\)$/m);
});

const listed = (notes: string) => notes.split('\n').filter((line) => line.startsWith('- '));

describe('the next version', () => {
  it.each([
    ['v1.2.3', 'fix: a (#1)', 'v1.2.4'],
    ['v1.2.3', 'Tidy up (#1)', 'v1.2.4'],
    ['1.2.3', 'feat: a (#1)', '1.3.0'],
    ['v1.2.3', 'fix!: a (#1)', 'v2.0.0'],
    ['v1.2.3', 'fix: a (#1)\n\nBREAKING-CHANGE: b', 'v2.0.0'],
    ['v1.2.3', 'fix: a (#1)\n\nBREAKING CHANGES: b', 'v2.0.0'],
    ['v1.2.3', 'BREAKING CHANGE: drop a (#1)', 'v2.0.0'],
    ['v0.4.1', 'feat!: a (#1)', 'v0.5.0'],
  ])('after %s and %j is %s', async (tag, message, version) => {
    expect((await release(developing(tag, message))).title).toBe(`chore: release ${version}`);
  });

  it('follows no pre-release, and no tag of another line', async () => {
    const repo = developing('v1.2.3', 'fix: a (#1)');
    repo.git('tag', 'v1.3.0-rc.1');
    repo.branch('next', 'main').commit('feat!: b');
    repo.git('tag', 'v2.0.0');
    expect((await release(repo)).title).toBe('chore: release v1.2.4');
  });
});

describe('release notes', () => {
  it('list a merged pull request once, and a direct commit by its id', async () => {
    const repo = developing('v1.0.0', 'wip', 'fix: trim names');
    const direct = repo.sha().slice(0, 7);
    repo.branch('topic').commit('feat: start the search');
    repo.commit('feat: finish the search');
    merge(repo, 'develop', 'topic', 'Merge pull request #5 from acme/feature/search\n\nSearch');

    const { notes } = await release(repo);
    expect(listed(notes)).toEqual(['- Search (#5)', `- trim names (${direct})`]);
    expect(notes).toContain('**Features**\n\n- Search');
  });

  it('see through a plain merge of the integration branch', async () => {
    const repo = developing('v1.0.0', 'feat: a (#1)', 'fix: b (#2)');
    merge(
      repo.branch('release/spring', 'main'),
      'release/spring',
      'develop',
      "Merge branch 'develop'",
    );

    const { title, notes } = await release(repo, 'release/spring');
    expect([title, listed(notes)]).toEqual(['chore: release v1.1.0', ['- a (#1)', '- b (#2)']]);
  });

  it('close no issue and mention nobody', async () => {
    const { notes } = await release(developing('v1.0.0', 'fix: ask @hubot, fixes #3 <b> (#4)'));
    expect(closingIssues(notes)).toEqual([]);
    expect(notes).not.toMatch(/@hubot|[^\\]<b/);
  });
});
