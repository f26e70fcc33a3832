import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { standIn } from '../stand-in/stand-in.js';
import { Repo } from '../support/repo.js';
import { Job, runAction } from '../support/runner.js';
import { dispatch, featureRepo, work, writeScript } from '../support/ship.js';

const GIT_FLOW = {
  '.github/pr-ship.yml': 'ship: { integration-branch: develop, release-branch: main }\n',
};

function gitFlow(): Repo {
  const repo = Repo.create(GIT_FLOW).branch('develop');
  work(repo, 'feat: add search (#7)');
  return repo;
}

describe('the base', () => {
  it('is the input, to which an open pull request is moved', async () => {
    const repo = featureRepo();
    repo.git('branch', 'staging', 'main');
    const github = await standIn(repo);
    const pull = github.openPull({ title: 'feat: add CSV export' });
    const run = await dispatch(github, { base: 'staging' });

    expect([pull.base, github.pulls.length, run.outputs.operation]).toEqual([
      'staging',
      1,
      'updated',
    ]);
    expect(run.summary).toContain('The base is `staging`, because it was asked for.');
  });

  it("is the open pull request's, before the config's", async () => {
    const repo = gitFlow().branch('feat/export', 'main');
    work(repo, 'feat: add export');
    const github = await standIn(repo);
    github.openPull({ title: 'feat: add export', base: 'main' });

    expect((await dispatch(github)).summary).toContain(
      '`main`, because pull request #1 targets it',
    );
  });

  it.each([
    ['feat/export', 'develop', 'it is the integration branch in the config'],
    ['hotfix/crash', 'main', 'a hotfix goes straight to the release branch'],
    ['release/1.0.0', 'main', 'a release goes to the release branch'],
  ])('of %s is %s by the config', async (branch, base, reason) => {
    const repo = gitFlow().branch(branch, 'main');
    work(repo, 'fix: stop the crash');
    const github = await standIn(repo);
    const run = await dispatch(github);

    expect(github.pulls[0].base).toBe(base);
    expect(run.summary).toContain(reason);
  });

  it("is not for the branch's own config to choose", async () => {
    const repo = featureRepo();
    repo.git('branch', 'develop', 'main');
    repo.commit('ci: choose a base', GIT_FLOW);
    const github = await standIn(repo);
    await dispatch(github);

    expect(github.pulls[0].base).toBe('main');
  });

  it('is the default branch whatever its name, even beside a main', async () => {
    const repo = featureRepo({}, 'trunk');
    repo.git('branch', 'main', 'trunk');
    const github = await standIn(repo, { defaultBranch: 'trunk' });
    await dispatch(github);

    expect(github.pulls[0].base).toBe('trunk');
  });

  it('of each branch in a stack is the branch below it', async () => {
    const repo = featureRepo().branch('feat/formats');
    work(repo, 'feat: add formats');
    work(repo.branch('feat/schedule'), 'feat: add a schedule');
    const github = await standIn(repo);
    const top = await dispatch(github);
    await dispatch(github, {}, { ref: 'feat/formats' });
    await dispatch(github, {}, { ref: 'feat/export' });

    expect(github.pulls.map(({ title, base }) => [title, base])).toEqual([
      ['feat: add a schedule', 'feat/formats'],
      ['feat: add formats', 'feat/export'],
      ['feat: add CSV export', 'main'],
    ]);
    expect(top.summary).toContain('because it is the nearest parent by merge base');
  });

  it('comes with how far behind the branch is, and which files would conflict', async () => {
    const repo = featureRepo();
    repo.commit('docs: retitle', { 'README.md': '# Ours\n' });
    work(repo.checkout('main'), 'fix: round totals');
    const github = await standIn(repo);
    const clean = await dispatch(github, {}, { ref: 'feat/export' });
    repo.commit('docs: retitle too', { 'README.md': '# Theirs\n' });
    const clashing = await dispatch(github, {}, { ref: 'feat/export' });

    expect(clean.summary).toContain('1 commit behind it, and merges cleanly');
    expect(clashing.code).toBe(0);
    expect(clashing.summary).toContain('2 commits behind it');
    expect(clashing.summary).toContain('1 file would conflict with main: README.md.');
  });
});

describe('with the branch input', () => {
  /** A linter that an earlier step installed, which fails when there is a file named `bad.js`. */
  async function lintedJob(file: string) {
    const repo = featureRepo({
      '.gitignore': 'node_modules/\n',
      'package.json': '{ "scripts": { "lint": "no-bad-files" } }\n',
    });
    repo.commit('feat: add a file', { [file]: 'export {};\n' });
    const github = await standIn(repo);
    const inputs = { branch: 'feat/export' };
    const job = new Job(github, { event: 'workflow_dispatch', ref: 'main', inputs });
    const modules = join(job.workspace.path, 'node_modules');
    writeScript(
      join(modules, 'linter/cli'),
      'touch ran.txt; test -f src/export.js && test ! -f bad.js',
    );
    writeScript(join(modules, '.bin/other'), 'true');
    symlinkSync('../linter/cli', join(modules, '.bin/no-bad-files'));
    return { github, job };
  }

  it("runs the linters on that branch's files, and leaves the workspace as it was", async () => {
    const { github, job } = await lintedJob('good.js');
    const state = () =>
      ['for-each-ref', 'status --short --branch', 'worktree list'].map((command) =>
        job.workspace.git(...command.split(' ')),
      );
    const before = state();
    const run = await job.start();

    expect(run.report.checks).toContainEqual(
      expect.objectContaining({ group: 'lint', status: 'passed' }),
    );
    expect(github.statuses).toMatchObject([{ sha: github.clone.sha('feat/export') }]);
    expect(state()).toEqual(before);
    expect(existsSync(join(job.workspace.path, 'src'))).toBe(false);
  });

  it('fails on what only that branch has', async () => {
    const run = await (await lintedJob('bad.js')).job.start();

    expect(run.report.checks).toContainEqual(
      expect.objectContaining({ group: 'lint', status: 'failed' }),
    );
    expect([run.code, run.writes]).toEqual([1, []]);
  });
});

describe('a release', () => {
  function mergePull(repo: Repo, number: number, title: string, commit: string) {
    const into = repo.git('branch', '--show-current');
    work(repo.branch(`topic-${number}`), commit);
    const message = `Merge pull request #${number} from acme/topic-${number}\n\n${title}`;
    repo.checkout(into).git('merge', '--no-ff', '--quiet', '-m', message, `topic-${number}`);
  }

  it('from the integration branch lists pull requests by type, breaking ones first', async () => {
    const repo = gitFlow();
    repo.git('tag', '--annotate', '--message=Release', 'v1.9.0', 'main');
    repo.git('tag', 'v1.10.2', 'main');
    mergePull(repo, 8, 'fix(cart): round totals', 'wip');
    mergePull(repo, 9, 'refactor: rename the API', 'rename\n\nBREAKING CHANGE: get() is read().');
    const github = await standIn(repo);
    await dispatch(github);

    const [pull] = github.pulls;
    expect(pull).toMatchObject({ base: 'main', title: 'chore: release v2.0.0' });
    expect(pull.body).toMatch(
      /Breaking changes\*\*\s+- rename the API \(#9\)\s+\*\*Features\*\*\s+- add search \(#7\)\s+\*\*Fixes\*\*\s+- cart: round totals \(#8\)/,
    );
    expect(pull.body).toContain('The last tag is `v1.10.2`');
    expect((await runAction(github, { pull })).writes).toEqual([]);
  });

  it('is brought up to date by the next dispatch', async () => {
    const github = await standIn(gitFlow());
    await dispatch(github);
    work(github.clone, 'fix: trim names (#12)');
    await dispatch(github);

    expect(github.pulls).toMatchObject([{ body: expect.stringContaining('- trim names (#12)') }]);
    expect(github.pulls[0].body).toContain('No version is proposed');
  });

  it('on release/* lists what came since the last tag, and takes its version from the name', async () => {
    const repo = Repo.create();
    work(repo, 'feat: add carts (#1)');
    repo.git('tag', '1.2.0');
    work(repo, 'feat: add search (#2)');
    work(repo.branch('release/1.3.0'), 'chore: set the version');
    const github = await standIn(repo);
    await dispatch(github, { settings: 'title: { preset: bracket }' });

    const [pull] = github.pulls;
    expect(pull.title).toBe('[Chore] Release 1.3.0');
    expect(pull.body).toContain('Proposed version: **1.3.0**');
    expect(pull.body).toContain('- add search (#2)');
    expect(pull.body).not.toContain('add carts');
  });
});
