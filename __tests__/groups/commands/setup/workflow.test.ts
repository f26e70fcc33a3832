import { expect, it } from 'vitest';
import { setupSteps } from '../../../../src/groups/commands/setup/workflow.js';
import type { Files } from '../../../support/repo.js';
import { scripts, treeOf } from '../../../support/stacks.js';

const node = { uses: 'actions/setup-node@v6', with: { 'node-version': 'lts/*' } };
const eslint = { devDependencies: { eslint: '1' } };

it.each<[string, Files, object[]]>([
  ['no stack', { 'a.md': '' }, []],
  [
    'pnpm and a pinned Node',
    {
      'package.json': scripts({ lint: 'eslint' }, { ...eslint, packageManager: 'pnpm@10.0.0' }),
      '.nvmrc': '22',
    },
    [{ ...node, with: { 'node-version-file': '.nvmrc' } }, { uses: 'pnpm/action-setup@v4' }],
  ],
  [
    'a later Yarn',
    { 'package.json': scripts({ lint: 'eslint' }, eslint), 'yarn.lock': '', '.yarnrc.yml': '' },
    [node, { run: 'corepack enable' }],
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
      { uses: 'astral-sh/setup-uv@v7' },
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
    { 'go.mod': '', Makefile: 'lint:\n\tgolangci-lint run\n' },
    [
      { uses: 'actions/setup-go@v6', with: { 'go-version-file': 'go.mod' } },
      { uses: 'golangci/golangci-lint-action@v9', with: { 'install-only': true } },
    ],
  ],
  [
    'Bundler',
    { Gemfile: '', '.ruby-version': '3.3', '.rubocop.yml': '' },
    [{ uses: 'ruby/setup-ruby@v1', with: { 'bundler-cache': true } }],
  ],
])('gives the steps for %s', async (_, files, steps) => {
  expect(await setupSteps(treeOf(files))).toEqual(steps);
});
