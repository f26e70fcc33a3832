import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { type Files, Repo } from '../support/repo.js';
import { checkStacks, json } from '../support/stacks.js';

// Each sample downloads its tools, which takes minutes with an empty cache on a busy machine.
vi.setConfig({ testTimeout: 900_000 });

const ESLINT_CONFIG = 'export default [{ rules: { "no-debugger": "error" } }];\n';
const CLEAN = 'export const one = 1;\nexport const two = 2;\n';
const TOOLS = { eslint: '10.16.0', prettier: '3.10.2', cspell: '9.8.0' };

/** A project with a lockfile and no node_modules, as a runner has after the checkout. */
function project(manager: 'npm' | 'pnpm', files: Files) {
  const repo = Repo.create({ '.gitignore': 'node_modules\n', ...files });
  const only = manager === 'npm' ? '--package-lock-only' : '--lockfile-only';
  execFileSync(manager, ['install', only, '--ignore-scripts'], { cwd: repo.path, stdio: 'pipe' });
  repo.commit('chore: lock the dependencies');
  return repo.branch('feat/sample');
}

describe('eslint, prettier and cspell', () => {
  const settings = {
    'eslint.config.mjs': ESLINT_CONFIG,
    '.prettierrc': '{}\n',
    'cspell.json': json({ version: '0.2' }),
  };
  const broken = `${CLEAN}debugger;\nexport const three   = 3;\n// a ${'wr' + 'nog'} word\n`;

  it('run as declared scripts, after npm has installed them without lifecycle scripts', async () => {
    const scripts = {
      lint: 'eslint src',
      'format:check': 'prettier --check src',
      format: 'prettier --write src',
      spellcheck: 'cspell "src/**"',
      postinstall: 'touch installed',
    };
    const repo = project('npm', {
      ...settings,
      'package.json': json({ scripts, devDependencies: TOOLS }),
    });
    repo.commit('feat: add numbers', { 'src/a.js': CLEAN });
    const clean = await checkStacks(repo);
    expect(clean.places).toEqual([]);
    expect(clean.passed).toEqual(['npm run lint', 'npm run format:check', 'npm run spellcheck']);
    expect(existsSync(join(repo.path, 'installed'))).toBe(false);

    repo.commit('feat: add more', { 'src/a.js': broken });
    const { places, report, code } = await checkStacks(repo);
    expect(places).toEqual([
      'error lint/command src/a.js:3',
      'error format/command src/a.js:4',
      'error spelling/command src/a.js:5',
    ]);
    expect(report.findings[0]?.message).toBe("Unexpected 'debugger' statement (no-debugger)");
    expect(report.findings[1]?.fix).toContain('To fix it, run: npm run format\n');
    expect(code).toBe(1);
  });

  it('run by their config files under pnpm, on changed files with awkward names only', async () => {
    const repo = project('pnpm', {
      ...settings,
      'package.json': json({ devDependencies: TOOLS }),
      'old.js': broken,
    });
    repo.commit('feat: add numbers', { '-a b.js': CLEAN, 'app/[id]/page.js': CLEAN });
    const clean = await checkStacks(repo);
    expect(clean.places).toEqual([]);
    expect(clean.passed[0]).toBe("pnpm exec eslint './-a b.js' 'app/[id]/page.js'");
    expect(clean.passed).toHaveLength(3);

    repo.commit('feat: add more', { '-a b.js': broken, 'app/[id]/page.js': broken });
    const { places } = await checkStacks(repo);
    expect(places.toSorted()).toEqual(
      ['-a b.js', 'app/[id]/page.js']
        .flatMap((path) => [
          `error lint/command ${path}:3`,
          `error format/command ${path}:4`,
          `error spelling/command ${path}:5`,
        ])
        .sort(),
    );
  });

  it('run in check mode where the scripts write, and leave the files alone', async () => {
    const scripts = { lint: 'eslint --fix src', format: 'prettier --write "src/**/*.js"' };
    const devDependencies = { eslint: TOOLS.eslint, prettier: TOOLS.prettier };
    const repo = project('npm', {
      'eslint.config.mjs': ESLINT_CONFIG,
      'package.json': json({ scripts, devDependencies }),
      'src/old.js': 'export const old   = 0;\n',
    });
    repo.commit('feat: add more', { 'src/a.js': `${CLEAN}debugger;\nexport const b   = 3;\n` });
    const { places } = await checkStacks(repo);
    expect(places).toEqual([
      'error lint/command src/a.js:3',
      'error format/command src/a.js:4',
      'notice run/old-problems',
    ]);
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});

describe('biome', () => {
  it.each([
    ['on a terminal', {}],
    ['on a runner', { CI: 'true', GITHUB_ACTIONS: 'true' }],
  ])('checks only the touched package of a pnpm workspace, %s', async (_, env) => {
    const member = json({ scripts: { lint: 'biome check src' } });
    const repo = project('pnpm', {
      'package.json': json({
        scripts: { lint: 'pnpm -r lint' },
        devDependencies: { '@biomejs/biome': '2.6.11' },
      }),
      'pnpm-workspace.yaml': 'packages: ["packages/*"]\n',
      'biome.json': '{}\n',
      'packages/a/package.json': member,
      'packages/b/package.json': member,
      'packages/b/src/old.js': 'debugger;\n',
    });
    repo.commit('feat: add numbers', { 'packages/a/src/a.js': CLEAN });
    const clean = await checkStacks(repo, [], { env });
    expect(clean.places).toEqual([]);
    expect(clean.report.checks).toContainEqual({
      group: 'lint',
      status: 'passed',
      command: 'pnpm run lint',
      cwd: 'packages/a',
    });

    repo.commit('feat: add more', {
      'packages/a/src/a.js': `${CLEAN}debugger;\nexport const b   = 3;\n`,
    });
    const { places } = await checkStacks(repo, [], { env });
    expect(places).toEqual([
      'error lint/command packages/a/src/a.js:3',
      'error lint/command packages/a/src/a.js:4',
    ]);
  });
});
