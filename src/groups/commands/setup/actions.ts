// The set-up actions that are known, and what of their settings suits another job.

import { wordList } from '../../../support/word-list.js';
import type { Inputs } from './step.js';

export interface SetupAction {
  /** The program that it brings. */
  readonly brings: string;
  /** The version to use where CI names none, or one that runners no longer start. */
  readonly current: string;
  readonly oldestMajor: number;
  /** The inputs that choose a version. */
  readonly versions: readonly string[];
  /** The other inputs to keep. The rest log in, install dependencies or fill CI's own caches. */
  readonly keeps: readonly string[];
  readonly adds?: Inputs;
}

function action(
  brings: string,
  current: string,
  oldestMajor: number,
  versions: string,
  keeps = '',
  adds?: Inputs,
): [string, SetupAction] {
  const lists = { versions: wordList(versions), keeps: wordList(keeps) };
  return [
    current.replace(/@.*/, '').toLowerCase(),
    { brings, current, oldestMajor, ...lists, adds },
  ];
}

export const SETUP_ACTIONS: ReadonlyMap<string, SetupAction> = new Map([
  action('node', 'actions/setup-node@v7', 4, 'node-version node-version-file', 'check-latest'),
  action('pnpm', 'pnpm/action-setup@v6', 4, 'version', 'package_json_file standalone'),
  action('bun', 'oven-sh/setup-bun@v2', 2, 'bun-version bun-version-file'),
  action('deno', 'denoland/setup-deno@v2', 2, 'deno-version deno-version-file'),
  action(
    'python',
    'actions/setup-python@v7',
    5,
    'python-version python-version-file',
    'allow-prereleases',
  ),
  // A change that needs no Python tool leaves its cache empty, which it would fail the job for.
  // It publishes no tag for a major version.
  action(
    'uv',
    'astral-sh/setup-uv@v10.0.1',
    5,
    'version version-file',
    'python-version enable-cache cache-dependency-glob',
    {
      'cache-suffix': 'pr-ship',
      'ignore-nothing-to-cache': true,
    },
  ),
  action('poetry', 'snok/install-poetry@v1', 1, 'version', 'plugins'),
  action('pdm', 'pdm-project/setup-pdm@v4', 4, 'version', 'python-version'),
  action(
    'go',
    'actions/setup-go@v7',
    5,
    'go-version go-version-file',
    'check-latest cache cache-dependency-path',
  ),
  // Earlier versions of the action cannot install without running.
  action(
    'golangci-lint',
    'golangci/golangci-lint-action@v9',
    9,
    'version version-file',
    'install-mode',
    {
      'install-only': true,
    },
  ),
  action('cargo', 'dtolnay/rust-toolchain@master', 0, 'toolchain', 'components targets target'),
  // pr-ship gives CI's RUSTFLAGS to the commands that had them, and to no other.
  action(
    'cargo',
    'actions-rust-lang/setup-rust-toolchain@v2',
    1,
    'toolchain',
    'components target cache cache-workspaces',
    {
      rustflags: '',
    },
  ),
  action('cargo cache', 'Swatinem/rust-cache@v2', 2, '', 'workspaces'),
  action(
    'java',
    'actions/setup-java@v6',
    4,
    'java-version java-version-file',
    'distribution java-package',
  ),
  // Version 6 caches through a proprietary service by default, which is for a maintainer to choose.
  action('gradle', 'gradle/actions/setup-gradle@v5', 4, 'gradle-version'),
  action(
    'ruby',
    'ruby/setup-ruby@v1',
    1,
    'ruby-version',
    'bundler rubygems bundler-cache working-directory',
  ),
  action(
    'php',
    'shivammathur/setup-php@v2',
    2,
    'php-version php-version-file',
    'extensions ini-values tools coverage',
  ),
  action('dotnet', 'actions/setup-dotnet@v6', 4, 'dotnet-version global-json-file'),
  action('terraform', 'hashicorp/setup-terraform@v4', 3, 'terraform_version'),
]);

/** Node has come without Corepack since version 25. npm will not replace another Yarn unforced. */
export const ENSURE_COREPACK = 'command -v corepack || npm install --global --force corepack';

export const CACHE_ACTION = 'actions/cache@v6';

/** The current version of the first action that brings a program. */
export function actionFor(program: string): string {
  const found = [...SETUP_ACTIONS.values()].find(({ brings }) => brings === program);
  if (!found) throw new Error(`No action is known to bring ${program}.`);
  return found.current;
}
