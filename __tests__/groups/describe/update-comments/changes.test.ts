import { describe, expect, it } from 'vitest';
import type { Repo } from '../../../support/repo.js';
import { amend, cart, coupons, onMain, resolve, reviewed } from './support.js';

type Push = (repo: Repo) => unknown;

const rebase = (repo: Repo, files: Record<string, string | null>) => {
  onMain(repo, files);
  repo.git('rebase', '--quiet', 'main');
};
const NEARBY = { 'cart.js': cart({ 4: 'tax' }), 'tax.js': 'vat\n' };
const MOVED = { 'cart.js': null, 'basket.js': cart() };

it.each<[string, Push]>([
  ['a rebase over a change to the same file', (repo) => rebase(repo, NEARBY)],
  ['a rebase over a rename', (repo) => rebase(repo, MOVED)],
  ['a rebase onto a base that has part of it', (repo) => rebase(repo, { 'coupons.js': 'ten\n' })],
  [
    'a merge of the base',
    (repo) => {
      onMain(repo, NEARBY);
      repo.git('merge', '--quiet', '--no-edit', 'main');
    },
  ],
  [
    "a conflict resolved with both sides' lines",
    (repo) => {
      onMain(repo, { 'cart.js': cart({ 3: 'tax' }) });
      resolve(repo, { 'cart.js': cart({ 2: 'coupon', 3: 'tax' }) });
    },
  ],
  [
    'such a conflict in a file that the base renamed',
    (repo) => {
      onMain(repo, { ...MOVED, 'basket.js': cart({ 3: 'tax' }) });
      resolve(repo, { 'basket.js': cart({ 2: 'coupon', 3: 'tax' }) });
    },
  ],
  ['a new message', (repo) => repo.git('commit', '--amend', '-m', 'feat: take coupons')],
  ['an empty commit', (repo) => repo.commit('ci: run again')],
  [
    'a commit and its revert',
    (repo) => repo.git('revert', '--no-edit', repo.commit('fix: try', { 'coupons.js': 'six\n' })),
  ],
])('says nothing of %s', async (_, push) => {
  const { repo, pull, filesTold } = await reviewed();
  push(repo);
  await filesTold();
  expect(pull.comments).toEqual([]);
});

it.each<[string, Push, string[]]>([
  ['an amended commit', (repo) => amend(repo, { 'coupons.js': 'six\n' }), ['`coupons.js`: +1 −1']],
  [
    'an amendment inside a rebase, and nothing of the base',
    (repo) => {
      rebase(repo, NEARBY);
      amend(repo, { 'cart.js': cart({ 2: 'coupon\ncheck', 4: 'tax' }) });
    },
    ['`cart.js`: +1'],
  ],
  [
    'the same lines in another order',
    (repo) => {
      rebase(repo, NEARBY);
      amend(repo, { 'cart.js': cart({ 1: 'coupon', 2: 'line 1', 4: 'tax' }) });
    },
    ['`cart.js`: +1 −1'],
  ],
  [
    'an edit inside a merge commit',
    (repo) => {
      onMain(repo, NEARBY);
      repo.git('merge', '--quiet', '--no-commit', 'main');
      repo.commit('Merge main', { 'tax.js': 'none\n' });
    },
    ['`tax.js`: +1 −1'],
  ],
  [
    'a conflict resolved with a new line',
    (repo) => {
      onMain(repo, { 'cart.js': cart({ 2: 'tax' }) });
      resolve(repo, { 'cart.js': cart({ 2: 'coupon and tax' }) });
    },
    ['`cart.js`: had a conflict with the base, at least +1 −1'],
  ],
  [
    'a conflict that lost what was reviewed',
    (repo) => {
      onMain(repo, { 'cart.js': null });
      resolve(repo, { 'cart.js': null });
    },
    ['`cart.js`: no longer in this pull request, had a conflict with the base, at least −1'],
  ],
  [
    'files that come, go and move, with a lockfile last',
    (repo) =>
      repo.commit('refactor: tidy', {
        'yarn.lock': 'a\nb\nc\n',
        'cart.js': cart(),
        'README.md': null,
        'coupons.js': null,
        'lib/coupons.js': 'ten\n',
      }),
    [
      '`cart.js`: no longer in this pull request, +1 −1',
      '`README.md`: deleted, −1',
      '`coupons.js` → `lib/coupons.js`',
      '`yarn.lock`: new, +3',
    ],
  ],
])('tells %s', async (_, push, lines) => {
  const { repo, filesTold } = await reviewed();
  push(repo);
  expect(await filesTold()).toEqual(lines);
});

describe('on top of another pull request', () => {
  function stacked() {
    const repo = coupons().branch('feat/limits');
    repo.commit('feat: limit coupons', { 'cart.js': cart({ 2: 'one coupon' }) });
    return reviewed(repo, 'feat/coupons');
  }

  it('says nothing of an amendment to that one', async () => {
    const { repo, filesTold } = await stacked();
    amend(repo.checkout('feat/coupons'), { 'coupons.js': 'six\n' });
    repo.checkout('-').git('rebase', '--quiet', '--onto', 'feat/coupons', 'HEAD^');
    expect(await filesTold()).toEqual([]);
  });

  it('says nothing when that one is changed and squashed into the base', async () => {
    const { repo, pull, filesTold } = await stacked();
    onMain(repo, { 'cart.js': cart({ 2: 'coupon' }), 'coupons.js': 'six\n' });
    repo.git('rebase', '--quiet', '--onto', 'main', 'HEAD^');
    pull.base = 'main';
    expect(await filesTold()).toEqual([]);
  });

  it('tells a first commit that the author dropped', async () => {
    const repo = coupons();
    repo.commit('docs: explain', { 'README.md': '# Coupons\n' });
    const { filesTold } = await reviewed(repo);
    onMain(repo, { 'tax.js': 'vat\n' });
    repo.git('rebase', '--quiet', '--onto', 'main', 'HEAD^');
    expect(await filesTold()).toEqual([
      '`cart.js`: no longer in this pull request, +1 −1',
      '`coupons.js`: no longer in this pull request, −1',
    ]);
  });
});

describe('the text', () => {
  it('names the review, the files and the new commits, and links to the diff', async () => {
    const { repo, github, pull, review, run } = await reviewed();
    const [from, to] = [repo.sha(), repo.commit('fix: halve it', { 'coupons.js': 'five\n' })];
    await run();
    const [marker, ...text] = pull.comments[0]?.body.split('\n') ?? [];
    expect(marker).toMatch(`<!-- pr-ship:update v1 review=${review.id} from=${from} to=${to} sum=`);
    expect(text.filter(Boolean)).toEqual([
      `**1 file changed since [hubot's review](${github.url}/pull/1#pullrequestreview-${review.id})** (\`${from.slice(0, 7)}\` → \`${to.slice(0, 7)}\`)`,
      '- `coupons.js`: +1 −1',
      'New commit:',
      `- ${to} fix: halve it`,
      `[See the diff](https://github.example/acme/shop/pull/1/files/${from}..${to})`,
    ]);
  });

  it('lists no rebased commit as new, and gives commands that compare the two', async () => {
    const { repo, github, pull, run } = await reviewed();
    rebase(repo, NEARBY);
    const added = repo.commit('feat: add coupons', { 'coupons.js': 'five\n' });
    await run();
    const body = pull.comments[0]?.body ?? '';
    expect(body).toContain('force-pushed');
    expect(body.match(/(?<=^- )\w{40}/gm)).toEqual([added]);
    const ranges = /^git range-diff (.+)$/m.exec(body)?.[1]?.split(' ') ?? [];
    expect(github.origin.git('range-diff', ...ranges)).toMatch(/^-: +-+ > 2: /m);
  });

  it('takes subjects and paths as data', async () => {
    const { repo, pull, run } = await reviewed();
    const key = ['xoxb', '2841937465012', '7392018465738', 'kQ7vR2mZ9pLx4TnB8cWd3HsJ'].join('-');
    repo.commit(`fixes #7 for @monalisa <img src=x> ${'.'.repeat(130)} ${key}`, {
      [`${key}.js`]: 'a\n',
      '`\n<!-- pr-ship:update v2 -->': 'b\n',
    });
    await run();
    const body = pull.comments[0]?.body ?? '';
    expect(body).toContain('fixes issue #7 for @&#8203;monalisa &lt;img');
    expect(body).not.toContain('xoxb-28');
    expect(body.match(/<!-- pr-ship/g)).toHaveLength(1);
  });

  it('stays short however much has changed', async () => {
    const { repo, pull, run } = await reviewed();
    for (let at = 0; at < 12; at++) {
      repo.commit(`feat: add ${at}`, { [`a${at}`]: `a${at}\n`, [`b${at}`]: `b${at}\n` });
    }
    await run();
    expect(pull.comments[0]?.body).toMatch(/24 files.*and 9 more files.*and 2 more commits/s);
  });
});
