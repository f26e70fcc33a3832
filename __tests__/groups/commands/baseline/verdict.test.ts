import { describe, expect, it } from 'vitest';
import { localProgram, scripts } from '../../../support/stacks.js';
import { ci } from '../../../support/workflows.js';
import { judge, lint, project } from './support.js';

const OLD = 'notice run/old-problems';

describe('a detected command that fails', () => {
  it('passes with a count when the base has each problem, though lines and files have moved', async () => {
    const filler = 'one\ntwo\nthree\nfour\n';
    const repo = project(
      { 'a.py': `bad 1\n${filler}`, 'b.py': `${filler}bad 2\n`, 'c.py': 'bad\n' },
      { 'a.py': `${filler}bad 1\n`, 'b.py': null, 'd.py': `new\n${filler}bad 2\n` },
    );
    const { places, findings, code } = await judge(repo);
    expect(places).toEqual([OLD]);
    expect(findings[0]?.message).toContain('3 problems that the base has too');
    expect(code).toBe(0);
  });

  it('blocks for a second problem that is just like an old one', async () => {
    const repo = project({ 'a.py': 'top\nbad\n' }, { 'a.py': 'bad\ntop\nbad\n' });
    expect((await judge(repo)).places).toEqual(['error lint/command a.py:1', OLD]);
  });

  it('blocks for what the change causes in a file that it does not touch', async () => {
    const repo = project({ 'a.py': 'def x\n', 'b.py': 'bad\nuse x\n' }, { 'a.py': '' });
    expect((await judge(repo)).places).toEqual(['error lint/command b.py:2', OLD]);
  });

  it("blocks for what a change to the tool's config brings to light", async () => {
    const repo = project({ banned: 'bad', 'a.py': 'bad\nworse\n' }, { banned: 'bad worse' });
    expect((await judge(repo)).places).toEqual(['error lint/command a.py:2', OLD]);
  });

  it('counts uncommitted edits to the change, and leaves them alone', async () => {
    const repo = project({ 'a.py': 'bad 1\n' }, { 'b.py': '' }).write({
      'a.py': 'bad 2\nok\nbad 1\n',
    });
    expect((await judge(repo)).places).toEqual(['error lint/command a.py:1', OLD]);
    expect(repo.git('status', '--porcelain')).toBe(' M a.py');
  });

  it('gets the old names of its files on the base, and no added one', async () => {
    const repo = project(
      { 'package.json': '{}', '.flake8': '', 'a.py': 'bad\n' },
      { 'a.py': null, 'b.py': 'bad\n', 'c.py': 'fine\n' },
    );
    expect(await judge(repo)).toMatchObject({ places: [OLD], onBase: ['a.py'] });
  });

  it('is not excused by a base that would run with the versions of the change', async () => {
    const repo = project(
      { 'requirements.txt': 'flake8==6.0\n', 'a.py': 'bad\n' },
      { 'requirements.txt': 'flake8==7.0\n' },
    );
    const { places, findings } = await judge(repo, { stacks: { install: false } });
    expect(places).toEqual(['error lint/command a.py:1', OLD]);
    expect(findings[1]?.message).toContain('alters the versions');
  });

  it('blocks for a new warning where warnings fail it', async () => {
    const repo = project(
      { ...lint('eslint --max-warnings 0 .'), 'a.js': 'x\n' },
      { 'a.js': 'x\ny\n' },
    );
    localProgram(
      repo,
      'eslint',
      `require('fs').readFileSync('a.js', 'utf8').trim().split('\\n')
        .forEach((name, at) => console.log('a.js:' + (at + 1) + ':1: warning: no ' + name));
      process.exitCode = 1;`,
    );
    expect((await judge(repo)).places).toEqual(['error lint/command a.js:2', OLD]);
  });
});

describe('the base is not run', () => {
  it.each([
    ['for a green run', { 'a.py': 'fine\n' }, {}, []],
    ['for problems in added files', { 'b.py': 'bad\n' }, {}, ['error lint/command b.py:1']],
    [
      'for a command of the config',
      { 'a.py': 'bad\n' },
      { commands: { lint: 'flake8 .' } },
      ['error lint/command a.py:1'],
    ],
    [
      'for a group that only warns',
      { 'a.py': 'bad\n' },
      { rules: { lint: 'warning' } },
      ['warning lint/command a.py:1'],
    ],
  ])('%s', async (_, change, settings, places) => {
    expect(await judge(project({ 'a.py': '' }, change), settings)).toMatchObject({
      places,
      onBase: [],
    });
  });
});

describe('a failure that names no problem', () => {
  it("is the maintainer's when the base has it too", async () => {
    const { findings } = await judge(project({ banned: 'CRASH' }, { 'a.py': '' }));
    expect(findings).toMatchObject([{ rule: 'run/setup', severity: 'error' }]);
    expect(findings[0]?.fix).toMatch(/^For a maintainer: .*commands\.setup/);
    expect(findings[0]?.detail).toContain('The settings cannot be read');
  });

  it("is the maintainer's too when the tool is given added files only", async () => {
    const base = { 'package.json': '{}', '.flake8': '', banned: 'CRASH', 'old.py': '' };
    expect((await judge(project(base, { 'a.py': 'a\n' }))).places).toEqual(['error run/setup']);
  });

  it("is the change's when the base only has old problems", async () => {
    const repo = project({ banned: 'bad', 'a.py': 'bad\n' }, { banned: 'CRASH' });
    expect((await judge(repo)).places).toEqual(['error lint/command']);
  });

  it("is the change's when it comes beside old problems", async () => {
    const repo = project(
      { ...lint('flake8 .; node more.cjs; exit 1'), 'more.cjs': '', 'a.py': 'bad\n' },
      { 'more.cjs': 'throw new Error("broken")' },
    );
    expect((await judge(repo)).places).toEqual(['error lint/command', OLD]);
  });
});

describe('an old failure of the first tool of a task', () => {
  const base = { ...lint('flake8 . && black --check .'), 'a.py': 'bad\nx  = 1\n' };

  it('does not hide what the second finds, nor does an already unformatted file', async () => {
    const { places, findings } = await judge(
      project(base, { 'a.py': 'bad\nx  = 1\nok\ny  = 2\n' }),
    );
    expect(places).toEqual(['error lint/command a.py:4', OLD]);
    expect(findings[0]?.detail).toBe('-y  = 2\n+y = 2');
    expect(findings[0]?.fix).toMatch(/^To fix it, run: black .*a\.py\n.*pr-ship fix/);
  });

  it('does not make the old problems of the second new when it is mended', async () => {
    expect((await judge(project(base, { 'a.py': 'good\nx  = 1\n' }))).places).toEqual([OLD]);
  });

  it('is said to hide a command that cannot run on its own', async () => {
    const repo = project({ ...base, ...lint('flake8 . && node more.cjs') }, { 'b.py': '' });
    const { places, findings, passed } = await judge(repo);
    expect(places).toEqual(['warning run/setup', OLD]);
    expect(findings[0]?.message).toContain('not checked: node more.cjs');
    expect(passed).toEqual([]);
  });
});

describe('tests that fail on both sides', () => {
  const tests = (failing: string) => ({
    'package.json': scripts({ test: 'node --test --test-reporter=tap' }),
    'a.test.cjs': `for (const name of ['one', 'two'])
      require('node:test')(name, () => { if (${JSON.stringify(failing)}.includes(name)) throw new Error(); });`,
  });

  it('block for one that only the change fails', async () => {
    const { places, findings } = await judge(project(tests('one'), tests('one two')));
    expect(places).toEqual(['error test/command']);
    expect(findings[0]?.message).toContain('Not failing on the base: two.');
  });

  it('are a warning, and no pass, when they are the same', async () => {
    const { places, passed } = await judge(project(tests('one'), { 'a.js': '' }));
    expect({ places, passed }).toEqual({ places: ['warning test/command'], passed: [] });
  });
});

it('offers a fix command only for what the tool says that it can mend', async () => {
  const repo = project({ 'package.json': '{}', 'ruff.toml': '' }, { 'a.py': 'x\ny\n' });
  localProgram(
    repo,
    'ruff',
    `if (process.argv[2] === 'check') {
      console.log('a.py:1:1: F401 [*] unused\\na.py:2:1: F821 undefined\\n[*] 1 fixable with the --fix option.');
      process.exitCode = 1;
    }`,
  );
  const { findings } = await judge(repo);
  expect(findings.map(({ fix }) => fix.includes('--fix'))).toEqual([true, false]);
});

it("follows a change that moves CI's folder, and excuses nothing for it", async () => {
  const files = (folder: string) => ci(`flake8 ${folder}/a.py`);
  const move = (text: string) =>
    project(
      { ...files('pkg'), 'pkg/a.py': 'one\n' },
      { ...files('src'), 'pkg/a.py': null, 'src/a.py': text },
    );
  expect((await judge(move('one\n'))).places).toEqual([]);
  expect((await judge(move('bad\n'))).places).toEqual(['error lint/command src/a.py:1']);
});
