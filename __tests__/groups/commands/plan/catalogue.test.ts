import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isWork } from '../../../../src/groups/commands/names.js';
import { analyseScript } from '../../../../src/groups/commands/script/analyse.js';
import { Folder } from '../../../../src/project/folder.js';
import type { Files } from '../../../support/repo.js';
import {
  changeTo,
  checkStacks,
  commandsFor,
  json,
  localProgram,
  scripts,
  treeOf,
} from '../../../support/stacks.js';

it('knows the tools behind the commands that workflows run', async () => {
  const expected = {
    'cargo +nightly --locked clippy': 'clippy',
    'cargo hack --feature-powerset clippy -- -D warnings': 'clippy',
    'rustup run stable cargo fmt --check': 'rustfmt',
    'cargo-sort --workspace --check': 'cargo-sort',
    'cargo sort': 'cargo-sort writes',
    'go tool golangci-lint run': 'golangci-lint',
    'go run github.com/mgechev/revive@v1.12.0 ./...': 'revive',
    'python -m pycodestyle src': 'pycodestyle',
    'python -m codespell_lib': 'codespell',
    'taplo fmt --check': 'taplo',
    'vp check': 'oxlint, oxfmt',
    'vp fmt': 'oxfmt writes',
    './mvnw -B spring-javaformat:validate': 'spring-javaformat',
    'mvn com.spotify.fmt:fmt-maven-plugin:2.25:check': 'fmt-maven-plugin',
    'mvn formatter:format': 'formatter-maven-plugin writes',
    'mvn pmd:check checkstyle:check@style': 'checkstyle, pmd',
    './gradlew :app:spotlessKotlinCheck': 'spotless',
    './gradlew checkFormat': 'spring-javaformat',
    './gradlew detektBaseline': 'detekt writes',
    './gradlew build -x spotlessCheck': '',
    './gradlew assemble -Pspotless.skip': '',
    'mvn verify -Dspotless.check.skip': '',
    'ruff rule F401': '',
    'eslint --print-config a.js': '',
    'phpcs --config-set colors 1': '',
    knip: '',
  };
  const root = await Folder.root(treeOf({ 'README.md': '' }));
  const found: Record<string, string> = {};
  for (const line of Object.keys(expected)) {
    found[line] = (await analyseScript(line, root)).uses
      .filter(({ tool }) => !isWork(tool.groups[0]))
      .map(({ tool, writes }) => `${tool.name}${writes ? ' writes' : ''}`)
      .join(', ');
  }
  expect(found).toEqual(expected);
});

describe('a plugin of a build', () => {
  const SPOTLESS =
    '<plugins><plugin><artifactId>spotless-maven-plugin</artifactId></plugin></plugins>';

  it.each([
    [`<pluginManagement>${SPOTLESS}</pluginManagement>`, 0],
    [`<reporting>${SPOTLESS}</reporting>`, 0],
    [`<!-- ${SPOTLESS} -->`, 0],
    ['<spotless-maven-plugin.version>3</spotless-maven-plugin.version>', 0],
    [`${SPOTLESS}<!-- later --><pluginManagement></pluginManagement>`, 1],
    [`<pluginManagement>${SPOTLESS}</pluginManagement>${SPOTLESS}`, 1],
  ])('counts only where the pom applies it: %s', async (pom, runs) => {
    expect(await commandsFor({ 'pom.xml': pom }, ['A.java'])).toHaveLength(runs);
  });

  it.each<[Files, string[]]>([
    [
      {
        'buildSrc/src/main/kotlin/style.gradle.kts': 'plugins {\n  id("com.diffplug.spotless")\n}',
      },
      ['format: gradle spotlessCheck --continue'],
    ],
    [
      { 'build-logic/quality/src/main/kotlin/a/Lint.kt': 'pluginManager.apply("dev.detekt")' },
      ['lint: gradle detekt --continue'],
    ],
    [
      {
        'settings.gradle.kts': 'pluginManagement { includeBuild("conventions") }',
        'conventions/src/main/groovy/style.gradle': "plugins {\n  id 'checkstyle'\n}",
      },
      ['lint: gradle checkstyleMain checkstyleTest --continue'],
    ],
    [{ 'buildSrc/src/main/kotlin/style.gradle.kts': '// id("com.diffplug.spotless")' }, []],
    [{ 'lib/src/main/kotlin/A.kt': 'import com.diffplug.spotless.Formatter' }, []],
  ])('is found in the conventions of Gradle: %j', async (files, commands) => {
    const build = { 'settings.gradle.kts': '', 'app/build.gradle.kts': '', ...files };
    expect(await commandsFor(build, ['app/A.kt', 'app/B.java'])).toEqual(commands);
  });
});

describe('a package under examples/', () => {
  const lint = { 'examples/a/Makefile': 'lint:\n\t./check\n' };

  it.each<[string, Files, string]>([
    ['Cargo', { 'Cargo.toml': '[workspace]\nmembers = ["examples/*"]' }, 'Cargo.toml'],
    ['npm', { 'package.json': json({ workspaces: ['./examples/*/'] }) }, 'package.json'],
    ['pnpm', { 'pnpm-workspace.yaml': 'packages: ["examples/**"]' }, 'package.json'],
    ['Go', { 'go.work': 'use (\n\t. // all\n\t./examples/a\n)' }, 'go.mod'],
    ['uv', { 'pyproject.toml': '[tool.uv.workspace]\nmembers = ["examples/a"]' }, 'pyproject.toml'],
    ['Maven', { 'examples/pom.xml': '<module>a</module>' }, 'pom.xml'],
    ['Gradle', { 'settings.gradle': "include 'core',\n  ':examples:a'" }, 'build.gradle'],
  ])('is one if a workspace of %s lists it', async (_, workspace, manifest) => {
    const own = { ...lint, [`examples/a/${manifest}`]: manifest.endsWith('json') ? '{}' : '' };
    expect(await commandsFor(own, ['examples/a/x.c'])).toEqual([]);
    expect(await commandsFor({ ...own, ...workspace }, ['examples/a/x.c'])).toEqual([
      'lint: make lint @ examples/a',
    ]);
  });

  it.each<Files>([
    { 'pnpm-workspace.yaml': 'packages: ["examples/*", "!examples/a"]' },
    { 'Cargo.toml': '[workspace]\nmembers = ["examples/*"]' },
  ])('is none if it is taken out again, or is of another kind: %j', async (workspace) => {
    const files = { ...lint, ...workspace, 'examples/a/package.json': '{}' };
    expect(await commandsFor(files, ['examples/a/x.c'])).toEqual([]);
  });
});

it.each<[Files, string[]]>([
  [{ 'package.json': '{}' }, []],
  [{ 'package.json': json({ workspaces: ['*'] }) }, ['lint: npm run lint @ template-react']],
  [{}, ['lint: npm run lint @ template-react']],
])(
  'takes template-react/ for a scaffold only inside a package that does not list it: %j',
  async (files, commands) => {
    const scaffold = { 'template-react/package.json': scripts({ lint: 'eslint .' }) };
    expect(await commandsFor({ ...files, ...scaffold }, ['template-react/a.js'])).toEqual(commands);
  },
);

it.each<[Files, string]>([
  [{}, 'web/a.js'],
  [{ 'web/.prettierignore': '' }, 'a.js @ web'],
  [{ 'web/package.json': '{}' }, 'a.js @ web'],
  [{ 'web/package.json': '{}', 'package.json': json({ workspaces: ['web'] }) }, 'web/a.js'],
])('runs a tool with a nested config where its ignore file is: %j', async (files, rest) => {
  const configs = { '.prettierignore': '', 'web/.prettierrc': '' };
  expect(await commandsFor({ ...configs, ...files }, ['web/a.js'])).toEqual([
    `format: prettier --check --ignore-unknown ${rest}`,
  ]);
});

describe('a file that its tool faults by name', () => {
  /** `plainRun` is what the tool does when it is given the whole folder. */
  function faulted(plainRun: string) {
    const repo = changeTo(
      { '.gitignore': 'node_modules\n', '.flake8': '', 'old.py': '' },
      { 'a.py': 'a\n' },
    );
    const byName = 'console.log("a.py:1:1: F821 undefined name"); process.exitCode = 1;';
    localProgram(repo, 'flake8', `if (process.argv[2] === ".") { ${plainRun} } else { ${byName} }`);
    return checkStacks(repo);
  }

  it('passes if a plain run faults only others', async () => {
    const { code, report } = await faulted(
      'console.log("./old.py:1:1: F821 in data.py"); process.exitCode = 1;',
    );
    expect(report.checks).toContainEqual(
      expect.objectContaining({ group: 'lint', status: 'skipped' }),
    );
    expect(code).toBe(0);
  });

  it.each([
    ['fails without naming a file', 'process.exitCode = 1;'],
    [
      'crashes half way',
      'console.log("./old.py:1:1: F821 undefined name"); throw new Error("no");',
    ],
  ])('still blocks if the plain run %s', async (_, plainRun) => {
    expect((await faulted(plainRun)).places).toEqual(['error lint/command a.py:1']);
  });
});

// Other systems refuse such a name.
it.runIf(process.platform === 'linux')(
  'says why a file whose name is not UTF-8 is skipped',
  async () => {
    const repo = changeTo({ '.flake8': '' }, {});
    writeFileSync(Buffer.from(`${repo.path}/caf\xe9.py`, 'latin1'), 'print(a)\n');
    repo.commit('feat: add a menu');
    const { stdout } = await checkStacks(repo);
    expect(stdout).toContain('A name that is not UTF-8 cannot be handed to flake8. Rename ');
    expect(stdout).not.toContain('No linter is set up');
  },
);
