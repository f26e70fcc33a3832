import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { repoWithHistory, times } from '../support/history.js';
import { Repo, tempFolder } from '../support/repo.js';
import { LEAK, SECRET, snapshot } from './action/shop.js';

async function audit({ path }: Repo, ...args: string[]) {
  const { stdout, ...rest } = await cli(['audit', '--format', 'json', ...args], { cwd: path });
  return { ...rest, stdout, ...JSON.parse(stdout || '{}') };
}

function cloneOf(repo: Repo, option: string): Repo {
  const clone = new Repo(tempFolder());
  repo.git('config', 'uploadpack.allowFilter', 'true');
  clone.git('clone', '--quiet', option, `file://${repo.path}`, '.');
  return clone;
}

describe('a mixed history', () => {
  const repo = repoWithHistory(
    [
      ...times(10, (n) => ({ title: `Add report ${n}`, branch: `feat/report-${n}` })),
      { title: 'Tidy up', unmarked: true },
      { title: 'Mend the total', branch: 'my_fix', owner: 'visitor' },
      { title: 'Bump zod from 3 to 4', author: 'dependabot[bot]' },
      { title: `feat: notify with ${SECRET}`, files: LEAK },
      { title: 'fix: round the total', branch: 'rounding' },
    ],
    { '.github/pr-ship.yml': 'commands: { lint: touch ran.txt }\n' },
  );

  it('gives each change its verdict, newest first, and changes nothing', async () => {
    const before = snapshot(repo);
    const { code, changes, stdout, stderr } = await audit(repo);
    const verdicts = changes.map(({ findings, result }) => [
      result,
      ...new Set(findings.filter((one) => one.severity === 'error').map(({ rule }) => rule)),
    ]);
    expect(verdicts.slice(0, 6)).toEqual([
      ['fail', 'branch/type'],
      ['fail', 'secrets/token'],
      ['pass'],
      ['fail', 'title/type'],
      ['pass'],
      ['fail', 'title/type'],
    ]);
    expect(changes[0]).toMatchObject({
      commit: repo.sha(),
      pull: 15,
      title: 'fix: round the total',
    });
    expect([code, changes.length, snapshot(repo)]).toEqual([0, 15, before]);
    expect(stdout).not.toContain(SECRET);
    expect(stderr).toContain('Replayed 15 of 15');
  });

  it('counts by rule, and its config blocks as many as it says', async () => {
    const { rules, fit } = await audit(repo);
    expect(rules[0]).toEqual({ rule: 'title/type', blocked: 11, warned: 1 });
    const { changes } = await audit(repo, '--settings', fit.config);
    expect([fit.blocked, changes.filter(({ result }) => result === 'fail').length]).toEqual([2, 2]);
  });

  it('reads well as text', async () => {
    const { stdout } = await cli(['audit'], { cwd: repo.path });
    expect(stdout).toMatch(
      /^13 of the last 15 changes would have been blocked:\n {2}title\/type: 11\n/,
    );
    expect(stdout).toContain('src/notify.js:1');
    expect(stdout).toContain('  title:\n    preset: plain');
    expect(stdout).not.toContain(SECRET);
  });

  it('stops at --last, and where a shallow clone ends', async () => {
    expect((await audit(repo, '--last', '2')).changes).toHaveLength(2);
    const { changes, notes } = await audit(cloneOf(repo, '--depth=4'));
    expect([changes.length, notes[0]]).toEqual([3, expect.stringContaining('--unshallow')]);
  });

  it.each([
    ['--depth=1', 'git fetch --unshallow'],
    ['--filter=blob:none', 'git fetch --refetch'],
  ])('names the cure for a clone made with %s', async (option, cure) => {
    const edited = repoWithHistory(times(3, (n) => ({ title: 'Count', files: { n: `${n}` } })));
    const { code, stderr } = await cli(['audit'], { cwd: cloneOf(edited, option).path });
    expect([code, stderr]).toEqual([2, expect.stringContaining(cure)]);
  });

  it.each(['0', 'all', '1.5'])('refuses --last %s', async (last) => {
    const { code, stderr } = await cli(['audit', '--last', last], { cwd: repo.path });
    expect([code, stderr]).toEqual([2, expect.stringContaining('whole number')]);
  });
});

it("finds a secret that a merged branch added and removed, and reads GitLab's merges", async () => {
  const repo = Repo.create().branch('feat/notify');
  repo.commit('feat: notify', LEAK);
  repo.commit('fix: take the token out', { 'src/notify.js': 'export {};\n' });
  const message =
    "Merge branch 'feat/notify' into 'main'\n\nfeat: notify\n\nSee merge request a/b!7";
  repo.checkout('main').git('merge', '--no-ff', '-m', message, 'feat/notify');
  expect((await audit(repo)).changes).toMatchObject([
    {
      pull: 7,
      title: 'feat: notify',
      branch: 'feat/notify',
      findings: [{ rule: 'secrets/token' }],
    },
  ]);
});

it('names a change whose files are missing, and judges the others', async () => {
  const repo = Repo.create();
  repo.commit('feat: add a picture', { 'picture.txt': 'lost\n' });
  repo.commit('feat: add a page', { 'page.txt': 'kept\n' });
  const blob = repo.sha('HEAD:picture.txt');
  rmSync(join(repo.path, '.git/objects', blob.slice(0, 2), blob.slice(2)));
  repo.write({ 'picture.txt': null });
  const { changes, notes } = await audit(repo);
  expect(changes).toMatchObject([{ title: 'feat: add a page' }]);
  expect(notes[0]).toContain(`${repo.sha('HEAD^').slice(0, 7)} is left out`);
});

it("shows the very config that init then writes, with other tools' settings", async () => {
  const rules = 'rules: { header-max-length: [2, always, 20] }';
  const repo = repoWithHistory(
    times(12, (n) => ({ title: n > 1 ? `fix: mend row ${n}` : 'fix: mend the very first row' })),
    { '.commitlintrc.yml': `extends: '@commitlint/config-conventional'\n${rules}\n` },
  );
  const { fit } = await audit(repo);
  await cli(['init'], { cwd: repo.path });
  expect(readFileSync(join(repo.path, '.github/pr-ship.yml'), 'utf8')).toBe(fit.config);
  expect([fit.blocked, (await audit(repo)).fit.config]).toEqual([1, '']);
});
