import { describe, expect, it } from 'vitest';
import { grade } from '../../../src/core/grade.js';
import { checkPolicy } from '../../../src/groups/policy/check.js';
import { UserError } from '../../../src/support/errors.js';
import { type ContextOptions, contextOf } from '../../support/context.js';
import { type Files, Repo } from '../../support/repo.js';

async function findings(repo: Repo, options: ContextOptions = {}) {
  const context = await contextOf(repo, options);
  return grade(await checkPolicy(context), context.config);
}

function adding(files: Files) {
  const repo = Repo.create().branch('feat/work');
  repo.commit('feat: add', files);
  return repo;
}

function behindMain(repo: Repo) {
  repo.checkout('main').commit('fix: move on', { elsewhere: '1\n' });
  return repo.checkout('feat/work');
}

describe('conflict markers', () => {
  const conflict = ['a', `${'<'.repeat(7)} HEAD`, 'b', '=======', 'c', `${'>'.repeat(7)} main`, ''];

  it.each([
    ['src/a.js', conflict, 'error'],
    ['CHANGELOG.md', conflict, 'error'],
    ['docs/merging.md', conflict, 'warning'],
    ['tests/fixtures/a.txt', conflict, 'warning'],
    ['src/half.js', conflict.slice(0, 3), 'warning'],
  ])('in %s', async (path, lines, severity) => {
    expect(await findings(adding({ [path]: lines.join('\r\n') }))).toMatchObject([
      { rule: 'policy/conflict-markers', severity, path, line: 2 },
    ]);
  });

  it('are not underlines, prompts or longer rows', async () => {
    const text = [
      'Title',
      '=======',
      `${'<'.repeat(7)} SEARCH`,
      `${'>'.repeat(7)} REPLACE`,
      '>'.repeat(8),
    ];
    expect(await findings(adding({ 'a.txt': text.join('\n') }))).toEqual([]);
  });
});

it('warns of a committed description, but not of a template or a docs page', async () => {
  const files = ['pr.md', 'PR_DESCRIPTION.md', 'docs/pr.md', 'pull_request_template.md', 'PRD.md'];
  const found = await findings(adding(Object.fromEntries(files.map((path) => [path, 'x']))));
  expect(found.map(({ path }) => path)).toEqual(['PR_DESCRIPTION.md', 'pr.md']);
});

describe('a blocking tag', () => {
  const repo = adding({});
  const settings = 'policy: { blocking-tags: [WIP, "[unverified-tests]"] }';

  it.each([
    [{ title: 'feat: wip export' }, 'title'],
    [{ body: 'Done.\r\n[unverified-tests]' }, 'body'],
    [{ labels: ['unverified-tests'] }, 'labels'],
  ])('blocks from %j', async (proposal, place) => {
    expect(await findings(repo, { settings, proposal })).toMatchObject([
      { severity: 'error', message: expect.stringContaining(`in the ${place}`) },
    ]);
  });

  it('is not part of a word, nor what a template says about it', async () => {
    const body = '<!-- Say WIP -->\nUse `WIP` to block.\n- [ ] No WIP left\n1. [ ] Not WIP';
    expect(await findings(repo, { settings, proposal: { title: 'fix: swipe', body } })).toEqual([]);
  });
});

describe('evidence for new tests', () => {
  const repo = adding({ 'src/a.test.ts': 'x', 'scripts/probe_api.sh': 'x' });
  const settings = 'rules: { policy/test-evidence: error }';

  it.each(['', '- [x] Tests pass', '```\n```', '```\n```\nSoon.', '<!-- 3 passed -->'])(
    'is not %j',
    async (body) => {
      expect(await findings(repo, { settings, proposal: { body } })).toMatchObject([
        { message: 'The body shows no run of scripts/probe_api.sh and src/a.test.ts.' },
      ]);
    },
  );

  it.each([
    '```\nok\n```',
    'Run:\n\n    ok',
    '> ```\n> ok',
    '<details>\n```\nok\n```',
    '12 tests passed',
    '![run](a.png)',
  ])('is %j', async (body) => {
    expect(await findings(repo, { settings, proposal: { body } })).toEqual([]);
  });
});

it('reports each unresolved thread, when asked to', async () => {
  const forge = { unresolvedThreads: async () => [{ path: 'a.js', line: 3, outdated: false }] };
  const options = { forge, proposal: { number: 1 } };
  const settings = 'rules: { policy/unresolved-threads: error }';
  expect(await findings(adding({}), options)).toEqual([]);
  expect(await findings(adding({}), { ...options, settings })).toMatchObject([
    { path: 'a.js', line: 3 },
  ]);
});

it('does not pass a rule that it could not check', async () => {
  const forge = { unresolvedThreads: () => Promise.reject(new UserError('Denied.', 'Allow it.')) };
  const settings = 'rules: { policy/unresolved-threads: error }';
  expect(await findings(adding({}), { forge, settings, proposal: { number: 1 } })).toMatchObject([
    { severity: 'error', message: 'This rule could not be checked. Denied.', fix: 'Allow it.' },
  ]);
});

it('reports a branch that is behind, when asked to', async () => {
  const settings = 'rules: { policy/behind-base: warning }';
  expect(await findings(adding({}), { settings })).toEqual([]);
  expect(await findings(behindMain(adding({})), { settings })).toMatchObject([
    { rule: 'policy/behind-base' },
  ]);
});

it('warns of commits that were merged before, but not of a name used again', async () => {
  const repo = adding({ a: '1\n' });
  const merged = repo.sha();
  repo.commit('fix: more', { a: '2\n' });
  behindMain(repo);
  const from = (headSha: string, into = 'main') => ({
    forge: { mergedFrom: async () => [{ number: 4, headSha, into }] },
    proposal: { baseBranch: 'main' },
  });
  expect(await findings(repo, from(merged))).toMatchObject([{ rule: 'policy/merged-before' }]);
  expect(await findings(repo, from(repo.sha()))).toMatchObject([{ rule: 'policy/merged-before' }]);
  expect(await findings(repo, from(merged, 'develop'))).toEqual([]);
  expect(await findings(repo, from('0'.repeat(40)))).toEqual([]);
});

describe('mixed work', () => {
  const settings = 'rules: { policy/mixed-work: warning }';

  it('gets a proposed split', async () => {
    const repo = adding({ 'src/cart/a.js': '1' });
    repo.commit('fix: expire sessions', { 'src/auth/b.js': '1' });
    repo.commit('fixup! feat: add', { 'src/cart/c.js': '1' });
    const [{ detail }] = await findings(repo, { settings });
    expect(detail.split('\n').map((line) => line.slice(3))).toEqual([
      expect.stringMatching(/^fix: expire sessions \(\w{7}\)$/),
      expect.stringMatching(/^feat: add \(\w{7} and \w{7}\)$/),
    ]);
  });

  it('is not one scope across folders, with its tests, docs and chores', async () => {
    const repo = Repo.create().branch('feat/work');
    repo.commit('feat(cart): add the route', { 'api/a.js': '1' });
    repo.commit('feat(cart): add the page', { 'web/a.js': '1' });
    repo.commit('fix: the test', { 'tests/a.js': '1', 'README.md': '1' });
    repo.commit('ci: run it', { '.github/workflows/a.yml': '1' });
    expect(await findings(repo, { settings })).toEqual([]);
  });
});
