import { expect, it } from 'vitest';
import type { Commit } from '../../../src/change/change.js';
import {
  hasBreakingFooter,
  pullOf,
  withoutPullNumber,
  withoutReverted,
} from '../../../src/conventions/commits/message.js';

function commit(subject: string, body = ''): Commit {
  return { sha: subject, parents: [], author: { name: 'Ada', email: '' }, subject, body };
}

it.each([
  ['BREAKING CHANGE: a', true],
  ['Text\n\nBREAKING-CHANGE:\na', true],
  ['BREAKING CHANGES: a', true],
  ['BREAKING CHANGE\n\na', true],
  ['## BREAKING CHANGES', false],
  ['BREAKING CHANGE is a footer', false],
])('takes the body %j as breaking: %s', (body, expected) => {
  expect(hasBreakingFooter(commit('fix: a', body))).toBe(expected);
});

it.each([
  ['fix: a (#12)', 'fix: a', { pull: 12 }],
  ['fix: a(#12)', 'fix: a', { pull: 12 }],
  ['fix: a (#12) b', 'fix: a (#12) b', {}],
  ['(#12)', '(#12)', {}],
])('reads the number of %j', (subject, bare, pull) => {
  expect([withoutPullNumber(subject), pullOf(subject)]).toEqual([bare, pull]);
});

it('reads the branch from a merge', () => {
  expect(pullOf('Merge pull request #3 from ada/fix/a')).toEqual({ pull: 3, branch: 'fix/a' });
});

it.each([
  ['Revert "feat: a (#1)"', 0],
  ['Revert "feat: a (#1)" (#2)', 0],
  ['Revert "feat: a (#1)" and add b', 2],
  ['Revert "feat: b"', 2],
])('after %j, keeps %i commits', (subject, kept) => {
  expect(withoutReverted([commit('feat: a (#1)'), commit(subject)])).toHaveLength(kept);
});
