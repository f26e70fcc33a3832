import { describe, expect, it } from 'vitest';
import { standIn } from '../stand-in/stand-in.js';
import { type Files, Repo } from '../support/repo.js';
import { runAction } from '../support/runner.js';

const LABELS = ['type: bug', 'type: feature', 'area/cart', 'size/S', 'size/L', 'urgent'];

async function opened(base?: Files, fork = false) {
  const repo = Repo.create(base).branch('fix/total');
  repo.commit('fix(cart): round the total', { 'src/total.js': 'export const total = 1;\n' });
  const github = await standIn(repo, { labels: LABELS });
  const pull = github.openPull({ title: 'fix(cart): round the total', fork });
  return { repo, github, pull };
}

describe('labels on a pull request', () => {
  it("follow its title and size, and leave a person's choices alone", async () => {
    const { repo, github, pull } = await opened();
    await runAction(github, { pull });
    expect(pull.labels).toEqual(['type: bug', 'area/cart', 'size/S']);

    const rerun = await runAction(github, { pull });
    expect(rerun.writes).toEqual([]);
    expect(rerun.calls.length).toBeLessThanOrEqual(5);

    github.unlabel(pull, 'area/cart');
    pull.title = 'feat(cart): round the total';
    repo.commit('feat(cart): add rates', { 'src/rates.js': 'rate();\n'.repeat(200) });
    // https://github.com/actions/labeler/issues/908
    github.before(/^POST .*\/labels$/, () => github.label(pull, 'urgent'));
    await runAction(github, { pull });
    expect(pull.labels).toEqual(['urgent', 'type: feature', 'size/L']);

    const last = await runAction(github, { pull });
    expect(last.writes).toEqual([]);
    expect(last.calls.length).toBeLessThanOrEqual(5);
  });

  it('are created for labeler.yml when the config asks for it', async () => {
    const { github, pull } = await opened({
      '.github/labeler.yml': "\ufeffsource:\r\n  - 'src/**'\r\n",
      '.github/pr-ship.yml':
        'labels: { from: labeler, create: true, colors: { source: "0e8a16" } }',
    });
    await runAction(github, { pull });
    expect(pull.labels).toEqual(['source']);
    expect(github.findLabel('source')?.color).toBe('0e8a16');
  });

  // https://github.com/career-ops-hq/career-ops/issues/259
  it('are shown in the summary when a fork gives no right to write them', async () => {
    const { github, pull } = await opened(undefined, true);
    const { code, summary } = await runAction(github, { pull });
    expect({ code, labels: pull.labels }).toEqual({ code: 0, labels: [] });
    expect(summary).toContain('type: bug');
  });
});
