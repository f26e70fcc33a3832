import { describe, expect, it } from 'vitest';
import { readOpened } from '../../src/ship/opened.js';
import { standIn } from '../stand-in/stand-in.js';
import { Repo } from '../support/repo.js';
import { runAction } from '../support/runner.js';
import { dispatch, featureRepo, madeUpToken, work } from '../support/ship.js';

const rulesOf = (run: { report: { findings: readonly { rule: string }[] } }) =>
  run.report.findings.map(({ rule }) => rule);

describe('a dispatch run', () => {
  it('opens a described, labelled draft for the person who dispatched it', async () => {
    const github = await standIn(featureRepo());
    const run = await dispatch(
      github,
      { why: 'Accountants want spreadsheets.' },
      { actor: 'hubot' },
    );

    expect(run.code).toBe(0);
    expect(github.pulls).toMatchObject([
      {
        title: 'feat: add CSV export',
        head: 'feat/export',
        base: 'main',
        draft: true,
        labels: ['enhancement'],
        assignees: ['hubot'],
        body: expect.stringContaining('Accountants want spreadsheets.'),
      },
    ]);
    expect(run.outputs).toMatchObject({
      result: 'pass',
      operation: 'created',
      'pr-number': '1',
      'pr-url': `${github.url}/pull/1`,
      type: 'feat',
      labels: '["enhancement"]',
    });
  });

  it('writes nothing the second time, and nor does the pull_request run', async () => {
    const github = await standIn(featureRepo());
    github.addIssue({ title: 'Export orders' });
    const inputs = { why: 'Asked for.', issues: '1', reviewers: 'hubot', labels: 'question' };
    await dispatch(github, inputs);

    const again = await dispatch(github, inputs);
    expect(again.outputs.operation).toBe('unchanged');
    expect(again.writes).toEqual([]);
    expect((await dispatch(github)).writes).toEqual([]);
    expect((await runAction(github, { pull: github.pulls[0] })).writes).toEqual([]);
  });

  it('writes nothing when a check fails', async () => {
    const repo = featureRepo();
    repo.commit('feat: add the client', { 'client.js': `const token = '${madeUpToken()}';\n` });
    const run = await dispatch(await standIn(repo));

    expect([run.code, run.outputs.operation, run.writes]).toEqual([1, 'none', []]);
    expect(run.summary).toContain('No pull request was opened');
    expect(run.summary + run.stdout).not.toContain(madeUpToken());
  });

  it('shows the plan on a dry run, and writes nothing', async () => {
    const run = await dispatch(await standIn(featureRepo()), { 'dry-run': 'true' });

    expect([run.code, run.outputs.operation, run.writes]).toEqual([0, 'none', []]);
    expect(run.summary).toContain('Title: `feat: add CSV export`');
  });

  it('opens it ready, with the assignees and labels that were asked for', async () => {
    const github = await standIn(featureRepo());
    const run = await dispatch(github, {
      draft: 'false',
      assignees: 'monalisa, nobody',
      labels: 'help wanted, exports',
    });

    expect(github.pulls[0]).toMatchObject({ draft: false, assignees: ['monalisa'] });
    expect(github.pulls[0].labels.toSorted()).toEqual(['enhancement', 'exports', 'help wanted']);
    expect(readOpened(github.pulls[0].body)).toBeUndefined();
    expect(run.summary).toContain('GitHub did not assign nobody.');
  });
});

describe('a dispatch run refuses, and writes nothing', () => {
  function sample() {
    const repo = featureRepo();
    repo.git('tag', '--annotate', 'v1.0.0', '--message=First');
    repo.git('branch', 'feat/empty', 'main');
    repo.git('checkout', '--quiet', '--orphan', 'feat/unrelated');
    repo.commit('feat: start again');
    return standIn(repo.checkout('feat/export'));
  }

  it.each([
    ['a dispatched tag', {}, 'refs/tags/v1.0.0', 'v1.0.0 is a tag'],
    ['a tag as the branch', { branch: 'v1.0.0' }, 'main', 'v1.0.0 is a tag'],
    ['a tag as the base', { base: 'v1.0.0' }, undefined, 'v1.0.0 is a tag'],
    ['the default branch', {}, 'main', 'main is the base itself'],
    ['the branch as its own base', { base: 'feat/export' }, undefined, 'is the base itself'],
    ['an unknown branch', { branch: 'feat/exprot' }, 'main', 'Did you mean feat/export?'],
    ['an unknown base', { base: 'staging' }, undefined, 'staging is not a branch'],
    ['no commits ahead', {}, 'feat/empty', 'no commits that main lacks'],
    ['unrelated histories', {}, 'feat/unrelated', 'shares no history with main'],
  ])('for %s', async (_, inputs, ref, words) => {
    const run = await dispatch(await sample(), inputs, { ref });

    expect([run.code, run.outputs.operation, run.writes]).toEqual([1, 'none', []]);
    expect(run.summary).toContain(words);
  });
});

describe('the title', () => {
  it.each([
    [
      'is the input, with a missing type added',
      { title: 'add a CSV download' },
      'feat: add a CSV download',
    ],
    ['is the input as it is', { title: 'fix(csv): quote commas' }, 'fix(csv): quote commas'],
    ['follows the preset', { settings: 'title: { preset: plain }' }, 'Add CSV export'],
  ])('%s', async (_, inputs, title) => {
    const github = await standIn(featureRepo());
    await dispatch(github, inputs);
    expect(github.pulls[0].title).toBe(title);
  });

  it('names the dominant change, its package and that it breaks', async () => {
    const repo = Repo.create({
      'package.json': '{ "workspaces": ["packages/*"] }',
      'packages/cart/package.json': '{ "name": "cart" }',
      'packages/pay/package.json': '{ "name": "pay" }',
    }).branch('feat/coupons');
    repo.commit('test: cover totals', { 'packages/cart/total.test.js': 'test();\n' });
    repo.commit('feat: add coupons\n\nBREAKING CHANGE: total() takes a coupon.', {
      'packages/cart/coupons.js': 'export const coupons = [];\n',
    });
    const run = await dispatch(await standIn(repo));

    expect(run.outputs).toMatchObject({ title: 'feat(cart)!: add coupons', breaking: 'true' });
  });

  it("must pass the repository's rules", async () => {
    const repo = featureRepo({ '.github/pr-ship.yml': 'title: { types: [feat, fix] }\n' });
    const run = await dispatch(await standIn(repo), { title: `feat: ${'add more '.repeat(15)}` });

    expect([run.code, run.writes]).toEqual([1, []]);
  });
});

describe('issues', () => {
  it('are closed by the body', async () => {
    const github = await standIn(featureRepo());
    github.addIssue({ title: 'Export orders' });
    await dispatch(github, { issues: '#1' });
    expect(github.pulls[0].body).toMatch(/Closes #1\b/);
  });

  it('must exist and be open', async () => {
    const github = await standIn(featureRepo());
    github.addIssue({ title: 'Done', state: 'closed' });
    github.openPull({ title: 'feat: an old try', state: 'closed' });
    const run = await dispatch(github, { issues: '1, 2, 99' });

    expect([run.code, run.writes]).toEqual([1, []]);
    expect(run.summary).toContain('#1 is closed, #2 is a pull request and #99 does not exist');
  });

  const creating = {
    settings: 'ship: { create-issue: true }\nrules: { body/linked-issue: error }',
  };

  it('are created only when the config asks, and only once', async () => {
    const plain = await standIn(featureRepo());
    await dispatch(plain);
    expect(plain.issues).toEqual([]);

    const github = await standIn(featureRepo());
    github.fail('POST /issues', 'lost-reply');
    await dispatch(github, { ...creating, why: 'Accountants asked.' });
    const again = await dispatch(github, creating);
    expect(github.issues).toMatchObject([
      {
        number: 2,
        title: 'feat: add CSV export',
        body: expect.stringContaining('Accountants asked.'),
      },
    ]);
    expect(github.pulls[0].body).toMatch(/Closes #2\b/);
    expect([again.code, again.writes]).toEqual([0, []]);
  });

  it('are not created when a commit closes one, or the pull request is refused', async () => {
    const repo = featureRepo();
    work(repo, 'fix: quote commas\n\nFixes #1');
    const linked = await standIn(repo);
    linked.addIssue({ title: 'Commas break the export' });
    await dispatch(linked, creating);
    expect([linked.issues.length, linked.pulls.length]).toEqual([1, 1]);

    const refused = await standIn(featureRepo(), { actionsMayOpenPulls: false });
    await dispatch(refused, creating);
    expect(refused.issues).toEqual([]);
  });

  it('earn no status when the one that a rule requires could not be created', async () => {
    const github = await standIn(featureRepo());
    github.fail('POST /issues', {
      status: 410,
      body: { message: 'Issues are disabled for this repo' },
    });
    const run = await dispatch(github, creating);

    expect(rulesOf(run)).toContain('run/write-failed');
    expect(github.statuses).toEqual([]);
  });
});

describe('reviewers', () => {
  it('may be logins or teams, and one bad name does not lose the rest', async () => {
    const github = await standIn(featureRepo());
    const run = await dispatch(github, { reviewers: '@hubot, nobody, acme/core' });

    expect(run.code).toBe(0);
    expect(github.pulls[0].reviewers).toEqual(['hubot', 'acme/core']);
    expect(run.summary).toContain('No review was requested from nobody.');
  });

  it('wait in the draft under ready-when-green, and more can join them', async () => {
    const github = await standIn(featureRepo());
    const settings = 'ship: { ready-when-green: true }';
    await dispatch(github, { settings, reviewers: 'hubot' });
    await dispatch(github, { settings, reviewers: 'acme/core, HUBOT' });

    expect(github.pulls[0].reviewers).toEqual([]);
    expect(readOpened(github.pulls[0].body)).toEqual({ reviewers: ['hubot', 'acme/core'] });
  });
});

describe('a branch that has a pull request', () => {
  it('gets the open one updated, and the title input replaces its title', async () => {
    const github = await standIn(featureRepo());
    const pull = github.openPull({ title: 'feat: export', body: 'My notes.' });
    const run = await dispatch(github, { title: 'feat: export orders as CSV' });

    expect(run.outputs).toMatchObject({ operation: 'updated', 'pr-number': '1' });
    expect(github.pulls).toHaveLength(1);
    expect(pull).toMatchObject({
      title: 'feat: export orders as CSV',
      draft: false,
      assignees: [],
    });
    expect(pull.body).toContain('My notes.');
  });

  it('fails on the title that a person gave it, and leaves it', async () => {
    const github = await standIn(featureRepo());
    github.openPull({ title: 'stuff' });
    const run = await dispatch(github);

    expect([run.code, run.writes, run.outputs['pr-number']]).toEqual([1, [], '1']);
  });

  it.each(['closed', 'merged'] as const)('gets a new one after a %s one', async (state) => {
    const github = await standIn(featureRepo());
    github.openPull({ title: 'feat: a first try', state });
    work(github.clone, 'feat: add TSV export');
    const run = await dispatch(github);

    expect(github.pulls.map((pull) => pull.state)).toEqual([state, 'open']);
    expect(run.annotations).toContainEqual(
      expect.objectContaining({
        message: expect.stringContaining(`#1 from this branch was ${state}`),
      }),
    );
  });

  it('gets no duplicate from a lost reply', async () => {
    const github = await standIn(featureRepo());
    github.fail('POST /pulls', 'lost-reply');
    const run = await dispatch(github);

    expect(run.outputs.operation).toBe('created');
    expect(github.pulls).toMatchObject([{ labels: ['enhancement'], assignees: ['octocat'] }]);
  });

  it('gets no duplicate from two runs at once', async () => {
    const github = await standIn(featureRepo());
    const runs = await Promise.all([dispatch(github), dispatch(github)]);

    expect(github.pulls).toHaveLength(1);
    expect(runs.map(({ code, outputs }) => [code, outputs['pr-number']])).toEqual([
      [0, '1'],
      [0, '1'],
    ]);
  });

  it('keeps one that a person opened during the run, and vouches for no unchecked title', async () => {
    const github = await standIn(featureRepo());
    github.before('POST /pulls', () => github.openPull({ title: 'mine', body: 'By hand.' }));
    await dispatch(github);

    expect(github.pulls).toMatchObject([
      { title: 'mine', body: expect.stringContaining('By hand.') },
    ]);
    expect(github.statuses).toEqual([]);
  });
});

describe('where GitHub has limits', () => {
  it('opens it ready without drafts, says so, and requests the reviewers at once', async () => {
    const github = await standIn(featureRepo(), { drafts: false });
    const run = await dispatch(github, {
      settings: 'ship: { ready-when-green: true }',
      reviewers: 'hubot',
    });

    expect(github.pulls).toMatchObject([{ draft: false, reviewers: ['hubot'] }]);
    expect(rulesOf(run)).toContain('run/no-drafts');
  });

  it('names the setting, and links to a filled form, where Actions may not open it', async () => {
    const github = await standIn(featureRepo(), { actionsMayOpenPulls: false });
    const run = await dispatch(github, { why: 'Sums (net) & totals.' });

    expect([run.code, github.pulls, github.statuses]).toEqual([1, [], []]);
    expect(run.summary).toContain('Allow GitHub Actions to create and approve pull requests');
    const link = new URL(/\]\((\S+\/compare\/[^\s)]+)\)/.exec(run.summary)[1]);
    expect(link.pathname).toBe('/acme/shop/compare/main...feat/export');
    expect(link.searchParams.get('title')).toBe('feat: add CSV export');
    expect(link.searchParams.get('body')).toContain('Sums (net) & totals.');
  });
});

describe('the commit status', () => {
  it('goes on the head after a whole gate, under the configured name', async () => {
    const github = await standIn(featureRepo());
    await dispatch(github);
    await dispatch(github, { settings: 'ship: { status-name: gate }', skip: 'labels' });

    const sha = github.clone.sha();
    expect(github.statuses).toMatchObject([
      { sha, context: 'pr-ship', state: 'success' },
      { sha, context: 'gate', state: 'success' },
    ]);
  });

  it.each([
    ['skip', { skip: 'lint' }, {}],
    ['only', { only: 'title, describe' }, {}],
    [
      'a missing tool',
      { settings: 'commands: { lint: no-such-linter }\nrules: { run/missing-tool: warning }' },
      {},
    ],
    ['a job without a checkout', {}, { checkout: false as const }],
  ])('is withheld after a gate made partial by %s', async (_, inputs, options) => {
    const github = await standIn(featureRepo());
    const run = await dispatch(github, inputs, options);

    expect([run.outputs.operation, github.statuses]).toEqual(['created', []]);
    expect(run.summary).toContain('No `pr-ship` status was posted, because');
  });

  it('names the permission that it lacks, and the run still passes', async () => {
    const permissions = { contents: 'read', 'pull-requests': 'write' } as const;
    const run = await dispatch(await standIn(featureRepo()), {}, { permissions });

    expect([run.code, run.outputs.operation]).toEqual([0, 'created']);
    expect(run.summary).toContain('statuses: write');
  });
});

describe('workflows that wait for approval', () => {
  it('are named while they wait', async () => {
    const github = await standIn(featureRepo());
    await dispatch(github);
    github.addRun(github.pulls[0], { name: 'CI', conclusion: 'action_required' });

    expect((await dispatch(github)).summary).toContain('other workflows (CI) wait for approval');
  });

  it('are not spoken of with an App token', async () => {
    const github = await standIn(featureRepo());
    const run = await dispatch(github, { token: github.token({ login: 'shipper[bot]' }) });

    expect(run.outputs.operation).toBe('created');
    expect(rulesOf(run)).not.toContain('run/approval');
  });
});
