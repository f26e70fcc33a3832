import { describe, expect, it } from 'vitest';
import { noiseIn } from '../../../src/conventions/commits/noise.js';
import { checkCommits } from '../../../src/groups/commits/check.js';
import { contextOf } from '../../support/context.js';
import { Repo } from '../../support/repo.js';

async function violationsOf(subjects: string[], settings?: string, title?: string) {
  const repo = Repo.create().branch('work');
  for (const subject of subjects) repo.commit(subject);
  return checkCommits(await contextOf(repo, { settings, proposal: title ? { title } : {} }));
}

describe('a subject', () => {
  it.each([
    ['fixup! feat: add export', 'fixup'],
    ['squash! feat: add export', 'fixup'],
    ['WIP', 'wip'],
    ['[wip] export', 'wip'],
    ['feat: wip export', 'wip'],
    ['add export - wip', 'wip'],
    ['address review feedback', 'vague'],
    ['Apply suggestions from code review', 'vague'],
    ['Apply suggestion from @ada', 'vague'],
    ["Respond to Sam's comments", 'vague'],
    ['fix CI', 'vague'],
    ['ci: fix CI', 'vague'],
    ['fix: lint errors', 'vague'],
    ['fix: resolve CI check failures', 'vague'],
    ['chore: address failing CI jobs', 'vague'],
    ['Resolved merge conflicts', 'vague'],
    ['Get the tests passing', 'vague'],
    ['More changes 2', 'vague'],
    ['.', 'vague'],
  ])('%s is %s', (subject, noise) => {
    expect(noiseIn(subject)).toBe(noise);
  });

  it.each([
    'wipe the cache on logout',
    'feat: add a WIP label',
    'fix: do not merge empty rows',
    'Fix CI on Windows',
    'fix: resolve symlinks in the build',
    'feat: run lint in CI',
    'feat: retry failed builds',
    'fix: retry failed jobs',
    'ci: trigger workflow on merge',
    'fix: correct error format',
    'test: add tests',
    'docs: fix typo',
    'docs(install): update',
    'Remove comments',
    'feat: add the review page',
    'Fix #12',
    '修复类型',
  ])('%s says something', (subject) => {
    expect(noiseIn(subject)).toBeUndefined();
  });
});

it('names each noisy commit, and leaves other subjects alone by default', async () => {
  const violations = await violationsOf(['Add export.', 'fixup! Add export.', 'wip', 'fix CI']);
  expect(violations.map(({ rule }) => rule)).toEqual([
    'commits/fixup',
    'commits/wip',
    'commits/vague',
  ]);
  expect(new Set(violations.map(({ commit }) => commit)).size).toBe(3);
});

it('checks subjects on request, once each, even with the title check off', async () => {
  const subjects = ['feat: Add export', 'Fix: quote cells.', 'fixup! Fix: quote cells.'];
  const violations = await violationsOf(subjects, 'rules: { commits/subject: error, title: off }');
  expect(violations).toMatchObject([
    { rule: 'commits/subject', suggestion: 'fix: quote cells', column: 1 },
    { rule: 'commits/fixup' },
  ]);
});

it('skips merges and ignored subjects', async () => {
  const repo = Repo.create();
  repo.branch('work').commit('Update translations (fr)');
  repo.checkout('main').commit('feat: move on');
  repo.checkout('work').git('merge', '--no-ff', '-m', 'update', 'main');
  const settings =
    'commits: { ignore: /Update translations.*/ }\nrules: { commits/subject: error }';
  expect(checkCommits(await contextOf(repo, { settings }))).toEqual([]);
});

describe('a lone commit', () => {
  const settings = 'rules: { commits/lone-subject: error, commits/lone-title: error }';

  it.each([
    [['feat: add export'], []],
    [['feat: add an export'], ['commits/lone-title']],
    [['Add export'], ['commits/lone-subject', 'commits/lone-title']],
    [['Add export', 'Add its page'], []],
  ])('among %j draws %j', async (subjects, rules) => {
    const violations = await violationsOf(subjects, settings, 'feat: add export');
    expect(violations.map(({ rule }) => rule)).toEqual(rules);
  });

  it('is compared with the title as title.fix will leave it', async () => {
    const fixing = `${settings}\ntitle: { fix: true }`;
    expect(await violationsOf(['feat: add export'], fixing, 'Feat: add export.')).toEqual([]);
  });

  it('is not judged unless asked for', async () => {
    expect(await violationsOf(['Add export'])).toEqual([]);
  });
});
