import { describe, expect, it } from 'vitest';
import { ACTIONS_BOT, type ReviewRecord } from '../../../stand-in/records.js';
import { apiWrites } from '../../../stand-in/stand-in.js';
import { amend, onMain, proposed, reviewed } from './support.js';

const POST = 'POST /issues/1/comments';

/** Reviewed, and then changed. */
async function changed() {
  const scene = await reviewed();
  scene.repo.commit('fix: halve it', { 'coupons.js': 'five\n' });
  return scene;
}

/** As `changed`, with the comment posted. */
async function told() {
  const scene = await changed();
  await scene.run();
  const [first] = scene.pull.comments;
  if (!first) throw new Error('There is no comment.');
  return { ...scene, first };
}

describe('the review', () => {
  it.each<[string, Partial<ReviewRecord>, number]>([
    ['an approval', { state: 'APPROVED' }, 1],
    ['one that the push dismissed', { state: 'DISMISSED' }, 1],
    ["the token's own pending one", { state: 'PENDING', author: 'monalisa' }, 0],
    ["the author's reply", { state: 'COMMENTED', author: 'octocat' }, 0],
    ["a bot's", { state: 'COMMENTED', author: 'coderabbitai[bot]' }, 0],
  ])('as %s (%o) leads to %i comments', async (_, review, comments) => {
    const { repo, github, pull, run } = await proposed();
    github.review(pull, review);
    repo.commit('fix: halve it', { 'coupons.js': 'five\n' });
    await run({ login: 'monalisa' });
    expect(pull.comments).toHaveLength(comments);
  });

  it('is the last to be submitted, on any page, though begun first', async () => {
    const { github, pull, review, run } = await changed();
    for (let at = 0; at < 100; at++) github.review(pull, { author: 'octocat' });
    const last = github.review(pull, { author: 'monalisa', submitted: 9000 });
    github.review(pull, { commit: review.commit });
    await run();
    expect(pull.comments[0]?.body).toContain(`#pullrequestreview-${last.id}`);
  });

  it.each([null, 'f'.repeat(40)])(
    'whose commit is gone (%s) gets only a finding',
    async (commit) => {
      const { pull, review, run } = await changed();
      review.commit = commit;
      expect((await run()).violations).toMatchObject([
        { atMost: 'warning', message: expect.stringContaining('hubot reviewed is no longer') },
      ]);
      expect(pull.comments).toEqual([]);
    },
  );

  it('keeps its commit when GitHub moves it on to the head', async () => {
    const { repo, review, filesTold } = await told();
    review.commit = repo.commit('docs: explain', { 'README.md': '# Coupons\n' });
    expect(await filesTold()).toEqual(['`README.md`: +1 −1', '`coupons.js`: +1 −1']);
  });
});

describe('after a comment', () => {
  it('a rerun, a rebase and a second review of the same commit write nothing', async () => {
    const { repo, github, pull, review, run } = await told();
    await run();
    onMain(repo, { 'tax.js': 'vat\n' });
    repo.git('rebase', '--quiet', 'main');
    await run();
    github.review(pull, { author: 'monalisa', commit: review.commit });
    expect(await run()).toMatchObject({ operation: 'unchanged', violations: [] });
    expect(apiWrites(github.requests)).toEqual([POST]);
  });

  it('a further change is a new comment, which notifies, in its place', async () => {
    const { repo, github, pull, first, filesTold } = await told();
    amend(repo, { 'README.md': '# Coupons\n' });
    expect(await filesTold()).toEqual(['`README.md`: +1 −1', '`coupons.js`: +1 −1']);
    expect(apiWrites(github.requests)).toEqual([POST, POST, `DELETE /issues/comments/${first.id}`]);
    expect(pull.comments).toHaveLength(1);
  });

  it('a new review starts afresh, and leaves it', async () => {
    const { repo, github, pull, first, run, filesTold } = await told();
    github.review(pull, { author: 'monalisa' });
    await run();
    repo.commit('docs: explain', { 'README.md': '# Coupons\n' });
    expect(await filesTold()).toEqual(['`README.md`: +1 −1']);
    expect(pull.comments).toEqual([first, expect.anything()]);
  });

  it('going back to what was reviewed takes it away', async () => {
    const { repo, pull, run } = await told();
    repo.git('revert', '--no-edit', 'HEAD');
    await run();
    expect(pull.comments).toEqual([]);
  });

  it.each([
    ["a person's edit keeps it", (body: string) => `${body}\nMind the rounding.`, 2],
    ['line endings are no edit', (body: string) => body.replaceAll('\n', '\r\n'), 1],
    ['an unknown attribute is none either', (body: string) => body.replace('v1', 'v1 a=b'), 1],
  ])('%s', async (_, edit, comments) => {
    const { repo, pull, first, run } = await told();
    first.body = edit(first.body);
    await run();
    expect(pull.comments).toEqual([first]);
    amend(repo, { 'coupons.js': 'four\n' });
    await run();
    expect(pull.comments).toHaveLength(comments);
  });

  it('a marker of a later version stops this one', async () => {
    const { repo, pull, first, run } = await told();
    first.body = first.body.replace('v1', 'v2');
    amend(repo, { 'coupons.js': 'four\n' });
    await run();
    expect(pull.comments).toEqual([first]);
  });
});

describe('whose comment counts', () => {
  it.each(['octocat', 'other-app[bot]'])('a copy by %s neither counts nor goes', async (author) => {
    const { pull, first, run } = await told();
    first.author = author;
    await run();
    expect(pull.comments.map((comment) => comment.author)).toEqual([author, ACTIONS_BOT]);
  });

  it.each(['monalisa', 'shipper[bot]'])('the token of %s knows its own', async (login) => {
    const { github, run } = await changed();
    await run({ login });
    await run({ login });
    expect(apiWrites(github.requests)).toEqual([POST]);
  });
});

describe('runs that overlap', () => {
  it('post once if one is a little ahead', async () => {
    const { github, plan } = await changed();
    const [one, other] = [await plan(), await plan()];
    await one();
    expect(await other()).toMatchObject({ operation: 'unchanged', unwritten: undefined });
    expect(apiWrites(github.requests)).toEqual([POST]);
  });

  it('leave one comment if both post', async () => {
    const { github, pull, plan } = await changed();
    const [one, other] = [await plan(), await plan()];
    github.before(POST, other);
    expect((await one()).violations).toEqual([]);
    expect(apiWrites(github.requests).filter((call) => call === POST)).toHaveLength(2);
    expect(pull.comments).toHaveLength(1);
  });

  it('leave it to the run of a newer push', async () => {
    const { repo, github, pull, plan } = await changed();
    const apply = await plan();
    amend(repo, { 'coupons.js': 'four\n' });
    github.push();
    expect((await apply()).violations).toMatchObject([{ rule: 'run/superseded' }]);
    expect(pull.comments).toEqual([]);
  });
});

describe('when a call fails', () => {
  it('a lost reply does not post it twice', async () => {
    const { github, pull, run } = await changed();
    github.fail(POST, 'lost-reply');
    expect((await run()).violations).toEqual([]);
    expect(pull.comments).toHaveLength(1);
  });

  it('the old comment stays until the new one is there', async () => {
    const { repo, github, pull, first, run } = await told();
    amend(repo, { 'coupons.js': 'four\n' });
    github.fail(POST, 500, Infinity);
    expect((await run()).unwritten?.comment).toContain(repo.sha());
    expect(pull.comments).toEqual([first]);
  });

  it('the next run removes an old comment that this one could not', async () => {
    const { repo, github, pull, run } = await told();
    amend(repo, { 'coupons.js': 'four\n' });
    github.fail(/^DELETE/, 422);
    expect((await run()).violations).toMatchObject([{ rule: 'run/write-failed' }]);
    await run();
    expect(pull.comments.map(({ body }) => body)).toEqual([expect.stringContaining(repo.sha())]);
  });
});
