import { expect, it } from 'vitest';
import { commandsFor, planFor } from '../../../support/stacks.js';

const config = (repo: string, ...hooks: string[]) => ({
  '.pre-commit-config.yaml': `repos:\n  - repo: ${repo}\n    rev: v0.14.1\n    hooks:\n${hooks.map((hook) => `      - ${hook}\n`).join('')}`,
});

it("runs a published hook's own tool, not the locked one, and says where the hook is", async () => {
  const files = {
    ...config(
      'https://example.com/ruff-pre-commit',
      'id: other',
      '{ id: ruff, args: [--fix, --select, F] }',
    ),
    'uv.lock': '[[package]]\nname = "ruff"\nversion = "0.16.1"\n',
  };
  expect((await planFor(files, ['a.py'])).jobs[0]?.check).toMatchObject({
    command: ['ruff', 'check', '--select', 'F', '--force-exclude'],
    basis: 'declared',
    pins: { ruff: '0.14.1' },
    source: { path: '.pre-commit-config.yaml', line: 6 },
  });
});

it('gives each small hook its own arguments and files', async () => {
  const files = config(
    'https://example.com/pre-commit-hooks',
    '{ id: check-yaml, args: [--unsafe], exclude: ^chart/ }',
    'id: debug-statements',
    'id: check-json',
    'id: end-of-file-fixer',
  );
  expect(await commandsFor(files, ['a.yaml', 'chart/b.yaml', 'c.py', 'LICENSE'])).toEqual([
    'lint: check-yaml --unsafe a.yaml',
    'lint: debug-statement-hook c.py',
  ]);
});

it('runs the entries of local hooks, unless they are no commands', async () => {
  const files = config(
    'local',
    '{ id: lint, language: script, entry: lint.sh, types: [python] }',
    '{ id: style, language: system, entry: poetry run flake8 src, pass_filenames: false }',
    '{ id: spell, language: docker_image, entry: some/image codespell }',
    '{ id: lint-words, language: pygrep, entry: pylint }',
  );
  expect(await commandsFor(files, ['a.py'])).toEqual([
    'lint: ./lint.sh a.py',
    'lint: poetry run flake8 src',
  ]);
});

it('needs neither pre-commit nor Poetry for a change that no hook takes', async () => {
  const files = {
    ...config('https://example.com/pre-commit-hooks', 'id: check-toml', 'id: flake8'),
    'poetry.lock': '[[package]]\nname = "pre-commit"\nversion = "4.0.0"\n',
  };
  expect(await commandsFor(files, ['README.md'])).toEqual([]);
});

it('knows a script with no ending by its interpreter, as pre-commit does', async () => {
  const files = {
    ...config('https://example.com/flake8', 'id: flake8'),
    'bin/tool': '#!/usr/bin/env python3\n',
    'bin/other': '#!/bin/sh\n',
  };
  expect(await commandsFor(files, ['bin/tool', 'bin/other'])).toEqual(['lint: flake8 bin/tool']);
});
