import { describe, expect, it } from 'vitest';
import { keeperOfBody } from '../../src/conventions/body-keepers.js';
import { namerOf } from '../../src/conventions/branch/namer.js';
import { toolOf } from '../../src/conventions/tools.js';

const person = { author: 'octocat', branch: 'chore/next', body: '' };
const WORKFLOW = 'github-actions[bot]';

const MARKED = [
  ['Renovate', 'Updates zod.\n\n<!--renovate-debug:e30=-->'],
  ['Changesets', 'This PR was opened by the [Changesets release](https://example.com) action.'],
  ['release-please', '## 1.2.0\n\n---\r\nThis PR was generated with [Release Please](x).'],
  ['release-plz', '## New release\n\n---\nThis PR was generated with [release-plz](x).'],
  ['create-pull-request', 'Automated changes by [create-pull-request](x) GitHub action'],
  ['Scala Steward', 'Updates cats.\n\n_Have a fantastic day writing Scala!_\n'],
  ['spr', 'Text\n\n⚠️ *Part of a stack created by [spr](x).*'],
  ['Sapling', 'Text\n\n---\n[//]: # (BEGIN SAPLING FOOTER)\n* __->__ #2\n* #1'],
  ['stack-pr', 'Stacked PRs:\n * #3\n * __->__#2\n * #1\n\n--- --- ---\n\nText'],
];

describe('a body that a tool keeps', () => {
  it.each(MARKED)("is %s's by its mark, under a person's token too", (name, body) => {
    expect(keeperOfBody({ ...person, body })).toBe(name);
  });

  it.each([
    ['Changesets', 'changeset-release/main'],
    ['release-please', 'release-please--branches--main--components--cli'],
    ['release-plz', 'release-plz-2026-03-04T05-06-07Z'],
    ['create-pull-request', 'create-pull-request/patch'],
    ["Mergify's queue", 'mergify/merge-queue/0123456789'],
    ['ghstack', 'gh/octocat/12/head'],
    ['spr', 'spr/main/0123abcd'],
    ['spr', 'spr/octocat/add-coupons'],
    ['stack-pr', 'octocat/stack/3'],
    ["Mergify's CLI", 'stack/octocat/coupons/add-a-table--0123abcd'],
  ])("is %s's on the branch %s, whatever its text", (name, branch) => {
    expect(keeperOfBody({ ...person, branch })).toBe(name);
  });

  it("is told by an app's account on a branch that a person might have named", () => {
    const branch = 'release-please-config';
    expect(keeperOfBody({ ...person, branch })).toBeUndefined();
    expect(keeperOfBody({ author: WORKFLOW, branch })).toBe('release-please');
  });

  it.each(MARKED)("excuses no title or branch for %s's mark", (_, body) => {
    const pasted = { ...person, body };
    expect([toolOf(pasted), namerOf(pasted)]).toEqual([undefined, undefined]);
  });
});

it.each([
  ['a backport', { author: WORKFLOW, branch: 'backport-12-to-1.x' }],
  ["Mergify's backport", { author: 'mergify[bot]', branch: 'mergify/bp/1.x/pr-12' }],
  ['a body with a block of a tool', { body: 'Mine.\n\n<!-- start -->\nA summary\n<!-- end -->' }],
  ['a stack listed by hand', { body: 'Stacked PRs:\n * #3\n * #2' }],
  ['a body about a tool', { body: 'It says "This PR was generated with [Release Please]".' }],
  ['a branch about a tool', { branch: 'renovate/config' }],
])('no tool keeps %s', (_, origin) => {
  expect(keeperOfBody({ ...person, ...origin })).toBeUndefined();
});
