import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';

function work(base?: Files, trunk = 'main') {
  const repo = Repo.create(base, trunk).branch('feat/export');
  repo.commit('feat: add the export', { 'src/export.js': 'export const rows = [];\n' });
  return repo;
}

async function check(cwd: string, ...args: string[]) {
  const { code, stdout, stderr } = await cli(['check', '--format', 'json', ...args], { cwd });
  return { code, stderr, report: stdout ? JSON.parse(stdout) : undefined };
}

describe('pr-ship check', () => {
  it('passes a good branch with no flags, from any folder, whatever the trunk is called', async () => {
    const repo = work(undefined, 'master');
    const { code, stderr, report } = await check(join(repo.path, 'src'));
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(report).toMatchObject({
      version: 1,
      result: 'pass',
      base: repo.sha('master'),
      head: repo.sha(),
      findings: [],
    });
  });

  it("takes the base from the remote's default branch", async () => {
    const origin = work(undefined, 'stable').checkout('stable');
    const clone = new Repo(tempFolder());
    clone.git('clone', '--quiet', origin.path, '.');
    const { report } = await check(clone.checkout('feat/export').path);
    expect(report.base).toBe(origin.sha('stable'));
  });

  it('exits 1 with the finding and its fix, in plain text off a terminal', async () => {
    const { code, stdout } = await cli(['check', '--title', 'feat: add it.'], { cwd: work().path });
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^error title\/[\s\S]*Fix: [\s\S]*Try: feat: add it\n[\s\S]*failed with 1 error\.\n$/,
    );
    expect(stdout).not.toContain('\x1b');
  });

  it('reads the config from the work tree, but with --head from the base', async () => {
    const repo = work().write({ '.github/pr-ship.yml': 'title: { preset: plain }' });
    expect((await check(repo.path, '--title', 'Add the export')).code).toBe(0);
    repo.commit('ci: relax titles');
    expect((await check(repo.path, '--title', 'Add the export', '--head', 'HEAD')).code).toBe(1);
  });

  it('judges two commits of a bare repository, and lists the commands as skipped', async () => {
    const bare = new Repo(tempFolder());
    bare.git('clone', '--quiet', '--bare', work({ Makefile: 'lint:\n\tfalse\n' }).path, '.');
    const { code, report } = await check(bare.path, '--base', 'main', '--head', 'feat/export');
    const statusOf = (name: string) => report.checks.find(({ group }) => group === name).status;
    expect(code).toBe(0);
    expect(['branch', 'secrets', 'spelling', 'lint'].map(statusOf)).toEqual([
      'passed',
      'passed',
      'passed',
      'skipped',
    ]);
  });

  it('passes on the default branch itself, and says that there is no title', async () => {
    const { code, report } = await check(Repo.create().path);
    expect(code).toBe(0);
    expect(report.checks[0]).toMatchObject({ group: 'title', status: 'skipped' });
  });

  it('prints SARIF', async () => {
    const repo = work();
    repo.commit('docs: explain it', { 'pr.md': 'A draft.\n' });
    const { stdout } = await cli(['check', '--format', 'sarif'], { cwd: repo.path });
    expect(JSON.parse(stdout).runs[0].results).toMatchObject([
      { ruleId: 'policy/description-file' },
    ]);
  });
});

describe('a command that cannot run exits 2 and names the cause', () => {
  const repo = work();

  it.each([
    [['chek'], 'Did you mean "check"?'],
    [['check', '--bse', 'main'], 'Did you mean --base?'],
    [['check', '--base'], '--base needs a value'],
    [['check', '--title', '--only', 'title'], '--title needs a value'],
    [['check', 'extra'], 'Unexpected argument "extra"'],
    [['check', '--format', 'xml'], '--format takes text, json or sarif'],
    [['check', '--only', 'titles'], 'Did you mean "title"?'],
    [['check', '--base', 'nowhere'], '"nowhere" is not a branch, tag or commit'],
    [['check', '--base=--output=x'], 'is not a branch, tag or commit'],
    [['check', '--base', 'main..HEAD'], 'is not a branch, tag or commit'],
    [['check', '--config', 'absent.yml'], 'absent.yml does not exist'],
    [['check', '--settings', 'titel: {}'], 'Did you mean "title"?'],
  ])('%j', async (args, message) => {
    const { code, stdout, stderr } = await cli(args, { cwd: repo.path });
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toContain(message);
  });

  it('outside a repository', async () => {
    expect(await check(tempFolder())).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('inside a git repository'),
    });
  });

  it('when no base can be told', async () => {
    const { code, stderr } = await check(work(undefined, 'stable').path);
    expect([code, stderr]).toEqual([2, expect.stringContaining('--base')]);
  });
});

it.each(['check', 'title', 'branch', 'describe', 'stack', 'open', 'init'])(
  'explains %s',
  async (name) => {
    const [overview, help] = await Promise.all([cli(['--help']), cli([name, '--help'])]);
    expect(overview.stdout).toContain(`  ${name} `);
    expect(help.stdout).toMatch(new RegExp(`^Usage: pr-ship ${name}[^]*--settings[^]*Examples:`));
  },
);
