import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, NODE, PROJECT_ROOT } from '../support/cli.js';
import { checked, git, KEY, leak, unborn } from '../support/hooks.js';
import { Repo, tempFolder } from '../support/repo.js';
import { addHook } from '../support/ship.js';

const CHECK = `"${NODE}" "${PROJECT_ROOT}dist/cli/index.js" check --staged`;
const CLEAN = { 'client.js': 'connect();\n' };
const TYPO = `We ${'receive'.replace('ei', 'ie')} mail.\n`;

const staged = ({ path }: Repo) => checked(path, '--staged');
const places = ({ findings }) => findings.map(({ rule, path }) => `${rule} ${path}`);

function snapshot(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [file, readFileSync(file, 'base64')]);
}

describe.concurrent('check --staged', () => {
  it('judges the index and not the work tree, from any folder, and changes nothing', async () => {
    const repo = Repo.create().write({ ...leak('src/a.js'), 'b.js': '1;\n' });
    repo.git('add', '.');
    repo.write({
      'src/a.js': 'connect();\n',
      ...leak('b.js'),
      ...leak('new.js'),
      ...leak('soon.js'),
    });
    repo.git('add', '--intent-to-add', 'soon.js');
    const [before, TMPDIR] = [snapshot(repo.path), tempFolder()];
    const { code, stdout } = await cli(['check', '--staged', '--format', 'json'], {
      cwd: join(repo.path, 'src'),
      env: { TMPDIR, NODE_DISABLE_COMPILE_CACHE: '1' },
    });
    const report = JSON.parse(stdout);

    expect([code, places(report)]).toEqual([1, ['secrets/token src/a.js']]);
    expect(report.findings[0].message).not.toContain('also in');
    expect(report.judged).toMatchObject([{ base: repo.sha(), head: '', commits: 0, files: 2 }]);
    expect(report.leftOut).toEqual([
      { kind: 'unstaged', names: ['b.js', 'soon.js', 'src/a.js'] },
      { kind: 'untracked', names: ['new.js'] },
    ]);
    expect([snapshot(repo.path), readdirSync(TMPDIR)]).toEqual([before, []]);
  });

  it('asks to unstage, and names no commit, before the first one and with no identity', async () => {
    const repo = unborn().write({
      '.env': `TOKEN=${KEY}\n`,
      'blob.bin': '\0\0\0\0',
      'a.txt': '<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n',
    });
    repo.git('add', '.');
    repo.git('config', 'user.useConfigOnly', 'true');
    const { code, stdout } = await cli(['check', '--staged'], { cwd: repo.path });

    expect(code).toBe(1);
    expect(stdout).toMatch(
      /Unstage it[\s\S]*marker is staged[\s\S]*3 staged files for the first commit/,
    );
    expect(stdout).not.toMatch(/revoke|commit [\da-f]{7}/i);
    expect(stdout).not.toContain(KEY);
  });

  it('stops a secret in the name of a file', async () => {
    const repo = Repo.create().write({ [`${KEY}.txt`]: 'text\n' });
    repo.git('add', '.');
    expect(places(await staged(repo))).toEqual(['secrets/token [redacted].txt']);
  });

  it('shows no pass over nothing, nor over a deletion, and runs no command', async () => {
    const repo = Repo.create({ ...leak(), '.github/pr-ship.yml': 'commands: { lint: "false" }' });
    expect(await staged(unborn())).toMatchObject({ code: 0, passed: [] });
    repo.git('rm', '--quiet', 'client.js');
    expect(await staged(repo)).toMatchObject({ code: 0, passed: [] });
    repo.write({ 'a.js': '1;\n' }).git('add', '.');
    expect(await staged(repo)).toMatchObject({
      code: 0,
      passed: ['secrets', 'spelling', 'policy'],
    });
  });

  it('in a merge, refuses unmerged paths, and then judges only what neither side has', async () => {
    const repo = Repo.create().branch('theirs');
    repo.commit('feat: theirs', { ...leak('old.js'), 'typo.md': TYPO, 'a.js': '1;\n' });
    repo.checkout('main').commit('feat: ours', { 'a.js': '2;\n' });
    await git(repo, ['merge', 'theirs']);
    expect(await staged(repo)).toMatchObject({
      code: 2,
      error: { message: expect.stringContaining('conflicts in a.js') },
    });

    repo.write({ 'a.js': '1;\n2;\n' }).git('add', '.');
    expect(await staged(repo)).toMatchObject({ code: 0, findings: [], judged: [{ files: 1 }] });
    repo.write(leak('a.js')).git('add', '.');
    expect(places(await staged(repo))).toEqual(['secrets/token a.js']);
  });

  it('as a hook, sees what `commit -a` and `commit PATH` would commit', async () => {
    const repo = Repo.create({ ...CLEAN, 'b.js': '1;\n' });
    addHook(repo, 'pre-commit', CHECK);
    repo.write({ ...leak(), 'b.js': '2;\n' });

    expect((await git(repo, ['commit', '-am', 'feat: a'])).output).toContain('secrets/token');
    expect((await git(repo, ['commit', '-m', 'feat: a', 'client.js'])).passed).toBe(false);
    repo.git('add', 'client.js');
    expect((await git(repo, ['commit', '-m', 'feat: b', 'b.js'])).passed).toBe(true);
  });

  it('as a hook, lets an amend take a secret out', async () => {
    const repo = Repo.create(leak());
    addHook(repo, 'pre-commit', CHECK);
    expect((await git(repo.write(CLEAN), ['commit', '-a', '--amend', '--no-edit'])).passed).toBe(
      true,
    );
  });

  it("as a hook that changes folder in a linked work tree, reads the root's rules", async () => {
    const rule = '[[rules]]\nid = "acme"\nregex = "acme-[0-9]{6}"\n';
    const repo = Repo.create({ '.gitleaks.toml': rule, 'web/a.js': '1;\n' });
    addHook(repo, 'pre-commit', `cd web && ${CHECK}`);
    const linked = new Repo(tempFolder());
    repo.git('worktree', 'add', '--quiet', '--detach', linked.path);
    linked.write({ 'web/a.js': 'acme-492817\n' });

    expect((await git(linked, ['commit', '-am', 'docs: a'])).output).toContain('secrets/custom');
  });
});
