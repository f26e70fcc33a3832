import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { snapshot } from '../../../e2e/action/shop.js';
import { NODE, PROJECT_ROOT } from '../../../support/cli.js';
import { tempFolder } from '../../../support/repo.js';
import { judge, lint, project } from './support.js';

const OLD = 'notice run/old-problems';
const copiesIn = (folder: string) =>
  readdirSync(folder).filter((name) => name.startsWith('pr-ship-base'));

describe('the copy of the base', () => {
  it('is a repository, changes no byte of the real one, even from a hook, and is removed', async () => {
    const repo = project(
      { ...lint('flake8 $(git ls-files "*.py")'), 'a.py': 'bad\n' },
      { 'b.py': '' },
    );
    const [before, TMPDIR] = [snapshot(repo), tempFolder()];
    const env = {
      TMPDIR,
      GIT_DIR: join(repo.path, '.git'),
      GIT_INDEX_FILE: join(repo.path, '.git/index'),
    };
    expect(await judge(repo, {}, env)).toMatchObject({ places: [OLD], onBase: ['a.py'] });
    expect(snapshot(repo)).toEqual(before);
    expect(copiesIn(TMPDIR)).toEqual([]);
  });

  it("finds the base's own version of a workspace package, and none of the change's caches", async () => {
    const check = `const fs = require('fs');
      if (fs.existsSync('node_modules/.cache/ran')) process.exit(3);
      fs.mkdirSync('node_modules/.cache'); fs.writeFileSync('node_modules/.cache/ran', '');
      for (const name of require('@shop/rules')) console.log('a.py:1:1: ' + name);
      process.exitCode = 1;`;
    const rules = (...names: string[]) => ({
      'rules/index.js': `module.exports = ${JSON.stringify(names)}`,
    });
    const repo = project(
      { ...lint('node check.cjs'), 'check.cjs': check, 'a.py': 'x\n', ...rules('old') },
      rules('old', 'new'),
    );
    mkdirSync(join(repo.path, 'node_modules/@shop'));
    symlinkSync('../../rules', join(repo.path, 'node_modules/@shop/rules'));
    expect((await judge(repo)).findings).toMatchObject([
      { message: 'new' },
      { rule: 'run/old-problems' },
    ]);
  });

  it('gets what an earlier step has built, if it cannot do without', async () => {
    const repo = project({ ...lint('test -d built && flake8 .'), 'a.py': 'bad\n' }, { 'b.py': '' });
    expect((await judge(repo.write({ 'built/config': '' }))).places).toEqual([OLD]);
  });

  it('is removed when pr-ship is interrupted', async () => {
    const check = `if (!require('fs').existsSync('new.js')) {
        require('fs').writeFileSync(process.env.STARTED, ''); setInterval(() => {}, 1000);
      } else process.exitCode = 1;`;
    const repo = project({ ...lint('node check.cjs'), 'check.cjs': check }, { 'new.js': '' });
    const TMPDIR = tempFolder();
    const STARTED = join(TMPDIR, 'started');
    const child = spawn(NODE, [`${PROJECT_ROOT}dist/cli/index.js`, 'check', '--only', 'lint'], {
      cwd: repo.path,
      env: { ...process.env, TMPDIR, STARTED },
    });
    await vi.waitFor(() => expect(existsSync(STARTED)).toBe(true), { timeout: 60_000 });
    expect(copiesIn(TMPDIR)).toHaveLength(1);
    child.kill('SIGINT');
    expect((await once(child, 'close'))[1]).toBe('SIGINT');
    expect(copiesIn(TMPDIR)).toEqual([]);
  });
});

describe('a preparation', () => {
  const setup = { commands: { setup: 'node gen.cjs' } };
  const writing = (path: string) => ({
    'gen.cjs': `require('fs').appendFileSync('${path}', 'def x\\n')`,
  });

  it('runs once, before all checks', async () => {
    const repo = project({ ...writing('gen.py'), 'a.py': 'use x\n' }, { 'b.py': '' });
    const commands = { ...setup.commands, format: 'flake8 .' };
    expect((await judge(repo, { commands })).places).toEqual([]);
    expect(readFileSync(join(repo.path, 'gen.py'), 'utf8')).toBe('def x\n');
  });

  it('runs on the base too', async () => {
    const repo = project(
      { ...writing('gen.py'), 'a.py': 'use x\n' },
      { 'gen.cjs': '', 'b.py': '' },
    );
    expect((await judge(repo, setup)).places).toEqual(['error lint/command a.py:1']);
  });

  it('may rewrite a tracked file, which is only a notice', async () => {
    const repo = project({ ...writing('gen.py'), 'gen.py': '' }, { 'b.py': '' });
    expect((await judge(repo, setup)).places).toEqual(['notice run/modified-files gen.py']);
  });

  it.each([
    ['an uncommitted edit', 'gen.py', { 'gen.py': '' }],
    ['an untracked file', 'notes.txt', {}],
    ['an ignored file', '.env', { '.gitignore': 'node_modules\n.env\n' }],
  ])('never costs %s', async (_, path, base) => {
    const repo = project({ ...writing(path), ...base }, { 'b.py': '' });
    const { findings } = await judge(repo.write({ [path]: 'mine\n' }), setup);
    const [, folder = ''] = /versions are in (.+)\.$/.exec(findings[0]?.message ?? '') ?? [];
    expect(readFileSync(join(folder, path), 'utf8')).toBe('mine\n');
  });

  it.each([
    ['on the change alone', '', 'error lint/command'],
    ['on both sides', 'process.exit(1)', 'error run/setup'],
  ])('that fails %s is told to the one who can mend it', async (_, onBase, place) => {
    const repo = project({ 'gen.cjs': onBase }, { 'gen.cjs': 'process.exit(2)', 'a.py': '' });
    expect((await judge(repo, setup)).places).toEqual([place]);
  });
});
