import { stringify } from 'yaml';
import type { Files } from './repo.js';
import { scripts } from './stacks.js';

/** A workflow with one job for each list of steps. */
export function ci(...jobs: object[][]): Files {
  const entries = jobs.map((steps, at) => [`job${at}`, { 'runs-on': 'ubuntu-latest', steps }]);
  const workflow = { on: 'pull_request', jobs: Object.fromEntries(entries) };
  return { '.github/workflows/ci.yml': stringify(workflow) };
}

export const ESLINT = {
  'package.json': scripts({ lint: 'eslint .' }, { devDependencies: { eslint: '9' } }),
};

/** Several languages, with the old actions and odd inputs that real workflows have. */
export const POLYGLOT: Files = {
  ...ESLINT,
  'pnpm-lock.yaml': '',
  'go.mod': 'module shop\n\ngo 1.24\n',
  'Cargo.toml': '[package]\nname = "shop"\n',
  'pom.xml': '<artifactId>spotless-maven-plugin</artifactId>',
  'ruff.toml': '',
  'phpstan.neon': '',
  '.rubocop.yml': '',
  '.shellcheckrc': '',
  ...ci(
    [
      { uses: 'actions/checkout@v2', with: { 'fetch-depth': 0, submodules: true } },
      { uses: 'pnpm/action-setup@v2', with: { version: 9, run_install: true } },
      { uses: 'actions/setup-node@v3', with: { 'node-version': 22, cache: 'pnpm' } },
      { uses: 'actions/cache@v2', with: { path: '.eslintcache', key: "l-${{ hashFiles('a') }}" } },
      { run: 'pnpm run lint' },
    ],
    [
      { uses: 'actions-rs/toolchain@v1', with: { toolchain: 'stable', override: true } },
      { run: 'cargo clippy' },
    ],
    [{ uses: 'golangci/golangci-lint-action@v8', with: { version: 'v2.11.4' } }],
    [{ uses: 'astral-sh/setup-uv@v3' }, { run: 'uvx ruff check' }],
    [
      { uses: 'actions/setup-java@v1', with: { 'java-version': 17 } },
      { run: 'mvn spotless:check' },
    ],
  ),
};
