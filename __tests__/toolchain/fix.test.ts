import { execFileSync } from 'node:child_process';
import { describe, expect, it, vi } from 'vitest';
import { fix, textOf } from '../support/fix.js';
import { Repo } from '../support/repo.js';
import { changeTo, checkStacks, json } from '../support/stacks.js';

// A sample may download its tools, which takes minutes with an empty cache on a busy machine.
vi.setConfig({ testTimeout: 900_000 });

const workflow = (...commands: string[]) =>
  json({
    on: 'pull_request',
    jobs: { lint: { 'runs-on': 'ubuntu-latest', steps: commands.map((run) => ({ run })) } },
  });

/** The dry run must promise just what the run does, and a second run must find nothing to do. */
async function fixThrice(repo: Repo) {
  const before = repo.git('diff', 'HEAD');
  const dry = await fix(repo, ['--dry-run']);
  expect(repo.git('diff', 'HEAD')).toBe(before);
  const real = await fix(repo);
  expect([dry.fixed, dry.left]).toEqual([real.fixed, real.left]);
  expect((await fix(repo)).fixed).toEqual([]);
  return real;
}

describe('ruff', () => {
  const messy = 'import os\ny = [1,2]\n';

  it('fixes and then formats the changed files, and names what is left', async () => {
    const repo = changeTo(
      { 'ruff.toml': 'extend-exclude = ["legacy"]\n[format]\n', 'old.py': messy },
      { 'a.py': `${messy}print(missing)\n`, 'legacy/b.py': messy },
    ).write({ 'new file.py': messy });
    const { fixed, left, code } = await fixThrice(repo);
    expect(fixed).toEqual([
      'a.py: ruff check, ruff format',
      'new file.py: ruff check, ruff format',
    ]);
    expect([left, code]).toEqual([['error lint/command a.py:2'], 1]);
    expect(textOf(repo, 'new file.py')).toBe('y = [1, 2]\n');
    expect(['old.py', 'legacy/b.py'].map((path) => textOf(repo, path))).toEqual([messy, messy]);
  });

  it('takes its options and paths from tox, by way of CI', async () => {
    const repo = changeTo(
      {
        '.github/workflows/ci.yml': workflow('tox -e style'),
        'tox.ini': `[testenv:style]
skip_install = true
commands = ruff format --check --diff --config "format.quote-style='single'" src
`,
        'src/old.py': messy,
      },
      { 'src/a.py': 'y = "a"\n', 'tools/b.py': 'y = "a"\n' },
    );
    expect((await fixThrice(repo)).fixed).toEqual(['src/a.py: ruff format']);
    expect(textOf(repo, 'src/a.py')).toBe("y = 'a'\n");
  });

  it('lays out no old line where it is only the custom', async () => {
    const old = 'y = [1,2]\n';
    const repo = changeTo(
      { 'ruff.toml': '', 'a.py': old },
      { 'a.py': `${old}z = 1\n`, 'b.py': old },
    );
    const { fixed, report } = await fixThrice(repo);
    expect(fixed).toEqual(['b.py: ruff format']);
    expect(report.skipped).toEqual([
      { name: 'ruff format', reason: expect.stringContaining('a.py') },
    ]);
  });
});

it('runs eslint and then prettier with the options of their scripts, installing them first', async () => {
  const messy = 'let a = "a"\nexport {a}\n';
  const repo = Repo.create({
    '.gitignore': 'node_modules/\n',
    'package.json': json({
      scripts: {
        lint: 'eslint . --config=lint.mjs',
        'format:check': 'prettier --single-quote --check "src/**/*.js"',
      },
      devDependencies: { eslint: '10.16.0', prettier: '3.10.2' },
    }),
    'lint.mjs': 'export default [{ rules: { "prefer-const": "error" } }];\n',
    'src/old.js': messy,
  });
  execFileSync('npm', ['install', '--package-lock-only'], { cwd: repo.path, stdio: 'pipe' });
  repo.commit('chore: lock the dependencies');
  repo.branch('feat/sample').commit('feat: add a', { 'src/a.js': messy, 'bin/b.js': messy });
  const { fixed, code } = await fixThrice(repo);
  expect([fixed, code]).toEqual([['bin/b.js: eslint', 'src/a.js: eslint, prettier'], 0]);
  expect(textOf(repo, 'src/a.js')).toBe("const a = 'a';\nexport { a };\n");
  expect(textOf(repo, 'src/old.js')).toBe(messy);
});

it('keeps the options that a Makefile gives gofmt, and passes the check afterwards', async () => {
  const repo = changeTo(
    {
      'go.mod': 'module example.com/shop\n\ngo 1.21\n',
      Makefile: 'fmt-check:\n\ttest -z "$$(git ls-files \'*.go\' | xargs gofmt -s -l)"\n',
    },
    { 'a.go': 'package shop\n\nvar A = [][]int{[]int{1,2}}\n' },
  );
  expect((await fixThrice(repo)).fixed).toEqual(['a.go: gofmt']);
  expect(textOf(repo, 'a.go')).toBe('package shop\n\nvar A = [][]int{{1, 2}}\n');
  repo.commit('style: format');
  expect((await checkStacks(repo)).code).toBe(0);
});

it('keeps clippy and rustfmt from the modules that the branch does not change', async () => {
  const messy = (name: string) => `pub fn ${name}()->i32{return 1;}\n`;
  const repo = changeTo(
    {
      '.github/workflows/ci.yml': workflow(
        'cargo clippy -- -D warnings',
        'cargo fmt --all -- --check',
      ),
      '.gitignore': '/target\n/src/made.rs\n',
      'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
      'src/lib.rs': 'pub mod made;\npub mod old;\n',
      'src/old.rs': messy('old'),
      'src/made.rs': messy('made'),
    },
    { 'src/lib.rs': `pub mod made;\npub mod old;\n${messy('add')}` },
  );
  expect((await fixThrice(repo)).fixed).toEqual(['src/lib.rs: clippy, rustfmt']);
  expect(textOf(repo, 'src/lib.rs')).toContain('pub fn add() -> i32 {\n    1\n}\n');
  expect(textOf(repo, 'src/made.rs')).toBe(messy('made'));
  expect(repo.git('status', '--porcelain')).toBe(' M src/lib.rs');
});
