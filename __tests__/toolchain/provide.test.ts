import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { type Files, Repo } from '../support/repo.js';
import { changeTo, checkStacks, json, scripts } from '../support/stacks.js';

vi.setConfig({ testTimeout: 900_000 });

/** A runner with the languages and nothing else: what `.ci/toolchain` installed is off the PATH. */
const BARE = {
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !/\.cache.toolchain|node_modules/.test(folder))
    .join(delimiter),
};
const check = (repo: Repo, env = {}, args: string[] = []) =>
  checkStacks(repo, args, { env: { ...BARE, ...env } });
const leftovers = (repo: Repo) =>
  repo.git('status', '--porcelain', '--ignored').replace(/^.*_cache\/\n?/gm, '');
const entries = () => readdirSync(join(process.env.XDG_CACHE_HOME ?? '', 'pr-ship', 'tools'));

const UNDEFINED_NAME = { 'a.py': 'print(nothing)\n' };
/** ruff refuses to run in any other version, so a finding shows that it was this one. */
const ONLY = 'required-version = "==0.14.1"';
const PROJECT =
  '[project]\nname = "sample"\nversion = "1"\nrequires-python = ">=3.10"\ndependencies = ["six==1.16.0"]\n';
const hookOfRuff = (id: string) =>
  `repos:\n  - repo: http://127.0.0.1:1/ruff-pre-commit\n    rev: v0.14.1\n    hooks: [{ id: ${id} }]\n`;
const LOCK = { uv: ['uv', 'lock'], poetry: ['poetry', 'lock'] };

/** A change to a project whose lockfile the real client wrote. */
function lockedChange([program = '', ...args]: string[], base: Files, change: Files) {
  const repo = Repo.create(base);
  execFileSync(program, args, { cwd: repo.path, stdio: 'pipe' });
  rmSync(join(repo.path, 'node_modules'), { recursive: true, force: true });
  repo.commit('chore: lock the dependencies');
  repo.branch('feat/sample').commit('feat: add a sample', change);
  return repo;
}

describe('Python tools', () => {
  it("block by a config file alone, and come from the cache when there's no registry", async () => {
    const repo = changeTo({ 'ruff.toml': `${ONLY}\n` }, UNDEFINED_NAME);
    expect((await check(repo)).places).toEqual(['error lint/command a.py:1']);
    expect((await check(repo, { PIP_NO_INDEX: '1' })).places).toEqual([
      'error lint/command a.py:1',
    ]);
    expect(leftovers(repo)).toBe('');
  });

  it('come at the version of the hook, though the lockfile has another', async () => {
    const base = {
      '.pre-commit-config.yaml': hookOfRuff('ruff, args: [--fix]'),
      'ruff.toml': `${ONLY}\n`,
      'uv.lock': '[[package]]\nname = "ruff"\nversion = "0.16.1"\n',
    };
    const { places } = await check(changeTo(base, { 'a.py': 'x = = 1\n' }), {}, ['--only', 'lint']);
    expect(places).toEqual(['error lint/command a.py:1']);
  });

  it.each([
    ['a hook', { '.pre-commit-config.yaml': hookOfRuff('ruff-format') }],
    ['a task', { Makefile: 'format-check:\n\truff format --check .\n' }],
  ])('show the line to format where %s starts them without uv', async (_, files) => {
    const lock = { 'uv.lock': '[[package]]\nname = "ruff"\nversion = "0.14.1"\n' };
    const repo = changeTo({ ...files, ...lock }, { 'a.py': 'x = 1\ny   = 2\n' });
    const { places } = await check(repo, {}, ['--only', 'format']);
    expect(places).toEqual(['error format/command a.py:2']);
  });

  it('bring their plugins, and run as modules', async () => {
    const base = {
      Makefile: 'lint:\n\tpython3 -m flake8\n',
      'requirements-dev.txt': 'flake8==7.1.1\nflake8-print==5.0.0\nnot-to-be-had==0\n',
    };
    const { report } = await check(changeTo(base, { 'a.py': 'print(1)\n' }));
    expect(report.findings.map(({ message }) => message)).toEqual(['T201 print found.']);
  });

  it.each(['uv', 'poetry'] as const)(
    "run through %s without the project's dependencies or its .venv",
    async (manager) => {
      const base = {
        'pyproject.toml': `${PROJECT}[project.optional-dependencies]\nlint = ["ruff==0.14.1"]\n[tool.ruff]\n${ONLY}\n`,
        Makefile: `lint:\n\t${manager} run ruff check\n`,
      };
      const repo = lockedChange(LOCK[manager], base, UNDEFINED_NAME);
      expect((await check(repo)).places).toEqual(['error lint/command a.py:1']);
      expect(leftovers(repo)).toBe('');

      execFileSync('python3', ['-m', 'venv', '--without-pip', '.venv'], { cwd: repo.path });
      const contents = () => readdirSync(join(repo.path, '.venv'), { recursive: true });
      const before = contents();
      expect((await check(repo)).places).toEqual(['error lint/command a.py:1']);
      expect(contents()).toEqual(before);
      expect(entries().filter((name) => name.startsWith('python-project'))).toEqual([]);
    },
  );

  it.each(['uv', 'poetry', 'pip'] as const)(
    "get the project's dependencies from %s if they import them",
    async (manager) => {
      const base = {
        'pyproject.toml': `${PROJECT}[project.optional-dependencies]\nlint = ["pylint==3.3.9"]\n[tool.poetry]\npackage-mode = false\n`,
        Makefile: `lint:\n\t${manager === 'pip' ? '' : `${manager} run `}pylint --errors-only a.py\n`,
      };
      const change = { 'a.py': 'import six\nimport absent\n' };
      const repo =
        manager === 'pip' ? changeTo(base, change) : lockedChange(LOCK[manager], base, change);
      expect((await check(repo)).places).toEqual(['error lint/command a.py:2']);
      expect(leftovers(repo)).toBe('');
    },
  );

  it('include the small hooks, with nothing cloned', async () => {
    const base = {
      '.pre-commit-config.yaml':
        'repos:\n  - repo: http://127.0.0.1:1/pre-commit-hooks\n    rev: v6.0.0\n    hooks: [{ id: check-toml }, { id: check-json }]\n',
    };
    const { passed, code } = await check(changeTo(base, { 'a.toml': 'a = 1\n', 'b.json': '{' }));
    expect([passed, code]).toEqual([['check-toml a.toml'], 1]);
  });
});

describe('Node tools', () => {
  const UNFORMATTED = { 'a.js': 'const a = 1;\nconst b   = 2;\n' };
  const manifest = (packageManager?: string) => ({
    '.gitignore': '.yarn\n.pnp.*\n',
    'package.json': scripts(
      { 'format:check': 'prettier --check a.js' },
      { name: 'sample', packageManager, devDependencies: { prettier: '3.3.3' } },
    ),
  });

  it.each([
    ['pnpm@9.15.9', ['pnpm@9.15.9', 'pnpm', 'install', '--lockfile-only']],
    ['yarn@1.22.22', ['yarn@1.22.22', 'yarn', 'install']],
    [
      'yarn@4.9.2',
      ['@yarnpkg/cli-dist@4.9.2', 'yarn', 'install', '--no-immutable', '--mode=update-lockfile'],
    ],
  ])('run under %s, which is installed first', async (manager, lock) => {
    // Yarn's own default is a second name of the registry, which a mirror may not answer to.
    const registry = execFileSync('npm', ['config', 'get', 'registry'], {
      encoding: 'utf8',
    }).trim();
    vi.stubEnv(
      manager.startsWith('yarn@4') ? 'YARN_NPM_REGISTRY_SERVER' : 'npm_config_registry',
      registry,
    );
    vi.stubEnv('YARN_ENABLE_TELEMETRY', '0');
    vi.stubEnv('YARN_GLOBAL_FOLDER', join(process.env.XDG_CACHE_HOME ?? '', 'yarn'));
    const settings = { '.yarnrc': `registry "${registry}"\ndisable-self-update-check true\n` };
    const repo = lockedChange(
      ['npx', '--yes', '--package', ...lock],
      { ...manifest(manager), ...settings },
      UNFORMATTED,
    );
    expect((await check(repo)).places).toEqual(['error format/command a.js:2']);
    expect(repo.git('status', '--porcelain')).toBe('');
    expect(entries().some((name) => name.includes(manager.replace(/.*@/, '')))).toBe(true);
    vi.unstubAllEnvs();
  });

  it.each([undefined, 'pnpm@9.15.9'])(
    'are installed without a lockfile, and none is written (%s)',
    async (manager) => {
      const repo = changeTo(manifest(manager), UNFORMATTED);
      expect((await check(repo)).places).toEqual(['error format/command a.js:2']);
      expect(repo.git('status', '--porcelain')).toBe('');
    },
  );

  it('that are no dependency stay outside the repository', async () => {
    const base = { '.markdownlint.json': json({}), '.tool-versions': 'markdownlint 0.44.0\n' };
    const repo = changeTo(base, { 'a.md': '# A\n\n### C\n' });
    expect((await check(repo)).places).toEqual(['error lint/command a.md:3']);
    expect(existsSync(join(repo.path, 'node_modules'))).toBe(false);
  });
});

it("installs a Go tool at go.mod's version, whatever the job has set for its own builds", async () => {
  const base = {
    'go.mod':
      'module example.com/sample\n\ngo 1.24\n\ntool mvdan.cc/gofumpt\n\nrequire mvdan.cc/gofumpt v0.9.2 // indirect\n',
    Makefile: 'fmt:\n\tgofumpt -w .\n',
  };
  const repo = changeTo(base, { 'a.go': 'package sample\n\nvar Mode = 0755\n' });
  const { places } = await check(repo, { GOTOOLCHAIN: 'local', GOFLAGS: '-mod=vendor' }, [
    '--only',
    'format',
  ]);
  expect(places).toEqual(['error format/command a.go:3']);
  expect(entries().some((name) => name.startsWith('gofumpt-v0.9.2'))).toBe(true);
});
