import { describe, expect, it } from 'vitest';
import { deriveTitle } from '../../../src/conventions/title/derive.js';
import { checkBreaking } from '../../../src/groups/title/breaking.js';
import { type ContextOptions, contextOf } from '../../support/context.js';
import { type Files, Repo } from '../../support/repo.js';

const TEMPLATE = `## Summary

## Breaking changes

Describe what callers must change.
`;
const FOOTER = 'feat: page the list\n\nBREAKING CHANGE: list() returns a page.';

function repoWith(message = 'feat: page the list', files: Files = { 'list.js': '1' }) {
  const repo = Repo.create({ '.github/pull_request_template.md': TEMPLATE }).branch('feat/pages');
  repo.commit(message, files);
  return repo;
}

async function check(repo: Repo, proposal: ContextOptions['proposal'] = {}, settings = '') {
  const titled = { title: 'feat(api): page the list', ...proposal };
  return checkBreaking(await contextOf(repo, { proposal: titled, settings }));
}

describe('a break in the commits or files', () => {
  it.each([
    ['a footer', FOOTER, undefined, 'Commit'],
    ['a footer with a hyphen', 'feat: page\n\nBREAKING-CHANGE: pages', undefined, 'Commit'],
    ['a marked subject', 'feat!: page the list', undefined, 'Commit'],
    [
      'a major changeset',
      undefined,
      {
        '.changeset/pages.md': "---\r\n'@shop/ui': patch\r\n'@shop/api': major\r\n---\r\nPages\r\n",
      },
      '.changeset/pages.md',
    ],
    ['a news fragment', undefined, { 'changelog/12.breaking.rst': 'Pages.' }, 'changelog/12'],
  ])('is found in %s, and marked in a derived title', async (_, message, files, source) => {
    const repo = repoWith(message, files);
    const [violation] = await check(repo);
    expect(violation?.suggestion).toBe('feat(api)!: page the list');
    expect(violation?.message.startsWith(source)).toBe(true);
    const { change, config } = await contextOf(repo);
    expect(await deriveTitle(change, config)).toMatch(/^feat.*!: /);
  });

  it('is not found in a minor changeset, or once it is reverted', async () => {
    const repo = repoWith(FOOTER);
    repo.git('revert', '--no-edit', 'HEAD');
    repo.commit('feat: page', { '.changeset/a.md': '---\napi: minor\n---\nRisk: major\n' });
    expect(await check(repo)).toEqual([]);
  });

  it.each([
    ['the title has the mark', { title: 'feat!: page the list' }, ''],
    ['the preset has no mark', { title: 'Fix: page the list' }, 'title: { preset: plain }'],
    ['a release brings it', { branch: 'staging' }, 'ship: { integration-branch: staging }'],
    ['a tool brings it', { author: 'dependabot[bot]', branch: 'dependabot/npm/x' }, ''],
  ])('draws nothing when %s', async (_, proposal, settings) => {
    expect(await check(repoWith(FOOTER), proposal, settings)).toEqual([]);
  });

  it.each([
    ['[Feat][API] Page the list', 'title: { preset: bracket }', '[Feat][API]! Page the list'],
    ['Feat: page the list.', '', 'feat!: page the list'],
  ])('suggests a passing title for %s', async (title, settings, suggestion) => {
    expect(await check(repoWith(FOOTER), { title }, settings)).toMatchObject([{ suggestion }]);
  });
});

describe('a break on the pull request', () => {
  const repo = repoWith();

  it.each([
    'Pages.\r\n\r\nBREAKING CHANGE: list() returns a page.',
    'BREAKING CHANGE: no arrays are returned now.',
    '**BREAKING CHANGE:** list() returns a page.',
    'BREAKING CHANGE:\nlist() returns a page.',
    '- [ ] Bug fix\n- [X] Breaking change (fix or feature that changes behaviour)',
    '- [x] 💥 **Breaking change**',
    '## Breaking changes\n\n`list()` no longer takes a callback',
    '## Breaking changes\n\nThe format is not backward compatible.',
    '- [x] This PR introduces a breaking change',
    '## Does this PR introduce a breaking change?\n\n- [x] Yes\n- [ ] No',
    '## Is this a breaking change?\n```\n[x] Yes\n[ ] No\n```',
    '## ⚠️ Breaking changes\n\n- `list()` returns a page, and not an array.',
    `${TEMPLATE}\nCallers of list() must read items.`,
  ])('is found in the body %j', async (body) => {
    expect((await check(repo, { body }))[0]?.message).toContain('The body declares');
  });

  it.each([
    TEMPLATE,
    'This is not a breaking change.',
    'BREAKING CHANGE: none',
    'BREAKING CHANGE: no breaking changes',
    'BREAKING CHANGE: not applicable',
    '## Breaking changes\n\nThis pull request introduces no breaking changes.',
    '## Breaking changes\n\nThis change is fully backward compatible.',
    '## Breaking changes\n\nNo, the old call works.',
    '```\nBREAKING CHANGE: an example\n```',
    '<!--\nBREAKING CHANGE: describe it here\n-->',
    '> BREAKING CHANGE: from the notes of a library',
    '- [x] Bug fix (non-breaking change)\n- [ ] Breaking change',
    '- [x] No breaking changes',
    '- [x] Breaking changes are documented, if any',
    '- [x] Breaking change: no',
    '## Breaking changes\n\nNone. The old call still works.',
    '## Breaking changes\n\nThere are no such changes',
    "## Breaking changes\n\nThis doesn't break anything",
    '## Breaking changes\n\nN/A',
    '## Breaking changes\n\nなし',
    '## Does this PR introduce a breaking change?\n\n- [ ] Yes\n- [x] No',
  ])('is not found in the body %j', async (body) => {
    expect(await check(repo, { body })).toEqual([]);
  });

  it.each([
    ['Breaking Change', 1],
    [':boom: type: breaking', 1],
    ['semver:major', 1],
    ['non-breaking', 0],
    ['needs breaking review', 0],
    ['major', 0],
  ])('counts the label %s %i times', async (label, times) => {
    expect(await check(repo, { labels: [label] })).toHaveLength(times);
  });
});
