import { describe, expect, it } from 'vitest';
import { callsOf } from '../../../../src/groups/commands/provide/calls.js';
import { requirementOf } from '../../../../src/groups/commands/provide/clients/pip.js';
import { choose } from '../../../../src/groups/commands/provide/versions/choose.js';
import { installsOf } from '../../../../src/groups/commands/provide/versions/installs.js';
import {
  forGo,
  forNpm,
  forPip,
  parseRange,
  satisfies,
} from '../../../../src/groups/commands/provide/versions/range.js';
import { parseSpecs } from '../../../../src/groups/commands/provide/versions/specs.js';
import type { Files } from '../../../support/repo.js';
import { json, planFor, scripts } from '../../../support/stacks.js';

const make = (...lines: string[]) => ({
  Makefile: `lint:\n${lines.map((line) => `\t${line}\n`).join('')}`,
});
const locked = (...pins: string[]) =>
  pins.map((pin) => `[[package]]\nname = "${pin.replace(' ', '"\nversion = "')}"\n`).join('\n');
const hook = (repo: string, rev: string, entry: string) => ({
  '.pre-commit-config.yaml': `repos:\n  - repo: https://example.com/${repo}\n    rev: ${rev}\n    hooks: [${entry}]\n`,
});
const RUFF_HOOK = hook('astral-sh/ruff-pre-commit', 'v0.14.1', '{ id: ruff, args: [--fix] }');

/** The package for a program of the first job, with what comes along. */
async function packageFor(program: string, files: Files, changed = 'a.py') {
  const [job] = (await planFor(files, [changed])).jobs;
  if (!job) throw new Error('Nothing was planned.');
  const { packages } = await choose(
    program,
    job.check.folder,
    job.check,
    await installsOf(job.check),
  );
  const [first] = packages;
  return first && [first, ...(first.companions ?? [])].map(requirementOf).join(' ');
}

describe('the version of a Python tool', () => {
  const others = { 'uv.lock': locked('ruff 0.16.1'), 'requirements-dev.txt': 'ruff==0.3.0\n' };

  it.each<[string, Files, string]>([
    ["a hook's own, over the lockfile's", { ...RUFF_HOOK, ...others }, 'ruff==0.14.1'],
    [
      'a frozen hook',
      hook('a/ruff-pre-commit', `${'3e'.repeat(20)} # frozen: v0.9.10`, '{ id: ruff }'),
      'ruff==0.9.10',
    ],
    ['none for a hook whose tags are its own', hook('a/hooks', 'v3.0.0', '{ id: ruff }'), 'ruff'],
    [
      'an install command',
      { ...make('pip install -U "ruff==0.5.0"', 'ruff check'), ...others },
      'ruff==0.5.0',
    ],
    ['a wrapper', { ...make('uvx ruff@0.6.1 check'), ...others }, 'ruff==0.6.1'],
    ["a wrapper's option", make('pipx run --spec ruff==0.6.2 ruff check'), 'ruff==0.6.2'],
    [
      'a file that an installed file includes',
      {
        ...make('python -m pip install -r ci/a.txt', 'ruff check'),
        'ci/a.txt': '-r b.txt\n-r a.txt\n',
        'ci/b.txt': 'ruff==0.7.0 \\\n  --hash=sha256:0\n',
        ...others,
      },
      'ruff==0.7.0',
    ],
    [
      'an extra that the installed one takes in',
      {
        ...make('pip install -e ".[dev]"', 'ruff check'),
        'pyproject.toml':
          '[project]\nname = "x"\n[project.optional-dependencies]\nold = ["ruff==0.1.0"]\nlint = ["ruff==0.8.0"]\ndev = ["x[lint]"]\n',
      },
      'ruff==0.8.0',
    ],
    [
      'an installed group',
      {
        ...make('pip install --group dev', 'ruff check'),
        ...others,
        'pyproject.toml':
          '[dependency-groups]\nlint = ["ruff==0.8.1"]\ndev = [{ include-group = "lint" }]\n',
      },
      'ruff==0.8.1',
    ],
    [
      "the lockfile's, for a task, over a hook's",
      { ...make('ruff check'), ...RUFF_HOOK, ...others },
      'ruff==0.16.1',
    ],
    [
      "the lockfile's, within an installed range",
      { ...make('pip install "ruff>=0.4"', 'ruff check'), ...others },
      'ruff==0.16.1',
    ],
    [
      'the highest of a forked lock',
      { 'ruff.toml': '', 'pdm.lock': locked('ruff 0.10.0', 'ruff 0.9.0') },
      'ruff>=0.9.0,<=0.10.0',
    ],
    [
      "Poetry's range",
      { 'pyproject.toml': '[tool.ruff]\n[tool.poetry.group.dev.dependencies]\nruff = "^0.4.2"\n' },
      'ruff>=0.4.2,<0.5',
    ],
    ['required-version', { 'ruff.toml': 'required-version = "0.11.2"\n' }, 'ruff==0.11.2'],
    [
      '.tool-versions',
      { 'ruff.toml': '', '.tool-versions': 'python 3.12\nruff 0.12.0\n' },
      'ruff==0.12.0',
    ],
    [
      'mise',
      { 'ruff.toml': '', 'mise.toml': '[tools]\n"pipx:ruff" = "0.13"\n' },
      'ruff>=0.13,<0.14',
    ],
    ["a hook's, where nothing else says", { ...make('ruff check'), ...RUFF_HOOK }, 'ruff==0.14.1'],
  ])('is %s', async (_, files, expected) => {
    expect(await packageFor('ruff', files)).toBe(expected);
  });

  it('brings plugins along, and nothing else of the project', async () => {
    const files = {
      '.flake8': '',
      'requirements.txt': 'torch\nflake8==7.1.0\nFlake8_Bugbear==24.8.19\npep8-naming\n',
    };
    expect(await packageFor('flake8', files)).toBe(
      'flake8==7.1.0 flake8-bugbear==24.8.19 pep8-naming',
    );
    const hooked = hook(
      'pycqa/flake8',
      '7.10',
      '{ id: flake8, additional_dependencies: [flake8-print] }',
    );
    expect(await packageFor('flake8', { ...files, ...hooked })).toBe(
      'flake8>=7.10,<7.11 flake8-print',
    );
  });
});

describe('the version of another tool', () => {
  const GOLANGCI = 'github.com/golangci/golangci-lint/v2/cmd/golangci-lint';
  const lint = { 'package.json': scripts({ lint: 'eslint .' }) };

  it.each<[string, Files, string, string]>([
    [
      'golangci-lint',
      { 'go.mod': '', '.golangci.yml': 'run:\n  go: "1.22"\n' },
      'a.go',
      `${GOLANGCI}>=1,<2`,
    ],
    [
      'golangci-lint',
      {
        'go.mod': '',
        '.golangci.yml': 'version: "2"\n',
        '.tool-versions': 'golangci-lint 1.64.8\n',
      },
      'a.go',
      `${GOLANGCI}>=2,<3`,
    ],
    [
      'gofumpt',
      {
        ...make('gofumpt -l .'),
        'go.mod': 'tool mvdan.cc/gofumpt\nrequire mvdan.cc/gofumpt v0.8.0 // indirect\n',
      },
      'a.go',
      'mvdan.cc/gofumpt==0.8.0',
    ],
    [
      'own',
      make('go install example.com/x/cmd/own@v1.2.3', 'own ./...'),
      'a.go',
      'example.com/x/cmd/own==1.2.3',
    ],
    [
      'markdownlint',
      make('npm i -g markdownlint-cli@0.41.0', 'markdownlint .'),
      'a.md',
      'markdownlint-cli==0.41.0',
    ],
    [
      'prettier',
      hook(
        'a/mirrors-prettier',
        'v4.0.0-alpha.8',
        '{ id: prettier, additional_dependencies: [prettier@3.3.3, b] }',
      ),
      'a.js',
      'prettier==3.3.3 b',
    ],
    [
      'pnpm',
      {
        'package.json': scripts({ lint: 'eslint .' }, { packageManager: 'pnpm@9.15.0+sha512.ab' }),
      },
      'a.js',
      'pnpm==9.15.0',
    ],
    ['pnpm', { ...lint, 'pnpm-lock.yaml': "lockfileVersion: '6.0'\n" }, 'a.js', 'pnpm>=8,<9'],
    ['yarn', { ...lint, 'yarn.lock': '__metadata:\n  version: 6\n' }, 'a.js', 'yarn>=3,<4'],
    ['eslint', { '.eslintrc.json': json({}) }, 'a.js', 'eslint<9'],
  ])('%s in %j', async (program, files, changed, expected) => {
    expect(await packageFor(program, files, changed)).toBe(expected);
  });
});

describe('a package', () => {
  it('is never guessed from the name of a program', async () => {
    expect(await packageFor('checker', make('checker .'))).toBeUndefined();
    expect(await packageFor('shellcheck', make('shellcheck a.sh'), 'a.sh')).toBeUndefined();
  });

  it('that is locked from git is not taken from a registry', async () => {
    const lock = `${locked('checker 1.0.0')}source = { git = "https://example.com/checker" }\n`;
    expect(await packageFor('checker', { ...make('checker .'), 'uv.lock': lock })).toBeUndefined();
  });

  it.each([
    '--index-url=x',
    '-e',
    './a',
    'a.tgz',
    'a @ https://example.com/a',
    'a@npm:b',
    'a@file:b',
    '$(a)',
    'a b',
    'a\n--pre',
  ])('is not read from %j', (spec) => {
    for (const registry of ['pypi', 'npm', 'go', 'crates'] as const)
      expect(parseSpecs(registry, [spec])).toEqual([]);
  });
});

describe('a range', () => {
  it.each([
    ['v2.1', '>=2.1,<2.2', '>=2.1 <2.2', 'v2.1', '2.1.6', '2.10.0'],
    ['== 24.1', '==24.1', '24.1', 'v24.1', '24.1.0', '24.1.1'],
    ['~=24.0', '>=24.0,<25', '>=24.0 <25', 'v24', '24.10.0', '25.1.0'],
    ['^0.4.2', '>=0.4.2,<0.5', '>=0.4.2 <0.5', 'v0.4', '0.4.10', '0.4.1'],
    ['==0.4.*', '>=0.4,<0.5', '>=0.4 <0.5', 'v0.4', '0.4.0', '0.5.0'],
    ['>=1.2, !=1.3', '>=1.2,!=1.3', '>=1.2', 'latest', '2.0', '1.3.0'],
    ['2025.1.1', '==2025.1.1', '2025.1.1', '2025.1.1', '2025.1.1', '2025.1'],
  ])('%s is written for each client', (text, pip, npm, go, inside, outside) => {
    const range = parseRange(text) ?? [];
    expect([forPip(range), forNpm(range), forGo(range)]).toEqual([pip, npm, go]);
    expect([satisfies(inside, range), satisfies(outside, range)]).toEqual([true, false]);
  });

  it.each(['main', '3e8a870', '1.0 --pre', '1.0;x', '$VERSION'])('is not read from %s', (text) => {
    expect(parseRange(text)).toBeUndefined();
  });
});

it.each([
  ['uv run --group lint -- ruff check', 'uv ruff'],
  ['uvx ruff check', 'uvx'],
  ['python -m flake8', 'flake8'],
  ['git ls-files | xargs shellcheck', 'shellcheck xargs'],
  ['poetry run python -m coverage run -m pylint', 'poetry coverage pylint'],
])('finds the programs that %s starts', async (line, programs) => {
  const { jobs } = await planFor({}, ['a.py'], { commands: { lint: [line] } });
  expect(jobs.flatMap(({ check }) => callsOf(check).map(({ program }) => program))).toEqual(
    programs.split(' '),
  );
});
