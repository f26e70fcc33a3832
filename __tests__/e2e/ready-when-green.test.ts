import { describe, expect, it } from 'vitest';
import { withOpened } from '../../src/ship/opened.js';
import type { RunRecord } from '../stand-in/records.js';
import { type PullOptions, standIn } from '../stand-in/stand-in.js';
import { Repo } from '../support/repo.js';
import { type ActionOptions, runAction } from '../support/runner.js';

const CONFIG = { '.github/pr-ship.yml': 'ship:\n  ready-when-green: true\n' };
const PERMISSIONS = {
  actions: 'read',
  checks: 'read',
  contents: 'write',
  'pull-requests': 'write',
  statuses: 'read',
} as const;
const QUIET = { code: 0, writes: [] };

function branchOf(files: Record<string, string>) {
  const repo = Repo.create(files).branch('feat/coupons');
  repo.commit('feat: add coupons', { 'src/coupons.js': 'export const coupons = [];\n', ...CONFIG });
  return standIn(repo);
}

async function draft(options: Partial<PullOptions> = {}, files: Record<string, string> = CONFIG) {
  const github = await branchOf(files);
  const body = withOpened('Adds coupons.', { reviewers: ['hubot', 'acme/core'] });
  const pull = github.openPull({ title: 'feat: add coupons', draft: true, body, ...options });
  const finished = (run: RunRecord, more: Pick<ActionOptions, 'inputs' | 'permissions'> = {}) =>
    runAction(github, {
      event: 'workflow_run',
      run,
      checkout: false,
      permissions: PERMISSIONS,
      ...more,
    });
  return { github, pull, finished };
}

describe('a draft whose checks have passed', () => {
  it('goes from one click to ready for review, with its reviewers asked only then', async () => {
    const github = await branchOf(CONFIG);
    await runAction(github, { event: 'workflow_dispatch', inputs: { reviewers: 'hubot' } });
    const [pull] = github.pulls;
    expect(pull).toMatchObject({ draft: true, reviewers: [] });
    const run = github.addRun(pull, { name: 'CI' });
    const ready = await runAction(github, { event: 'workflow_run', run });
    expect(pull).toMatchObject({ draft: false, reviewers: ['hubot'], state: 'open', comments: [] });
    expect(ready.outputs).toMatchObject({ result: 'pass', operation: 'updated', 'pr-number': '1' });
    expect(ready.writes).toEqual([
      'POST ~/graphql',
      'POST /pulls/1/requested_reviewers',
      'PATCH /pulls/1',
    ]);
  });

  it('stays a draft once a person has made it one again', async () => {
    const { github, pull, finished } = await draft();
    const run = github.addRun(pull, { name: 'CI' });
    await finished(run);
    expect(pull).toMatchObject({ body: 'Adds coupons.', reviewers: ['hubot', 'acme/core'] });
    pull.draft = true;
    expect(await finished(run)).toMatchObject(QUIET);
  });

  it('does not wait on the run that is looking at it', async () => {
    const { github, pull, finished } = await draft();
    github.addRun(pull, { name: 'Ready', event: 'workflow_run', conclusion: null });
    await finished(github.addRun(pull, { name: 'CI' }));
    expect(pull.draft).toBe(false);
  });

  it('keeps its good reviewers when one is refused', async () => {
    const { github, pull, finished } = await draft({
      body: withOpened('', { reviewers: ['gone', 'hubot'] }),
    });
    const run = await finished(github.addRun(pull, { name: 'CI' }));
    expect([run.code, pull.draft, pull.reviewers]).toEqual([0, false, ['hubot']]);
    expect(run.annotations).toMatchObject([
      { level: 'warning', message: expect.stringContaining('gone') },
    ]);
  });

  it('gets its reviewers from the next run if they could not be asked', async () => {
    const { github, pull, finished } = await draft();
    const run = github.addRun(pull, { name: 'CI' });
    github.fail('POST /pulls/1/requested_reviewers', 403);
    await finished(run);
    expect(pull).toMatchObject({ draft: false, reviewers: [] });
    await finished(run);
    expect(pull.reviewers).toEqual(['hubot', 'acme/core']);
  });

  it('names contents: write when it may not be marked ready', async () => {
    const { github, pull, finished } = await draft();
    const permissions = { ...PERMISSIONS, contents: 'read' } as const;
    const run = await finished(github.addRun(pull, { name: 'CI' }), { permissions });
    expect([run.code, pull.draft, pull.reviewers]).toEqual([1, true, []]);
    expect(run.summary).toContain('contents: write');
  });

  it('is left alone if a commit is pushed while its checks are read', async () => {
    const { github, pull, finished } = await draft();
    github.before('GET /actions/runs', () => {
      github.clone.commit('feat: let coupons expire');
      github.push();
    });
    expect(await finished(github.addRun(pull, { name: 'CI' }))).toMatchObject(QUIET);
  });

  it('is only reported in a dry run', async () => {
    const { github, pull, finished } = await draft();
    const run = await finished(github.addRun(pull, { name: 'CI' }), {
      inputs: { 'dry-run': 'true' },
    });
    expect(run).toMatchObject(QUIET);
    expect(run.summary).toContain('would be marked ready');
  });
});

describe('a draft that is left alone', () => {
  it.each<[string, Partial<PullOptions>]>([
    ['one that a person opened', { body: 'Mine.' }],
    ["a fork's, whatever its body claims", { fork: true }],
    ['a closed one', { state: 'closed' }],
  ])('is %s', async (_, options) => {
    const { github, pull, finished } = await draft(options);
    const run = await finished(github.addRun(pull, { name: 'CI' }));
    expect([run.code, run.outputs.operation, run.writes]).toEqual([0, 'none', []]);
  });

  it('is one whose base has not opted in, though its own branch has', async () => {
    const { github, pull, finished } = await draft({}, { 'README.md': '# Shop\n' });
    const run = await finished(github.addRun(pull, { name: 'CI' }));
    expect(run).toMatchObject(QUIET);
    expect(run.summary).toContain('`ship.ready-when-green` is off');
  });

  it('is one with a newer head than the run that passed', async () => {
    const { github, pull, finished } = await draft();
    const run = github.addRun(pull, { name: 'CI' });
    github.clone.commit('feat: let coupons expire');
    expect(await finished(run)).toMatchObject(QUIET);
  });

  it('is one with a status still pending beyond the first page', async () => {
    const { github, pull, finished } = await draft();
    for (let index = 0; index <= 100; index++) {
      const state = index < 100 ? 'success' : 'pending';
      github.statuses.push({ sha: pull.headSha, context: `deploy/${index}`, state });
    }
    const run = await finished(github.addRun(pull, { name: 'CI' }));
    expect(run).toMatchObject(QUIET);
    expect(run.summary).toContain('it waits for `deploy/100`');
  });
});

describe('a draft whose checks fail', () => {
  const failing = (log?: string) => ({
    name: 'CI',
    conclusion: 'failure',
    jobs: [
      { name: 'test', log },
      { name: 'build', conclusion: 'success' },
    ],
  });

  it('gets one comment, which follows the checks until they pass', async () => {
    const { github, pull, finished } = await draft();
    const leaked = github.token({ login: 'hubot' });
    const first = github.addRun(
      pull,
      failing(`using ${leaked}\nexpected 90, got 100\n##[error]Exit code 1.`),
    );
    github.fail('POST /issues/1/comments', 'lost-reply');
    const run = await finished(first);
    expect([run.code, pull.draft, pull.reviewers]).toEqual([0, true, []]);
    expect(pull.comments).toMatchObject([
      { body: expect.stringMatching(/`CI \/ test`.*expected 90, got 100/s) },
    ]);
    expect(JSON.stringify([pull.comments, run.summary, run.stdout])).not.toContain(leaked);
    expect(await finished(first)).toMatchObject(QUIET);

    github.clone.commit('fix: round the discount');
    github.push();
    await finished(github.addRun(pull, failing('expected 90, got 91')));
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining('got 91') }]);

    await finished(github.addRun(pull, { name: 'CI' }));
    expect(pull).toMatchObject({
      draft: false,
      comments: [{ body: expect.stringContaining('Every check has passed') }],
    });
  });

  it("names a job whose log has expired, and leaves a person's copy of the comment", async () => {
    const copy = { id: 1, author: 'monalisa', body: '<!-- pr-ship:checks v1 -->\nMine.' };
    const { github, pull, finished } = await draft({ comments: [{ ...copy }] });
    await finished(github.addRun(pull, failing()));
    expect(pull.comments).toMatchObject([copy, { body: expect.stringContaining('`CI / test`') }]);
  });

  it('fits the comment however much has failed', async () => {
    const { github, pull, finished } = await draft();
    const log = `${'`'.repeat(500)}\n`.repeat(3000);
    const jobs = Array.from({ length: 150 }, (_, index) => ({
      name: `${index}${'`'.repeat(300)}`,
      log,
    }));
    await finished(github.addRun(pull, { name: 'CI', conclusion: 'failure', jobs }));
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining('And 125 more.') }]);
  });
});
