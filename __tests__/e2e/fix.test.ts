// cspell:disable
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { cli, NODE, PROJECT_ROOT, run } from '../support/cli.js';
import { fix, textOf } from '../support/fix.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';
import { changeTo, localProgram, scripts } from '../support/stacks.js';

/** A program that rewrites every script under its folder, whatever it is given. */
const rewriting = (change: string, then = '') => `
const fs = require('node:fs');
for (const file of fs.readdirSync('src')) {
  const text = fs.readFileSync('src/' + file, 'utf8');
  fs.writeFileSync('src/' + file, ${change});
}
${then}`;

const BASE = {
  '.gitignore': 'node_modules/\n',
  'package.json': scripts({ lint: 'eslint src', 'format:check': 'prettier --check src' }),
  'src/old.js': 'var  old;\n',
};

function project(change: Files = { 'src/a.js': 'var  a;\n' }, base: Files = {}) {
  const repo = changeTo({ ...BASE, ...base }, change);
  localProgram(repo, 'eslint', rewriting("text.replace('var ', 'let  ')"));
  localProgram(repo, 'prettier', rewriting("text.replace(/ +/g, ' ')"));
  return repo;
}

/** Every file, those of git included, with its content and time. */
function stateOf({ path }: Repo, keeps = (_name: string) => true) {
  return fs
    .readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => keeps(name) && fs.lstatSync(join(path, name)).isFile())
    .map((name) => [
      name,
      fs.readFileSync(join(path, name), 'latin1'),
      // Git marks an object as fresh when it is asked to store the same again.
      name.includes('objects') || fs.statSync(join(path, name)).mtimeMs,
    ]);
}

describe('pr-ship fix', () => {
  it('fixes committed, staged and untracked work, and touches nothing else', async () => {
    const repo = project().write({
      'src/staged.js': 'var b;\n',
      'src/new.js': '// We recieve it.\n',
    });
    repo.git('add', 'src/staged.js');
    fs.chmodSync(join(repo.path, 'src/a.js'), 0o755);
    const isOther = (name: string) => !/^src.(?:a|staged|new)\.js$/.test(name);
    const others = stateOf(repo, isOther);

    const { stdout, code } = await cli(['fix'], { cwd: join(repo.path, 'src') });
    expect([stdout, code]).toEqual([
      `fixed src/a.js  eslint, prettier
fixed src/new.js  built-in spelling
fixed src/staged.js  eslint, prettier

Fixed 3 files. Nothing was staged or committed.
`,
      0,
    ]);
    expect(textOf(repo, 'src/a.js')).toBe('let a;\n');
    expect(fs.statSync(join(repo.path, 'src/a.js')).mode & 0o777).toBe(0o755);
    expect(stateOf(repo, isOther)).toEqual(others);

    const all = stateOf(repo);
    expect((await cli(['fix'], { cwd: repo.path })).stdout).toBe('No file was changed.\n');
    expect(stateOf(repo)).toEqual(all);
  });

  it('shows a patch in a dry run, and writes nothing', async () => {
    const repo = project().write({ 'notes.md': 'We recieve it.\n' });
    const before = stateOf(repo);
    const { report, fixed } = await fix(repo, ['--dry-run']);
    expect(fixed).toEqual(['notes.md: built-in spelling', 'src/a.js: eslint, prettier']);
    const { stdout } = await cli(['fix', '--dry-run'], { cwd: repo.path });
    expect(stdout).toContain('-var  a;\n+let a;\n');
    expect(stateOf(repo)).toEqual(before);

    const input = report.files.map(({ diff }) => diff).join('');
    expect((await run('git', ['apply'], { cwd: repo.path, input })).code).toBe(0);
    expect((await fix(repo)).fixed).toEqual([]);
  });

  it('takes --only, --skip and --base', async () => {
    const repo = project();
    const dry = async (...args: string[]) => (await fix(repo, ['--dry-run', ...args])).fixed;
    expect(await dry('--only', 'format')).toEqual(['src/a.js: prettier']);
    expect(await dry('--skip', 'format')).toEqual(['src/a.js: eslint']);
    expect(await dry('--base', 'HEAD')).toEqual([]);
    const { code, stderr } = await cli(['fix', '--only', 'title'], { cwd: repo.path });
    expect([code, stderr]).toEqual([2, expect.stringContaining('no group that has fixes')]);
  });

  it('names what a tool leaves in the changed files, and a tool that crashes', async () => {
    const repo = project();
    const problems = 'src/a.js:1:5: a is never used\\nsrc/old.js:1:5: old is never used';
    localProgram(repo, 'eslint', `console.log('${problems}'); process.exit(1);`);
    localProgram(repo, 'prettier', 'console.error("No parser"); process.exit(2);');
    const { left, code, report } = await fix(repo);
    expect([left, code]).toEqual([['error lint/command src/a.js:1', 'error run/failed'], 1]);
    expect(report.findings[1]?.detail).toBe('No parser');
  });

  it('says that a tool is missing, and goes on with the others', async () => {
    const repo = project({ 'src/a.js': 'var  a;\n', 'a.tf': '' });
    const settings =
      '{ stacks: { install: false }, commands: { format: "bin/terraform fmt -check" } }';
    const { fixed, left } = await fix(repo, ['--settings', settings]);
    expect([fixed, left]).toEqual([['src/a.js: eslint'], ['error run/missing-tool']]);
  });

  it('stops tools that undo each other', async () => {
    const repo = project();
    localProgram(repo, 'prettier', rewriting("text.replace(/let +/, 'var ')"));
    expect((await fix(repo)).left).toEqual(['error run/setup']);
  });

  it("leaves typos to the repository's own spellchecker", async () => {
    const repo = project({ 'a.md': 'We recieve it.\n' }, { 'cspell.json': '{}\n' });
    const { fixed, report } = await fix(repo);
    expect([fixed, report.skipped]).toEqual([
      [],
      [{ name: 'cspell', reason: 'It makes no fixes.' }],
    ]);
  });

  it('hides a secret in the diff', async () => {
    const key = ['AKIA', 'Q3EGRZ5T', 'XWPN7KJD'].join('');
    const repo = project({ 'src/a.js': `var key = "${key}";\n` });
    const { stdout } = await cli(['fix', '--dry-run'], { cwd: repo.path });
    expect(stdout).toContain('+let key');
    expect(stdout).not.toContain(key);
  });
});

describe("a person's work", () => {
  it.each(['SIGINT', 'SIGKILL'] as const)('is as it was after %s', async (signal) => {
    const repo = project();
    const [temp, started] = [tempFolder(), join(tempFolder(), 'started')];
    const wait = `fs.writeFileSync(${JSON.stringify(started)}, ''); setTimeout(() => {}, 3000);`;
    localProgram(repo, 'eslint', rewriting("''", wait));
    const before = stateOf(repo);
    const child = spawn(NODE, [`${PROJECT_ROOT}dist/cli/index.js`, 'fix'], {
      cwd: repo.path,
      env: { ...process.env, TMPDIR: temp },
    });
    await vi.waitUntil(() => fs.existsSync(started), { timeout: 60_000 });
    child.kill(signal);
    await once(child, 'exit');
    expect(stateOf(repo)).toEqual(before);
    const copies = fs.readdirSync(temp).filter((name) => name.startsWith('pr-ship-fix'));
    expect(copies).toHaveLength(signal === 'SIGINT' ? 0 : 1);
  });

  it('takes nothing from a tool that ran out of time', async () => {
    const repo = project();
    localProgram(repo, 'eslint', rewriting("''", 'setTimeout(() => {}, 60_000);'));
    const { left } = await fix(repo, ['--only', 'lint', '--settings', 'stacks: { timeout: 2 }']);
    expect([left, textOf(repo, 'src/a.js')]).toEqual([['error run/timeout'], 'var  a;\n']);
  });

  it('keeps an edit that is made while the tools run', async () => {
    const repo = project();
    const edit = `fs.writeFileSync(${JSON.stringify(join(repo.path, 'src/a.js'))}, 'mine');`;
    localProgram(repo, 'prettier', rewriting('text', edit));
    const { fixed, left } = await fix(repo);
    expect([fixed, left]).toEqual([[], ['error run/failed src/a.js']]);
    expect(textOf(repo, 'src/a.js')).toBe('mine');
  });

  it('is not reached through a link', async () => {
    const repo = project();
    const outside = new Repo(tempFolder()).write({ 'b.js': 'var b;\n' });
    fs.symlinkSync(join(outside.path, 'b.js'), join(repo.path, 'src/outside.js'));
    fs.symlinkSync(join(repo.path, 'src/old.js'), join(repo.path, 'src/inside.js'));
    expect((await fix(repo)).fixed).toEqual(['src/a.js: eslint, prettier']);
    expect([textOf(outside, 'b.js'), textOf(repo, 'src/old.js')]).toEqual([
      'var b;\n',
      'var  old;\n',
    ]);
  });

  it('keeps its index when a git hook starts the fix', async () => {
    const repo = project().write({ 'src/new.js': 'var b;\n' });
    const env = { GIT_DIR: join(repo.path, '.git'), GIT_INDEX_FILE: join(repo.path, '.git/index') };
    const before = stateOf(repo, (name) => name.startsWith('.git'));
    expect((await fix(repo, [], { env })).fixed).toHaveLength(2);
    expect(stateOf(repo, (name) => name.startsWith('.git'))).toEqual(before);
  });

  it('is left alone in a conflict, and what a merge brings in is not fixed', async () => {
    const repo = project();
    repo
      .checkout('main')
      .commit('feat: add more', { 'src/a.js': 'var b;\n', 'src/c.js': 'var c;\n' });
    expect(() => repo.checkout('feat/sample').git('merge', 'main')).toThrow();
    const { code, stderr } = await cli(['fix'], { cwd: repo.path });
    expect([code, stderr]).toEqual([2, expect.stringContaining('conflicts in src/a.js')]);

    repo.write({ 'src/a.js': 'var a, b;\n' }).git('add', 'src/a.js');
    expect((await fix(repo)).fixed).toEqual(['src/a.js: eslint, prettier']);
  });
});

it('keeps a preparation that cleans from the real ignored files', async () => {
  const repo = changeTo({ ...BASE, '.gitignore': 'node_modules/\ndata/\n' }, { 'src/a.js': '' });
  for (const tool of ['eslint', 'prettier']) localProgram(repo, tool, '');
  repo.write({ 'data/raw/mine.csv': 'mine', 'data/raw/large': '' });
  fs.truncateSync(join(repo.path, 'data/raw/large'), 200 * 1024 * 1024);
  const settings = { commands: { setup: 'rm -f data/raw/mine.csv' } };
  await fix(repo, ['--dry-run', '--settings', JSON.stringify(settings)]);
  expect(textOf(repo, 'data/raw/mine.csv')).toBe('mine');
});
