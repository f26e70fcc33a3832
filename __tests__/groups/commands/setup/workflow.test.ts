import { describe, expect, it } from 'vitest';
import { configOf, type Layer } from '../../../../src/config/config.js';
import { setupFor } from '../../../../src/groups/commands/setup/workflow.js';
import { ci, ESLINT } from '../../../support/ci-samples.js';
import type { Files } from '../../../support/repo.js';
import { scripts, treeOf } from '../../../support/stacks.js';

const node = { uses: 'actions/setup-node@v7', with: { 'node-version': 'lts/*' } };
const go = { uses: 'actions/setup-go@v7', with: { 'go-version-file': 'go.mod' } };
const eslint = { devDependencies: { eslint: '1' } };
const MODULE = { 'go.mod': 'module shop\n\ngo 1.24\n' };
const GOFUMPT = { Makefile: 'fmt-check:\n\tgofumpt -d .\n' };
const COREPACK = {
  run: 'command -v corepack || npm install --global --force corepack; corepack enable',
};
const LINT = { run: 'npm run lint' };

async function setup(files: Files, layer: Layer = {}) {
  const found = await setupFor(treeOf(files), configOf([layer]));
  const all = found.steps.map(({ step }) => step);
  const caches = all.filter(({ uses }) => uses?.startsWith('actions/cache'));
  return { ...found, caches, steps: all.filter((step) => !caches.includes(step)) };
}

describe('where pr-ship installs nothing', () => {
  it.each<[string, Files, object[]]>([
    ['no stack', { 'a.md': '' }, []],
    [
      'pnpm and a pinned Node',
      {
        'package.json': scripts({ lint: 'eslint' }, { ...eslint, packageManager: 'pnpm@10.0.0' }),
        '.nvmrc': '22',
      },
      [
        { uses: 'pnpm/action-setup@v6' },
        { ...node, with: { 'node-version-file': '.nvmrc' } },
        { run: 'pnpm install' },
      ],
    ],
    [
      'a later Yarn',
      { 'package.json': scripts({ lint: 'eslint' }, eslint), 'yarn.lock': '', '.yarnrc.yml': '' },
      [node, COREPACK, { run: expect.stringMatching(/^yarn install --immutable/) }],
    ],
    [
      'a Node tool that is no dependency',
      { 'cspell.json': '{}' },
      [node, { run: 'npm install --global cspell' }],
    ],
    [
      'uv in a subfolder',
      { 'api/ruff.toml': '', 'api/uv.lock': '\nname = "ruff"\n', 'api/a.py': '' },
      [
        { uses: 'astral-sh/setup-uv@v10.0.1' },
        { run: 'uv sync --frozen --all-groups', 'working-directory': 'api' },
      ],
    ],
    [
      'a pinned Python tool',
      { '.flake8': '', 'requirements-dev.txt': 'pep8-flake8==1\nflake8==7.1.0\n' },
      [{ run: 'pipx install flake8==7.1.0' }],
    ],
    [
      'the tools of hooks that write, at the versions of the hooks',
      {
        '.pre-commit-config.yaml': `repos:
  - repo: https://example.com/astral-sh/ruff-pre-commit
    rev: v0.6.9
    hooks: [{ id: ruff-format }]
  - repo: https://example.com/codespell-project/codespell
    rev: ${'a'.repeat(40)}  # frozen: v2.4.2
    hooks: [{ id: codespell, args: [-w] }]
`,
      },
      [{ run: 'pipx install codespell==2.4.2' }, { run: 'pipx install ruff==0.6.9' }],
    ],
    [
      'a tool behind make',
      { ...MODULE, Makefile: 'lint:\n\tgolangci-lint run\n' },
      [go, { uses: 'golangci/golangci-lint-action@v9', with: { 'install-only': true } }],
    ],
    [
      'a golangci-lint config of version 1',
      { ...MODULE, '.golangci.yml': 'linters: {}\n' },
      [go, { run: expect.stringMatching(/^GOTOOLCHAIN=auto go install .*lint@v1\./) }],
    ],
    [
      'a tool that may need a newer Go',
      { ...MODULE, ...GOFUMPT },
      [go, { run: 'GOTOOLCHAIN=auto go install mvdan.cc/gofumpt@latest' }],
    ],
  ])('gives the steps for %s', async (_, files, steps) => {
    expect((await setup(files, { stacks: { install: false } })).steps).toEqual(steps);
  });

  it('installs what only a change to prose needs', async () => {
    const files = {
      'ruff.toml': '',
      '.pre-commit-config.yaml':
        'repos: [{ repo: https://example.com/hooks, hooks: [{ id: check-merge-conflict }] }]',
    };
    const { steps } = await setup(files, { stacks: { install: false } });
    expect(steps).toContainEqual({ run: 'pipx install pre-commit-hooks' });
  });
});

describe('with no CI to go by', () => {
  it.each<[string, Files, object[]]>([
    ['Node, whose tools pr-ship installs', { 'cspell.json': '{}' }, [node]],
    ['Go, whose tools pr-ship installs', { ...MODULE, ...GOFUMPT }, [go]],
    [
      'a Go that is too old to build them',
      { 'go.mod': 'module shop\n\ngo 1.19\n', ...GOFUMPT },
      [{ ...go, with: { 'go-version': 'stable' } }],
    ],
    [
      'Bundler',
      { Gemfile: '', '.ruby-version': '3.3', '.rubocop.yml': '' },
      [{ uses: 'ruby/setup-ruby@v1', with: { 'bundler-cache': true } }],
    ],
    [
      'phpstan and pint',
      { 'phpstan.neon': '', 'pint.json': '{}' },
      [{ uses: 'shivammathur/setup-php@v2', with: { tools: 'phpstan, pint' } }],
    ],
    [
      'every package',
      {
        'web/package.json': ESLINT['package.json'],
        'api/go.mod': MODULE['go.mod'],
        'api/a.go': '',
      },
      [node, { ...go, with: { 'go-version-file': 'api/go.mod' } }],
    ],
  ])('sets up %s', async (_, files, steps) => {
    expect((await setup(files)).steps).toEqual(steps);
  });

  it('sets up what the config switches on or names', async () => {
    const files = { 'tsconfig.json': '{}', 'a.ts': '' };
    expect((await setup(files)).steps).toEqual([]);
    expect((await setup(files, { rules: { types: 'error' } })).steps).toEqual([node]);
    expect((await setup({ 'a.md': '' }, { commands: { lint: ['npx remark .'] } })).steps).toEqual([
      node,
    ]);
  });

  it('caches the tools and the downloads, by the files that pin them', async () => {
    const { caches } = await setup({ ...ESLINT, 'package-lock.json': '{}' });
    expect(caches).toMatchObject([
      {
        with: {
          path: '~/.cache/pr-ship/tools\n~/.npm',
          key: expect.stringContaining("'package-lock.json'"),
        },
      },
    ]);
  });
});

describe('from CI', () => {
  it("carries a check's toolchain, without logins, and not that of another job", async () => {
    const inputs = { 'node-version': '20.10', cache: 'npm' };
    const login = { 'registry-url': 'https://npm.example.com', token: '${{ secrets.NPM }}' };
    const { steps } = await setup({
      ...ESLINT,
      ...ci(
        [{ uses: 'actions/setup-java@v6', with: { 'java-version': 21 } }, { run: './deploy' }],
        [{ uses: 'actions/setup-node@v4', with: { ...inputs, ...login } }, LINT],
      ),
    });
    expect(steps).toEqual([{ uses: 'actions/setup-node@v4', with: inputs }]);
  });

  it.each<[string, object, object]>([
    [
      'a version that only the job knows',
      { uses: node.uses, with: { 'node-version': '${{ vars.NODE }}' } },
      node,
    ],
    [
      'a version file that is not there',
      { uses: node.uses, with: { 'node-version-file': 'src/.nvmrc' } },
      node,
    ],
    ['an action that is too old', { ...node, uses: 'actions/setup-node@v2' }, node],
    [
      'a cache that fails when nothing is installed',
      { ...node, with: { ...node.with, cache: 'yarn' } },
      node,
    ],
  ])('does not carry %s', async (_, step, written) => {
    expect((await setup({ ...ESLINT, ...ci([step, LINT]) })).steps).toEqual([written]);
  });

  it("keeps a linter action's version, only to install it", async () => {
    const action = {
      uses: 'golangci/golangci-lint-action@v8',
      with: { version: 'v2.11.4', args: '-v' },
    };
    expect((await setup({ ...MODULE, ...ci([action]) })).steps).toEqual([
      go,
      {
        uses: 'golangci/golangci-lint-action@v9',
        with: { version: 'v2.11.4', 'install-only': true },
      },
    ]);
  });

  it('does not bring version 2 of golangci-lint to a repository on version 1', async () => {
    const action = { uses: 'golangci/golangci-lint-action@v6', with: { version: 'latest' } };
    expect((await setup({ ...MODULE, '.golangci.yml': 'run: {}', ...ci([action]) })).steps).toEqual(
      [go],
    );
  });

  it('keeps each Rust toolchain with all its components, the stable one last', async () => {
    const rust = (name: string, components: string) => ({
      uses: `dtolnay/rust-toolchain@${name}`,
      with: { components },
    });
    const { steps } = await setup({
      'Cargo.toml': '[package]\n',
      ...ci(
        [rust('stable', 'clippy'), { run: 'cargo clippy' }],
        [rust('nightly', 'rustfmt'), { run: 'cargo fmt --check' }],
      ),
    });
    expect(steps).toEqual([rust('nightly', 'rustfmt'), rust('stable', 'clippy')]);
  });

  it('carries system packages and installers, and names what it leaves', async () => {
    const apt = { run: 'sudo apt-get update\nsudo apt-get install -y libcairo2-dev' };
    const protoc = { uses: 'arduino/setup-protoc@v3', with: { version: '28.x' } };
    const { steps, notes } = await setup({
      ...ESLINT,
      ...ci([
        apt,
        { ...protoc, with: { ...protoc.with, 'repo-token': '${{ secrets.GITHUB_TOKEN }}' } },
        { uses: 'acme/setup-sdk@v1', with: { licence: '${{ secrets.SDK }}' } },
        LINT,
      ]),
    });
    expect(steps).toEqual([node, apt, protoc]);
    expect(notes).toEqual([
      expect.stringMatching(/^Before a check, CI also runs acme\/setup-sdk \(\S+\)\. /),
    ]);
  });

  it('gives a cache its own key, and leaves out installed dependencies', async () => {
    const cache = { path: 'node_modules\n.eslintcache', key: "lint-${{ hashFiles('a') }}" };
    const { caches } = await setup({
      ...ESLINT,
      ...ci([{ uses: 'actions/cache@v4', with: cache }, LINT]),
    });
    expect(caches[0].with).toMatchObject({ path: '.eslintcache', key: `pr-ship-${cache.key}` });
  });

  it('says when two checks had different versions', async () => {
    const at = (version: string) => ({ ...node, with: { 'node-version': version } });
    const { steps, notes } = await setup({
      ...ESLINT,
      ...ci([at('22'), LINT], [at('20'), { run: 'npx prettier --check .' }]),
    });
    expect(steps).toEqual([at('22')]);
    expect(notes).toEqual([
      expect.stringContaining('node 20 for a check, but the workflow has 22'),
    ]);
  });
});

it.each<[string, Files, object]>([
  ['nothing', ESLINT, {}],
  [
    "CI's own",
    {
      ...ESLINT,
      ...ci([
        { uses: 'actions/checkout@v5', with: { 'fetch-depth': 0, submodules: 'recursive' } },
        LINT,
      ]),
    },
    { 'fetch-depth': 0, submodules: 'recursive' },
  ],
  [
    'a task that compares with the base',
    { Makefile: 'lint:\n\tgit diff --name-only origin/main | xargs flake8\n' },
    { 'fetch-depth': 0 },
  ],
  [
    'ratchetFrom',
    { 'pom.xml': 'spotless-maven-plugin\n<ratchetFrom>origin/main</ratchetFrom>' },
    { 'fetch-depth': 0 },
  ],
  [
    'a comment',
    { 'pom.xml': 'spotless-maven-plugin\n<!-- <ratchetFrom>origin/main</ratchetFrom> -->' },
    {},
  ],
])('the checkout follows %s', async (_, files, checkout) => {
  expect((await setup(files)).checkout).toEqual(checkout);
});

describe('a step of CI that would no longer work', () => {
  it('installs Corepack where Node lacks it', async () => {
    const { steps } = await setup({ ...ESLINT, ...ci([{ run: 'corepack enable' }, LINT]) });
    expect(steps).toEqual([node, COREPACK]);
  });

  it.each([
    ['adopt', 'temurin'],
    ['adopt-openj9', 'semeru'],
    ['zulu', 'zulu'],
  ])('gives the current setup-java the distribution %s as %s', async (old, distribution) => {
    const java = { uses: 'actions/setup-java@v3', with: { distribution: old, 'java-version': 17 } };
    const { steps } = await setup({ ...ESLINT, ...ci([java, LINT]) });
    expect(steps).toContainEqual({
      uses: 'actions/setup-java@v6',
      with: { distribution, 'java-version': '17' },
    });
  });
});
