import { expect, it } from 'vitest';
import { DEFAULT_CONFIG } from '../../src/config/config.js';
import { titleParts } from '../../src/conventions/title/parse.js';
import { checkCommits } from '../../src/groups/commits/check.js';
import { contextOf } from '../support/context.js';
import { judgeBranch, judgeTitle } from '../support/naming.js';
import { Repo } from '../support/repo.js';

async function commitRules(message: string, author?: string) {
  const repo = Repo.create().branch('work');
  repo.commit(message, {}, author);
  repo.commit('feat: add coupons');
  const context = await contextOf(repo, { settings: 'rules: { commits/subject: error }' });
  return checkCommits(context).map(({ rule }) => rule);
}

// https://github.com/amannn/action-semantic-pull-request/issues/278
it("accepts the revert button's title as a revert, unless told not to", () => {
  const title = 'Revert "feat(cart): add coupons"';
  expect(judgeTitle(title).findings).toEqual([]);
  expect(titleParts(title, DEFAULT_CONFIG).type).toBe('revert');
  expect(judgeTitle(title, { title: { 'allow-revert': false } }).errors).toMatchObject([
    { rule: 'title/type', suggestion: 'revert: "feat(cart): add coupons"' },
  ]);
});

// https://github.com/amannn/action-semantic-pull-request/issues/260
it('accepts a configured emoji type, and otherwise names the emoji as the problem', () => {
  const title = { types: ['🐛 fix'] };
  expect(judgeTitle('🐛 fix: stop crash', { title }).findings).toEqual([]);
  expect(judgeTitle('fix: stop crash', { title }).suggestion).toBe('🐛 fix: stop crash');
  expect(judgeTitle('🐛 fix: stop crash').findings).toMatchObject([
    { message: expect.stringContaining('emoji'), suggestion: 'fix: stop crash' },
  ]);
});

// https://github.com/VeryGoodOpenSource/very_good_workflows/issues/118
it.each(['feat!: drop old api', 'feat(api)!: drop old api'])('passes %s as breaking', (title) => {
  expect(judgeTitle(title).findings).toEqual([]);
  expect(titleParts(title, DEFAULT_CONFIG).breaking).toBe(true);
});

// https://github.com/conventional-changelog/commitlint/issues/262
it('passes a scope with a slash', () => {
  expect(judgeTitle('feat(ui/Button): add icon').findings).toEqual([]);
  expect(titleParts('feat(ui/Button): add icon', DEFAULT_CONFIG).scope).toBe('ui/Button');
});

// https://github.com/conventional-changelog/commitlint/issues/802
it.each(['Cart.isEmpty', 'CartItem loads', 'URL parsing', 'Cart() throws', 'MAX_ITEMS is 9'])(
  'lets an identifier or acronym open a subject: %s',
  (subject) => {
    expect(judgeTitle(`feat(cart): ${subject}`, { rules: { title: 'error' } }).findings).toEqual(
      [],
    );
  },
);

// https://github.com/dependabot/dependabot-core/issues/2445
it("passes Dependabot's commit with a long link in its body", async () => {
  const message = `build(deps): bump lib\n\n- [Commits](https://example.com/${'a'.repeat(140)})`;
  expect(await commitRules(message, 'dependabot[bot] <bot@example.com>')).toEqual([]);
});

// https://github.com/tosin2013/documcp/issues/140
it('skips "Initial plan" from Copilot only', async () => {
  const copilot = 'copilot-swe-agent[bot] <198982749+Copilot@users.noreply.github.com>';
  expect(await commitRules('Initial plan', copilot)).toEqual([]);
  expect(await commitRules('Initial plan')).toContain('commits/subject');
  expect(await commitRules('Add coupons', copilot)).toContain('commits/subject');
});

// https://github.com/commit-check/commit-check/issues/550
it.each(['main-old', 'feature/a--b'])('matches the whole branch name: %s fails', (name) => {
  expect(judgeBranch(name).passes).toBe(false);
  expect(judgeBranch(name, { branch: { preset: 'strict' } }).passes).toBe(false);
});
