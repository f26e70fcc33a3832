import { describe, expect, it } from 'vitest';
import { COMMAND_GROUPS, WORK_GROUPS } from '../../../../src/groups/commands/names.js';
import { idleGroups } from '../../../../src/groups/commands/plan/plan.js';
import { objectionTo } from '../../../../src/groups/commands/plan/task-choice.js';
import { outOfReach } from '../../../../src/groups/commands/plan/test-reach.js';
import { noEffects } from '../../../../src/groups/commands/script/analyse.js';
import { ci } from '../../../support/ci-samples.js';
import type { Files } from '../../../support/repo.js';
import { commandsFor, json, planFor, scripts } from '../../../support/stacks.js';

const pkg = (tasks: Record<string, string>, more?: object) => ({
  'package.json': scripts(tasks, more),
});
const work = (files: Files, changed: string) =>
  commandsFor(files, [changed], { groups: WORK_GROUPS });

describe('tasks', () => {
  const usual = pkg({
    lint: 'eslint .',
    typecheck: 'tsc',
    test: 'vitest',
    'test:e2e': 'playwright test',
    build: 'tsc -p tsconfig.build.json',
    'build:docs': 'vitepress build',
  });

  it('are not found while their groups are off', async () => {
    expect(await commandsFor(usual, ['a.ts'])).toEqual(['lint: npm run lint']);
  });

  it('are found by their usual names', async () => {
    expect((await work(usual, 'a.ts')).sort()).toEqual([
      'build: npm run build',
      'test: CI=true npm run test',
      'types: npm run typecheck',
    ]);
  });

  it.each<[Record<string, string>, string[]]>([
    [{ test: 'jest --watch' }, ['test: CI=true jest --ci']],
    [{ test: 'vitest run -u --project unit' }, ['test: CI=true vitest run --project unit']],
    [{ test: 'jest --watchAll', 'test:ci': 'jest' }, ['test: CI=true npm run test:ci']],
    [{ test: 'prettier --write . && mocha -u tdd' }, ['test: CI=true mocha -u tdd']],
    [{ test: 'echo "Error: no test specified" && exit 1' }, []],
    [{ build: 'vite build && npm publish' }, ['build: vite build']],
    [{ check: 'svelte-check' }, ['types: npm run check']],
    [{ types: 'node generate-types.js' }, []],
    [{ typecheck: 'tsc -w' }, ['types: tsc --noEmit']],
  ])('neither watch, write nor publish: %j', async (tasks, expected) => {
    expect(await work(pkg(tasks), 'a.ts')).toEqual(expected);
  });

  it('leave the type check to a lint task that ends in it', async () => {
    const files = { ...pkg({ lint: 'eslint . && tsc', typecheck: 'tsc' }), 'tsconfig.json': '{}' };
    const plan = await planFor(files, ['a.ts'], { groups: COMMAND_GROUPS });
    expect(plan.jobs.map(({ check }) => check.command)).toEqual([['npm', 'run', 'lint']]);
    expect(idleGroups(plan, ['types'])[0].reason).toBe('It is part of the lint command.');
  });

  it("do not bring in the root's lint task for its type check while that is off", async () => {
    const files = {
      ...pkg({ lint: 'eslint . && tsc' }),
      'web/package.json': scripts({ lint: 'eslint .' }),
    };
    expect(await commandsFor(files, ['web/a.ts'])).toEqual(['lint: npm run lint @ web']);
  });

  it.each<[Files, string]>([
    [
      { 'package.json': json({ config: { lint: 1 }, scripts: { lint: 'eslint' } }) },
      'package.json:6',
    ],
    [{ Makefile: '.PHONY: lint\n\nall: lint\nlint vet: ## Lint\n\teslint\n' }, 'Makefile:4'],
    [{ justfile: 'lint-all: lint\n\n@lint *args:\n  eslint\n' }, 'justfile:3'],
    [
      { 'Taskfile.yml': 'vars:\n  lint: x\ntasks:\n  lint:\n    cmds: [eslint]\n' },
      'Taskfile.yml:4',
    ],
    [
      { 'pyproject.toml': '[x]\nlint = 1\n[tool.poe.tasks]\nlint = "eslint"\n' },
      'pyproject.toml:4',
    ],
  ])('say where they are defined: %j', async (files, place) => {
    const [{ check }] = (await planFor(files, ['a.js'])).jobs;
    expect(`${check.source.path}:${check.source.line}`).toBe(place);
  });

  it('hand what they install to the tools that stand in for them', async () => {
    const files = { Makefile: 'lint:\n\tpip install ruff==0.6.9\n\truff check --fix\n' };
    const [{ check }] = (await planFor(files, ['a.py'])).jobs;
    expect(check.effects.installs.map(({ words }) => words.at(-1))).toEqual(['ruff==0.6.9']);
  });
});

it.each<[Files, string, string[]]>([
  [{ 'tsconfig.json': '{}' }, 'a.ts', ['types: tsc --noEmit']],
  [{ 'tsconfig.json': '{"files": []}' }, 'a.ts', ['types: tsc --build --noEmit']],
  [{ 'tsconfig.json': '{}' }, 'README.md', []],
  [
    { 'tsconfig.json': '{}', ...pkg({}, { devDependencies: { typescript: '5' } }) },
    'a.ts',
    ['types: npx --no-install tsc --noEmit'],
  ],
  [{ 'src/it/sample/pom.xml': '' }, 'src/it/sample/A.java', []],
  [{ 'jest.config.js': '' }, 'a.js', ['test: CI=true jest --ci']],
  [
    { 'mypy.ini': '[mypy]\nfiles = src\n', 'pytest.ini': '' },
    'a.py',
    ['types: mypy', 'test: pytest'],
  ],
  [{ 'pyproject.toml': '[tool.mypy]\n[tool.pyright]\n' }, 'a.py', ['types: mypy .']],
  [{ 'go.mod': '' }, 'a.go', ['test: go test ./...', 'build: go build -o /dev/null ./...']],
  [
    { 'Cargo.toml': '[package]\n' },
    'a.rs',
    ['types: cargo check', 'test: cargo test', 'build: cargo build'],
  ],
  [
    { 'pom.xml': '', 'core/pom.xml': '' },
    'core/A.java',
    ['test', 'build'].map(
      (group) =>
        `${group}: mvn --batch-mode --file ../pom.xml --projects core --also-make ${group === 'test' ? group : 'compile'} @ core`,
    ),
  ],
  [{ '.rspec': '', Gemfile: '' }, 'a.rb', ['test: bundle exec rspec']],
])('config files imply a tool: %j, for %s', async (files, changed, expected) => {
  expect(await work(files, changed)).toEqual(expected);
});

it.each([
  ['tests', 'lint', true],
  ['tests', 'test', false],
  ['types or build', 'lint', false],
  ['indirect', 'test', true],
  ['hooks', 'lint', true],
] as const)('a command with %s, for %s, gives way to its tools: %s', (extra, group, givesWay) => {
  const effects = { ...noEffects(), extras: new Set([extra]) };
  expect(objectionTo(effects, group) !== undefined).toBe(givesWay);
});

it('leaves alone a Maven run of CI that also publishes', async () => {
  const files = { 'pom.xml': '', ...ci([{ run: 'mvn -B verify sonar:sonar' }]) };
  expect(await commandsFor(files, ['A.java'], { groups: ['test'] })).toEqual([
    'test: mvn --batch-mode test',
  ]);
});

it.each<[Files, string]>([
  [{ 'go.mod': '', 'db_test.go': '//go:build integration\n' }, 'db_test.go'],
  [
    { ...pkg({ test: 'vitest' }), 'playwright.config.ts': '', 'e2e/buy.spec.ts': '' },
    'e2e/buy.spec.ts',
  ],
])('knows a test that the runner of its language passes over: %j', async (files, path) => {
  const usual = path.endsWith('.go') ? 'cart_test.go' : 'cart.test.ts';
  const [{ check }] = (await planFor(files, [usual, path], { groups: ['test'] })).jobs;
  expect(await outOfReach(check, [usual, path])).toEqual([path]);
});
