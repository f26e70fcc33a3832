import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { STACKS } from '../../../../src/groups/commands/ecosystems/index.js';
import { PROJECT_ROOT } from '../../../support/cli.js';
import type { Files } from '../../../support/repo.js';
import { commandsFor, json, planFor, scripts } from '../../../support/stacks.js';

const pkg = (tasks: Record<string, string>, more?: object) => ({
  'package.json': scripts(tasks, more),
});
const needing = (...names: string[]) => ({
  devDependencies: Object.fromEntries(names.map((name) => [name, '1'])),
});

it('lists every ecosystem file', async () => {
  const files = readdirSync(`${PROJECT_ROOT}src/groups/commands/ecosystems`).filter(
    (name) => name !== 'index.ts' && name !== 'work.ts',
  );
  for (const file of files) {
    const name = file.replace('.ts', '');
    expect(STACKS).toContain(
      (await import(`../../../../src/groups/commands/ecosystems/${name}.ts`))[name],
    );
  }
  expect(STACKS).toHaveLength(files.length);
});

describe('the order of detection', () => {
  const files = {
    ...pkg({ lint: 'eslint .', 'format:check': 'prettier -c .' }),
    '.eslintrc': '',
    'typos.toml': '',
  };

  it('takes tasks, then what config files imply', async () => {
    expect(await commandsFor(files, ['a.js'])).toEqual([
      'lint: npm run lint',
      'format: npm run format:check',
      'spelling: typos --force-exclude a.js',
    ]);
  });

  it('lets the config replace one group, with a type check or anything else', async () => {
    const commands = { lint: ['tsc', 'npm test'], spelling: [] };
    expect(await commandsFor(files, ['a.js'], { commands })).toEqual([
      'lint: tsc',
      'lint: npm test',
      'format: npm run format:check',
    ]);
  });

  it('finds nothing where there is no stack', async () => {
    expect(await commandsFor({}, ['README.md', 'a.py', 'b.js', 'c.sh'])).toEqual([]);
  });

  it('looks only in the working directory', async () => {
    const both = { ...pkg({ lint: 'eslint' }), 'api/Makefile': 'lint:\n\truff check\n' };
    expect(await commandsFor(both, ['a.js', 'api/a.py'], { directory: './api/' })).toEqual([
      'lint: make lint @ api',
    ]);
    await expect(planFor(both, [], { directory: '../api' })).rejects.toThrow(
      'not in the repository',
    );
  });
});

describe('declared tasks', () => {
  it.each<[string, Files, string[]]>([
    [
      'pnpm',
      { ...pkg({ lint: 'eslint' }), 'pnpm-lock.yaml': '', 'package-lock.json': '' },
      ['lint: pnpm run lint'],
    ],
    ['yarn', { ...pkg({ lint: 'eslint' }), 'yarn.lock': '' }, ['lint: yarn run lint']],
    ['bun', pkg({ lint: 'eslint' }, { packageManager: 'bun@1.2.0' }), ['lint: bun run lint']],
    [
      'deno',
      { 'deno.json': json({ tasks: { lint: 'deno lint && deno fmt --check' } }) },
      ['lint: deno task lint'],
    ],
    [
      'make',
      { Makefile: 'lint:\r\n\t./check\r\nfmt-check:\r\n\t./style\r\n' },
      ['lint: make lint', 'format: make fmt-check'],
    ],
    [
      'just',
      { justfile: 'lint:\n  eslint --fix\nlint-check:\n  eslint\n' },
      ['lint: just lint-check'],
    ],
    [
      'composer',
      { 'composer.json': scripts({ 'cs-check': './style' }) },
      ['format: composer run-script cs-check'],
    ],
    [
      'poe',
      {
        'pyproject.toml': '[tool.poe.tasks]\nlint = "./check"\n',
        'poetry.lock': '\nname = "poethepoet"\n',
      },
      ['lint: poetry run poe lint'],
    ],
    [
      'a byte-order mark',
      { 'package.json': `\ufeff${scripts({ lint: 'eslint' })}` },
      ['lint: npm run lint'],
    ],
    ['shell alone', pkg({ lint: 'grep -r TODO . && exit 1' }), ['lint: npm run lint']],
    [
      'a target of test and grep alone',
      { Makefile: 'lint:\n\t@test -f README.md\n\t@! grep -rn TODO src\n' },
      ['lint: make lint'],
    ],
    [
      "a tool's name",
      { Makefile: 'static-psalm:\n\tvendor/bin/psalm.phar\n' },
      ['lint: make static-psalm'],
    ],
    [
      'a format script that checks',
      pkg({ format: 'prettier --check .' }),
      ['format: npm run format'],
    ],
    [
      'a lint script that checks the format',
      pkg({ lint: 'prettier --check .' }),
      ['format: npm run lint'],
    ],
    [
      'checks under other names',
      pkg({ 'test:code': 'eslint .', test: 'vitest' }),
      ['lint: npm run test:code'],
    ],
    [
      'scripts for other kinds of file',
      pkg({
        lint: 'eslint',
        'lint:sh': 'shellcheck *.sh',
        'lint:yaml': './yaml',
        'format:check:sh': 'shfmt -d .',
      }),
      [
        'lint: npm run lint',
        'lint: npm run lint:sh',
        'lint: npm run lint:yaml',
        'format: npm run format:check:sh',
      ],
    ],
    [
      'parts with no whole',
      pkg({
        'lint:app': 'eslint app',
        'lint:lib': 'eslint lib',
        'lint:lib:quiet': 'eslint lib --quiet',
      }),
      ['lint: npm run lint:app', 'lint: npm run lint:lib'],
    ],
  ])('are found with %s', async (_, files, commands) => {
    expect(await commandsFor(files, ['a.sh', 'a.js'])).toEqual(commands);
  });

  it.each<[string, Files]>([
    [
      'type checks, builds and tests',
      pkg({
        lint: 'tsc --noEmit',
        check: 'eslint && vitest',
        build: 'eslint',
        'lint:types': 'tsc',
      }),
    ],
    [
      'tasks for people',
      pkg({ 'lint:watch': 'eslint', 'lint-staged': 'eslint', 'lint:commit': 'commitlint' }),
    ],
    ['a source file named after a tool', { 'cspell.ts': 'export {};\n' }],
    ["a tool's installer", { Makefile: 'golangci-lint:\n\t./download\n' }],
    ["a sample's tasks", { 'examples/package.json': scripts({ lint: 'eslint' }) }],
  ])('leave out %s', async (_, files) => {
    expect(await commandsFor(files, ['examples/a.js'])).toEqual([]);
  });

  it.each<[string, Files, string]>([
    [
      'parts of the whole',
      pkg({ lint: 'run-s lint:*', 'lint:js': 'eslint', 'lint:sh': './sh' }),
      'lint: npm run lint',
    ],
    [
      'variants',
      pkg({
        'lint:ci': 'eslint --quiet',
        lint: 'eslint',
        'lint:strict': 'eslint --max-warnings 0',
      }),
      'lint: npm run lint',
    ],
    [
      'a format check inside lint',
      pkg({ lint: 'eslint && prettier -c .', 'format:check': 'prettier -c .' }),
      'lint: npm run lint',
    ],
    [
      'a Makefile that repeats a script',
      { ...pkg({ lint: 'eslint' }), Makefile: 'lint:\n\tnpm run lint\n' },
      'lint: npm run lint',
    ],
    [
      'a Makefile that adds to a script',
      { ...pkg({ lint: 'eslint' }), Makefile: 'lint:\n\tnpm run lint\n\t./more\n' },
      'lint: make lint',
    ],
    [
      'a config file behind an unknown script',
      { ...pkg({ lint: 'node lint.js' }), '.eslintrc': '' },
      'lint: npm run lint',
    ],
  ])('run no tool twice for %s', async (_, files, command) => {
    expect(await commandsFor(files, ['a.js'])).toEqual([command]);
  });

  it('find a format check of its own when lint is not asked for', async () => {
    const files = pkg({
      lint: 'run-s lint:*',
      'lint:js': 'eslint',
      'lint:prettier': 'prettier -c .',
    });
    expect(await commandsFor(files, ['a.js'], { groups: ['format'] })).toEqual([
      'format: npm run lint:prettier',
    ]);
  });

  it('name the file when a manifest is broken, unless it is test data', async () => {
    await expect(planFor({ 'package.json': '{' }, ['a.js'])).rejects.toThrow(
      'package.json is not valid JSON',
    );
    expect(await commandsFor({ 'test/bad/package.json': '{' }, ['test/bad/package.json'])).toEqual(
      [],
    );
  });
});

describe('a task that would write', () => {
  it.each<[Files, string, string]>([
    [
      pkg({ lint: 'eslint --fix .' }, needing('eslint')),
      'a.js',
      'lint: npx --no-install eslint a.js',
    ],
    [
      pkg({ format: 'prettier --write "src/**/*.ts"' }),
      'src/a.ts',
      'format: prettier --check "src/**/*.ts"',
    ],
    [pkg({ format: 'prettier src' }), 'src/a.ts', 'format: prettier src --check'],
    [
      pkg({ lint: 'cross-env A=1 biome check --write src' }),
      'src/a.ts',
      'lint: A=1 biome check src --max-diagnostics=9999',
    ],
    [pkg({ lint: 'eslint src && vitest' }), 'src/a.ts', 'lint: eslint src'],
    [{ Makefile: 'fmt:\n\tgofumpt -l -w -extra .\n' }, 'a.go', 'format: gofumpt -l -extra .'],
    [
      { Makefile: 'fmt:\n\tblack $(shell git ls-files)\n' },
      'a.py',
      'format: black --check --diff a.py',
    ],
    [
      { Makefile: 'fmt:\n\tGOFLAGS=$(MODE) go run mvdan.cc/gofumpt@v0.9.0 -w -l .\n' },
      'a.go',
      'format: go run mvdan.cc/gofumpt@v0.9.0 -l .',
    ],
    [{ justfile: 'fmt:\n  cargo fmt --all\n' }, 'a.rs', 'format: cargo fmt --check --all'],
  ])('gives way to the check mode of its tool: %j', async (files, changed, command) => {
    expect(await commandsFor(files, [changed])).toEqual([command]);
  });

  it.each([
    [{ format: 'node format.js' }, '"format" in package.json may change files (node format.js).'],
    [{ lint: 'node lint.js --fix' }, '"lint" in package.json changes files (node lint.js --fix).'],
    [{ lint: 'tox -e lint' }, '"lint" in package.json may change files (tox -e lint).'],
  ])('is refused when it has none: %j', async (tasks, reason) => {
    expect(await planFor(pkg(tasks), ['a.js'])).toMatchObject({ jobs: [], refusals: [{ reason }] });
  });

  it('is refused when its own config file says to write, and no option undoes that', async () => {
    const plan = await planFor({ '.codespellrc': '[codespell]\nwrite-changes =\n' }, ['a', 'b']);
    expect(plan).toMatchObject({
      jobs: [],
      refusals: [{ group: 'spelling', path: '.codespellrc' }],
    });
  });

  it('is no concern when another task checks', async () => {
    const { refusals } = await planFor(
      pkg({ format: 'node f.js', 'format:check': 'node f.js -n' }),
      ['a.js'],
    );
    expect(refusals).toEqual([]);
  });
});

describe('pre-commit', () => {
  const config = (...hooks: string[]) => ({
    '.pre-commit-config.yaml': `repos:\n  - repo: https://example.com/hooks\n    hooks:\n${hooks.map((hook) => `      - ${hook}\n`).join('')}`,
  });

  it('runs the hooks that only read, and no others', async () => {
    const files = config(
      'id: flake8',
      'id: check-yaml',
      'id: trailing-whitespace',
      'id: mypy',
      '{id: codespell, stages: [manual]}',
    );
    expect(await commandsFor(files, ['a.py', 'b.yml', 'Makefile'])).toEqual([
      'lint: flake8 a.py',
      'lint: check-yaml b.yml',
    ]);
  });

  it('checks with the tools of hooks that write, on the files that the hooks take', async () => {
    const files = config(
      '{id: ruff, args: [--fix]}',
      '{id: black, args: [-l, "99"], exclude: "(?x)^( old/ )"}',
    );
    expect(await commandsFor(files, ['a.py', 'old/b.py'])).toEqual([
      'lint: ruff check --no-fix --force-exclude a.py old/b.py',
      'format: black --check -l 99 a.py',
    ]);
  });

  it("keeps a tool's config file from bringing back the files that its hook leaves out", async () => {
    const files = {
      ...config('{id: prettier, types_or: [javascript, css], exclude: ^old/}'),
      '.prettierrc': '',
    };
    expect(await commandsFor(files, ['a.js', 'b.css', 'c.md', 'old/d.js'])).toEqual([
      'format: prettier --check --ignore-unknown a.js b.css',
    ]);
  });

  it('is not needed for a tool that a task runs', async () => {
    const files = { ...config('id: flake8', 'id: check-yaml'), Makefile: 'lint:\n\tflake8\n' };
    expect(await commandsFor(files, ['a.py'])).toEqual(['lint: make lint']);
  });
});

describe('a monorepo', () => {
  const member = scripts({ lint: 'eslint .' });
  const files = {
    ...pkg({ lint: 'turbo lint' }),
    'a/package.json': member,
    'b/package.json': member,
  };

  it.each([
    [['a/x.js', 'README.md'], ['lint: npm run lint @ a']],
    [
      ['a/x.js', 'b/src/y.js'],
      ['lint: npm run lint @ a', 'lint: npm run lint @ b'],
    ],
    [['a/x.js', 'turbo.json'], ['lint: npm run lint']],
  ])('runs for %j only %j', async (changed, commands) => {
    expect(await commandsFor(files, changed)).toEqual(commands);
  });

  it('leaves alone the files outside the packages that its task lints', async () => {
    const configured = { ...files, 'eslint.config.js': '', 'own/eslint.config.js': '' };
    expect(await commandsFor(configured, ['scripts/x.js', 'own/y.js'])).toEqual([
      'lint: npm run lint',
      'lint: eslint y.js @ own',
    ]);
  });

  it('runs every stack that is touched, and no other', async () => {
    const mixed = { ...pkg({ lint: 'eslint .' }), 'api/go.mod': '', 'jobs/.flake8': '' };
    const go = ['lint: go vet . @ api', 'format: gofmt -l -d a.go @ api'];
    expect(await commandsFor(mixed, ['api/a.go'])).toEqual(go);
    expect(await commandsFor(mixed, ['a.js', 'api/a.go', 'jobs/a.py'])).toEqual([
      'lint: npm run lint',
      'lint: flake8 a.py @ jobs',
      ...go,
    ]);
  });

  it("adds the root's task for a tool that the package's lacks", async () => {
    const nested = { Makefile: 'lint:\n\tshellcheck **/*.sh\n', 'a/package.json': member };
    expect(await commandsFor(nested, ['a/x.js'])).toEqual(['lint: npm run lint @ a']);
    expect(await commandsFor(nested, ['a/x.sh'])).toEqual([
      'lint: npm run lint @ a',
      'lint: make lint',
    ]);
  });
});

describe('config files imply', () => {
  it.each<[Files, string, string[]]>([
    [
      { '.oxlintrc.json': '', 'bun.lock': '', 'package.json': json(needing('oxlint')) },
      'a.ts',
      ['lint: bun run oxlint a.ts'],
    ],
    [
      { 'biome.json': '', '.prettierrc': '' },
      'a.ts',
      [
        'lint: biome lint --no-errors-on-unmatched --max-diagnostics=9999 a.ts',
        'format: prettier --check --ignore-unknown a.ts',
      ],
    ],
    [{ 'package.json': json(needing('prettier')) }, 'a.ts', []],
    [{ 'deno.json': '{}' }, 'a.ts', ['lint: deno lint a.ts', 'format: deno fmt --check a.ts']],
    [
      {
        'pyproject.toml': "[tool.ruff]\n[tool.black]\nextend-exclude = '^/old/'\n",
        'uv.lock': '\nname = "ruff"\n',
      },
      'a.py',
      [
        'lint: uv run --frozen ruff check --no-fix --force-exclude a.py',
        'format: black --check --diff a.py',
      ],
    ],
    [
      { '.golangci.yml': 'issues:\n  fix: true\n', 'x/go.mod': '' },
      'x/y/a.go',
      [
        'lint: golangci-lint run --fix=false --max-issues-per-linter=0 --max-same-issues=0 ./y @ x',
        'format: gofmt -l -d y/a.go @ x',
      ],
    ],
    [
      {
        'Cargo.toml': '[package]\nedition = "2024"\n',
        'Cargo.lock': '',
        'rustfmt.toml': 'wrap_comments = true\n',
      },
      'src/a.rs',
      ['lint: cargo clippy --all-targets --no-deps --locked', 'format: cargo +nightly fmt --check'],
    ],
    [
      {
        gradlew: '',
        'app/build.gradle': "plugins {\n id 'checkstyle'\n id 'com.diffplug.spotless'\n}",
      },
      'app/A.java',
      [
        'lint: ./gradlew checkstyleMain checkstyleTest --continue',
        'format: ./gradlew spotlessCheck --continue',
      ],
    ],
    [
      {
        'settings.gradle.kts': '',
        'build.gradle.kts':
          'id("io.gitlab.arturbosch.detekt")\nid("org.jlleitschuh.gradle.ktlint")',
      },
      'A.kt',
      ['lint: gradle detekt --continue', 'lint: gradle ktlintCheck --continue'],
    ],
    [
      { mvnw: '', 'a/pom.xml': 'spotless-maven-plugin' },
      'a/A.java',
      ['format: ../mvnw spotless:check --batch-mode @ a'],
    ],
    [
      {
        'pom.xml': `<plugin>other<execution><id>no</id><goal>check</goal><configuration></plugin>
          <plugin>maven-checkstyle-plugin<execution><id>style</id><goal>check</goal><configuration></plugin>`,
      },
      'A.java',
      ['lint: mvn checkstyle:check@style --batch-mode'],
    ],
    [
      { gradlew: '', 'buildSrc/build.gradle.kts': 'implementation(libs.spotless.plugin)' },
      'app/A.kt',
      ['format: ./gradlew spotlessCheck --continue'],
    ],
    [
      { Gemfile: "gem 'standard'\n" },
      'a.rb',
      ['lint: bundle exec standardrb --force-exclusion a.rb'],
    ],
    [
      { Gemfile: "gem 'standard'\n", '.rubocop.yml': '' },
      'a.rb',
      ['lint: bundle exec rubocop --force-exclusion a.rb'],
    ],
    [
      { '.standard.yml': 'fix: true\n' },
      'a.rb',
      ['lint: standardrb --no-fix --force-exclusion a.rb'],
    ],
    [
      {
        'composer.json': json({ 'require-dev': { 'laravel/pint': '^1' } }),
        'phpstan.neon.dist': '',
      },
      'a.php',
      [
        'lint: phpstan analyse --no-progress --error-format=raw',
        'format: vendor/bin/pint --test a.php',
      ],
    ],
    [{ 'phpcs.xml.dist': '' }, 'a.php', ['format: phpcs --report=emacs a.php']],
    [
      { 'App/App.csproj': '' },
      'App/A.cs',
      ['format: dotnet format ./App.csproj --verify-no-changes --include A.cs @ App'],
    ],
    [
      { 'A.csproj': '', '.config/dotnet-tools.json': '"csharpier": { "version": "1.0.0" }' },
      'A.cs',
      ['format: dotnet csharpier check A.cs'],
    ],
    [
      { 'dotnet-tools.json': '"csharpier": { "version": "0.30.0" }' },
      'A.cs',
      ['format: dotnet csharpier --check A.cs'],
    ],
    [{ '.markdownlint.json': '' }, 'a.md', ['lint: markdownlint a.md']],
    [
      { '.markdownlint-cli2.jsonc': '', '.markdownlint.json': '' },
      '[a].md',
      ["lint: markdownlint-cli2 --no-globs ':./[a].md'"],
    ],
  ])('%j', async (files, changed, commands) => {
    expect(await commandsFor(files, [changed])).toEqual(commands);
  });

  it('nothing for generated, vendored and deliberately broken files', async () => {
    const changed = ['dist/a.js', 'vendor/b.js', 'test/fixtures/c.js', 'test/fixture_bad/d.js'];
    expect(await commandsFor({ '.eslintrc': '' }, changed)).toEqual([]);
  });
});

it('takes --watch off a tool that it runs in place of a task', async () => {
  const commands = await commandsFor({ Makefile: 'lint:\n\truff check --watch .\n' }, ['a.py']);
  expect(commands).toEqual(['lint: ruff check .']);
});

it('gives the linters the files that .gitattributes marks', async () => {
  const files = { '.eslintrc': '', '.gitattributes': '* linguist-generated linguist-vendored\n' };
  expect(await commandsFor(files, ['a.js'])).toEqual(['lint: eslint a.js']);
});

describe('a task that is not plain shell', () => {
  it.each([
    ['make lint', { Makefile: "lint:\n\t$(call log,Don't panic)\n\tmylint .\n" }],
    ['make lint', { Makefile: 'lint:\n\t$(foreach d,$(DIRS),(cd $(d) && mylint .) &&) true\n' }],
    ['make lint', { Makefile: 'lint:\n\t$(Q)if true; then mylint .; fi\n' }],
    [
      'just lint',
      { justfile: 'lint: gen\n  mylint .\ngen:\n  #!/usr/bin/env python3\n  print("x")\n' },
    ],
    ['npm run lint', { 'package.json': scripts({ lint: 'eslint . --max-warnings 0\n(' }) }],
  ])('still runs as %s', async (command, files) => {
    expect(await commandsFor(files, ['a.js'])).toEqual([`lint: ${command}`]);
  });

  it('is not run if it holds a command that writes', async () => {
    const Makefile = 'lint:\n\t$(Q)if true; then mylint --fix .; fi\n';
    const { jobs, refusals } = await planFor({ Makefile }, ['a.js']);

    expect(jobs).toEqual([]);
    expect(refusals[0].reason).toContain('changes files');
  });
});
