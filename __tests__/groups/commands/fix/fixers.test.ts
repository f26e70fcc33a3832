import { expect, it } from 'vitest';
import { fixersFor } from '../../../../src/groups/commands/fix/fixers.js';
import { DEFAULT_GROUPS } from '../../../../src/groups/commands/names.js';
import { commandOf } from '../../../../src/groups/commands/plan/job.js';
import type { Files } from '../../../support/repo.js';
import { planFor, scripts } from '../../../support/stacks.js';

async function fixesOf(files: Files, changed: string[], lint?: string) {
  const commands = lint ? { lint: [lint] } : {};
  const { jobs } = await planFor(files, changed, { groups: DEFAULT_GROUPS, commands });
  const { fixers, unfixable } = await fixersFor(jobs, DEFAULT_GROUPS, changed);
  return [
    ...fixers.map(({ job }) => commandOf(job)),
    ...unfixable.map(({ name }) => `not ${name}`),
  ];
}

it.each([
  ['eslint . --max-warnings=0', 'a.js', 'eslint --fix --max-warnings=0 a.js'],
  ['npx eslint --ext .ts src', 'a.ts', 'eslint --fix --ext .ts src'],
  ['NODE_ENV=test next lint', 'a.js', 'NODE_ENV=test next lint --fix'],
  ['prettier -c "src/**" *.md', 'a.md', 'prettier --write --ignore-unknown "src/**" *.md'],
  ['biome ci src', 'a.js', 'biome check --write --no-errors-on-unmatched src'],
  ['dprint check', 'a.js', 'dprint fmt --allow-no-files'],
  [
    'uvx ruff --config x.toml check --no-fix',
    'a.py',
    'ruff check --fix --force-exclude --config x.toml',
  ],
  ['python -m black -l 99 --check --diff src', 'a.py', 'black -l 99 src'],
  ['isort -c --df src', 'a.py', 'isort --filter-files src'],
  ['isort --check-only $FILES', 'a.py', 'isort --filter-files a.py'],
  [
    'find . -name "*.sh" -exec shfmt -ln bash -d {} +',
    'a.sh',
    'shfmt --apply-ignore -w -ln bash a.sh',
  ],
  [
    'go run mvdan.cc/gofumpt@v0.7.0 -extra -l .',
    'a.go',
    'go run mvdan.cc/gofumpt@v0.7.0 -w -extra .',
  ],
  ['cargo +nightly fmt --all -- --check', 'a.rs', 'cargo +nightly fmt --all --'],
  [
    './mvnw -B -pl core spotless:check@java verify',
    'A.java',
    './mvnw spotless:apply@java -B -pl core',
  ],
  ['./gradlew :app:spotlessCheck', 'A.java', './gradlew :app:spotlessApply'],
  ['bundle exec rubocop -c ci.yml', 'a.rb', 'bundle exec rubocop -a --force-exclusion -c ci.yml'],
  ['vendor/bin/phpcs --standard=PSR12 src', 'a.php', 'vendor/bin/phpcbf --standard=PSR12 src'],
  ['flake8', 'a.py', 'not flake8'],
  ['docker run image ruff check', 'a.py', 'not ruff'],
  ['node lint.js', 'a.js', 'not node lint.js'],
])('fixes what %s finds', async (lint, path, command) => {
  expect(await fixesOf({}, [path], lint)).toEqual([command]);
});

it('runs linters before formatters, and no tool that reads none of the files', async () => {
  const lint = 'prettier --check src && black --check . && eslint src';
  expect(await fixesOf({}, ['a.js'], lint)).toEqual([
    'eslint --fix src',
    'prettier --write --ignore-unknown src',
  ]);
});

it("gives a hook's tool the hook's arguments and files", async () => {
  const config = `repos:
  - repo: https://example.com/black
    rev: 24.1.0
    hooks: [{ id: black, args: [--check, -l, "99"], exclude: ^old/ }]
`;
  const fixes = await fixesOf({ '.pre-commit-config.yaml': config }, ['a.py', 'old/b.py']);
  expect(fixes).toEqual(['black -l 99 a.py']);
});

it("falls back on the repository's own task where the tools are not known", async () => {
  const tasks = scripts({ lint: 'node lint.js', 'lint:fix': 'node lint.js --fix' });
  expect(await fixesOf({ 'package.json': tasks }, ['a.js'])).toEqual(['npm run lint:fix']);
});
