import { describe, expect, it } from 'vitest';
import { analyseScript } from '../../../../src/groups/commands/script/analyse.js';
import { Folder } from '../../../../src/project/folder.js';
import type { Files } from '../../../support/repo.js';
import { json, scripts, treeOf } from '../../../support/stacks.js';

const empty = await Folder.root(treeOf({}));

async function judge(script: string, files?: Files) {
  const { uses, writers } = await analyseScript(
    script,
    files ? await Folder.root(treeOf(files)) : empty,
  );
  return { tools: uses.map(({ tool }) => tool.name), writes: writers.length > 0 };
}

describe('a command', () => {
  it.each([
    ['eslint .', 'eslint . --fix'],
    ['eslint --fix-dry-run .', 'npx eslint --fix .'],
    ['prettier -c .', 'prettier -lw .'],
    ['biome check', 'biome check --apply'],
    ['oxfmt --check', 'oxfmt'],
    ['vue-cli-service lint --no-fix', 'vue-cli-service lint'],
    ['deno fmt --check', 'deno fmt'],
    ['uv run --with ruff ruff check --no-fix', 'uv run --group lint -- ruff check . --fix'],
    ['ruff format --diff', 'ruff --config x.toml format'],
    ['python -m black --check .', 'poetry run black .'],
    ['test -z "$(gofmt -l .)"', 'gofmt -s -w . && git diff --exit-code'],
    ['go vet ./...', 'go fmt ./...'],
    ['golangci-lint run', 'go run example.com/cmd/golangci-lint@v2 run --fix'],
    ['cargo +nightly fmt -- --check', 'cargo +nightly fmt --all'],
    ['cargo clippy -- -D warnings', 'cargo clippy --fix'],
    ['./gradlew spotlessCheck', './gradlew :app:spotlessApply'],
    ['mvn spotless:check', './mvnw spotless:apply'],
    ['bundle exec rubocop -D', 'bundle exec rubocop -A'],
    ['vendor/bin/pint --test', 'vendor/bin/pint'],
    ['php-cs-fixer fix --dry-run', 'php-cs-fixer fix'],
    ['dotnet format --verify-no-changes', 'dotnet format'],
    ['git ls-files | xargs shfmt -d', 'find . -name "*.sh" -exec shfmt -w {} +'],
    ['codespell', 'codespell -w'],
    ['go mod tidy -diff', 'go mod tidy'],
    ['sed -n 1p a', 'sed -E -i s/a/b/ a'],
    ['node lint.js', 'node lint.js --fix'],
    ['node wrap.js eslint', 'node wrap.js --fix eslint'],
    ['make style ARGS=--quiet', 'make style ARGS="--quiet --fix"'],
    ['sh -c "black --check ."', 'sh -c "black ."'],
    ['echo "run eslint --fix"', 'pre-commit run --all-files'],
    ['cargo fmt --version', 'nx format:write'],
  ])('only reads in %j, and writes in %j', async (reading, writing) => {
    expect([(await judge(reading)).writes, (await judge(writing)).writes]).toEqual([false, true]);
  });

  it.each([
    'echo "$(date) $(black .)"',
    'echo "`black .`"',
    'echo ${A:-$(black .)}',
    'diff a <(black .)',
    'echo a > "$(black .)"',
    '(black .)',
    'for a in b; do black .; done',
    'function a { black .; }',
    'case a in a) black . ;; esac',
    'cat <<E\n$(black .)\nE',
    'cat <<E && black .\na\nE',
    'cat <<-E\n\ta\n\tE\nblack .',
    "bash <<'E'\nblack .\nE",
    'cat <<E | sh\nblack .\nE',
    'bash <<< "black ."',
    "trap 'black .' EXIT",
    '.venv\\Scripts\\black .',
  ])('is seen to write in %j', async (script) => {
    expect(await judge(script)).toEqual({ tools: ['black'], writes: true });
  });

  it('does not take installing a tool for running it', async () => {
    expect(await judge('which black || pip install black')).toEqual({ tools: [], writes: false });
  });

  it("writes when the tool's own config says so", async () => {
    const files = { 'pyproject.toml': '[tool.ruff]\nline-length = 99\nfix = true\n' };
    expect((await judge('ruff check', files)).writes).toBe(true);
    expect((await judge('ruff check --no-fix', files)).writes).toBe(false);
  });
});

describe('a call is followed', () => {
  const inner = { 'packages/a/package.json': scripts({ x: 'eslint --fix' }) };
  it.each<[string, Files]>([
    ['npm run x -- --fix', { 'package.json': scripts({ x: 'eslint' }) }],
    ['yarn x --fix', { 'package.json': scripts({ x: 'eslint' }) }],
    ['pnpm x', { 'package.json': scripts({ prex: 'eslint --fix', x: 'true' }) }],
    ['run-p -c "x:*"', { 'package.json': scripts({ 'x:a': 'eslint --fix', 'x:a:b': 'oxlint' }) }],
    [
      'concurrently "npm:x:*(!b)"',
      { 'package.json': scripts({ 'x:a': 'eslint --fix', 'x:b': 'oxlint' }) },
    ],
    [
      'npm run x',
      { 'package.json': scripts({ x: 'wireit' }, { wireit: { x: { command: 'eslint --fix' } } }) },
    ],
    ['turbo run x', inner],
    ['nx run-many --target=x', inner],
    ['pnpm -r x', inner],
    ['npm run x --workspaces', inner],
    ['yarn workspaces foreach -A run x', inner],
    ['npm --prefix packages/a run x', inner],
    ['cd packages/a && bun run x', inner],
    [
      'make x',
      {
        Makefile: 'include tools.mk\nx: y\ny:\n\t@$(LINT) \\\n\t  $(FLAGS)\n',
        'tools.mk': 'LINT ?= $(BIN)/eslint\nFLAGS = -q\nFLAGS += --fix\n',
      },
    ],
    ['make x', { Makefile: 'x:\n\t$(MAKE) -C web y\n', 'web/Makefile': 'y: ; eslint --fix\n' }],
    [
      'just x',
      {
        justfile:
          'tool := "eslint"\nalias x := y\ny flag="--fix" *rest:\n  @{{ tool }} {{flag}} {{rest}}\n',
      },
    ],
    [
      'task x',
      {
        'Taskfile.yml':
          'vars: {F: --fix}\ntasks:\n  x: {deps: [y]}\n  y: {cmds: [{task: z}]}\n  z: "eslint {{.F}}"\n',
      },
    ],
    [
      'composer x',
      { 'composer.json': json({ scripts: { x: ['@putenv A=1', '@y --fix'], y: 'eslint' } }) },
    ],
    [
      'poe x',
      {
        'pyproject.toml': '[tool.poe.tasks]\nx = ["y"]\ny.sequence = [{ cmd = "eslint --fix" }]\n',
      },
    ],
    ['deno task x', { 'deno.jsonc': '// tasks\n{"tasks": {"x": {"command": "eslint --fix"}}}' }],
    ['yarn ci', { 'package.json': scripts({ ci: 'eslint --fix' }) }],
    [
      '(cd web && true) && npm run x',
      {
        'package.json': scripts({ x: 'eslint --fix' }),
        'web/package.json': scripts({ x: 'true' }),
      },
    ],
    ['cd packages/a && echo $(npm run x)', inner],
    ['make x', { Makefile: '.ONESHELL:\nx:\n\tif true; then\n\teslint --fix\n\tfi\n' }],
    ['./x.sh --fix', { 'x.sh': 'echo "with $@"\nsh -c "eslint $*"\n' }],
    ['bash scripts/x.sh', { 'scripts/x.sh': 'set -e\nif true; then\n  eslint --fix\nfi\n' }],
    ['./scripts/x --fix', { 'scripts/x': '#!/usr/bin/env bash\neslint "$@"\n' }],
  ])('through %s', async (script, files) => {
    expect(await judge(script, files)).toEqual({ tools: ['eslint'], writes: true });
  });

  it('to its end when tasks call each other', async () => {
    const files = { 'package.json': scripts({ a: 'npm run b', b: 'npm run a && eslint' }) };
    expect(await judge('npm run a', files)).toEqual({ tools: ['eslint'], writes: false });
  });
});
