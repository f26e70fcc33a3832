import { describe, expect, it } from 'vitest';
import type { Files } from '../../../../support/repo.js';
import { commandsFor, planFor, scripts } from '../../../../support/stacks.js';
import { CI, ci, job, workflow } from '../../../../support/workflows.js';

const expression = (source: string) => `\${{ ${source} }}`;
const CRATE = { 'Cargo.toml': '[package]\n' };
const FMT = 'cargo fmt --check';

async function checkFor(files: Files, path: string) {
  return (await planFor(files, [path])).jobs[0]?.check;
}

describe('a command of CI', () => {
  it.each<[string, string | object, string[]]>([
    [
      'keeps its flags',
      'flake8 src --max-line-length 100',
      ['lint: flake8 src --max-line-length 100'],
    ],
    [
      'is one of several',
      'pip install flake8\nflake8\npytest\nblack --check .',
      ['lint: flake8', 'format: black --check .'],
    ],
    ['has a folder', { run: 'flake8', 'working-directory': 'src' }, ['lint: flake8 @ src']],
    [
      'follows cd',
      '(cd src && flake8)\nblack --check .',
      ['lint: flake8 @ src', 'format: black --check .'],
    ],
    [
      'loses its wrapper',
      'pipx run flake8 && python -m black --check .',
      ['lint: flake8', 'format: black --check .'],
    ],
    ['leaves its container', 'docker run --rm image flake8 src', ['lint: flake8 src']],
    [
      'has its variables',
      { run: 'ARGS="-j 2"\nflake8 $ARGS "$DIR"', env: { DIR: 'src' } },
      ['lint: flake8 -j 2 src'],
    ],
    [
      'is fed by git',
      "git ls-files '*.py' | xargs flake8",
      ["lint: git ls-files '*.py' | xargs flake8"],
    ],
    ['is tested by the shell', 'if ! flake8; then exit 1; fi', ['lint: flake8']],
    ['needs bash', 'flake8 {src,lib}', ["lint: bash -c 'flake8 {src,lib}'"]],
    [
      'takes a list that a run makes',
      `flake8 --select F ${expression('steps.a.outputs.files')}`,
      ['lint: flake8 --select F src/a.py'],
    ],
    ['is fed by an unknown program', 'lister | xargs flake8', ['lint: flake8 src/a.py']],
    ['only asks for help', 'flake8 src --help', []],
    ['has an option of unknown value', 'flake8 --jobs $CORES src', ['lint: flake8 src']],
    ['only names a tool', 'sudo apt -y install flake8\nmv x/flake8 bin\nnotify flake8 done', []],
    ['is excused', 'flake8 || true', []],
    ['may fail', { run: 'flake8', 'continue-on-error': true }, []],
    ['runs outside the repository', 'cd /tmp/made && flake8', []],
    ['only fixes', 'black . && git commit -am tidy', []],
    [
      'writes, and is then compared',
      'black src && git diff --exit-code',
      ['format: black src --check'],
    ],
  ])('that %s', async (_, step, commands) => {
    expect(await commandsFor(ci(step), ['src/a.py'])).toEqual(commands);
  });

  it('only advises if the name of its config is not known', async () => {
    expect(await checkFor(ci('flake8 --config "$FILE" src'), 'a.py')).toMatchObject({
      command: 'flake8 src',
      advisory: true,
    });
  });

  it('is cited by file and line', async () => {
    expect(await checkFor(ci('echo one\necho two\nflake8'), 'a.py')).toMatchObject({
      source: { path: CI, line: 9 },
      reason: `${CI}:9 runs flake8.`,
    });
  });

  it('gives way to its linters if it also tests', async () => {
    const files = { ...ci('npm test'), 'package.json': scripts({ test: 'eslint src && vitest' }) };
    expect(await commandsFor(files, ['src/a.js'])).toEqual(['lint: eslint src']);
  });

  it('reads all files as CI does, even if only a setting changes', async () => {
    const files = { ...ci('npm test'), 'package.json': scripts({ test: 'eslint . && vitest' }) };
    expect(await commandsFor(files, ['package.json'])).toEqual(['lint: eslint .']);
  });

  it('is known by its name if its tools are not', async () => {
    const tasks = scripts({ lint: 'node lint.js', docs: 'node docs.js' });
    expect(
      await commandsFor({ ...ci('npm run lint', 'npm run docs'), 'package.json': tasks }, ['a.js']),
    ).toEqual(['lint: npm run lint']);
  });

  it('is followed into a script and its variables', async () => {
    const script =
      '#!/bin/sh\nBIN=""\nif [ -d venv ]; then BIN=venv/bin/; fi\n${BIN}flake8 src\n${BIN}pytest\n';
    expect(
      await commandsFor({ ...ci('scripts/all'), 'scripts/all': script }, ['src/a.py']),
    ).toEqual(['lint: flake8 src']);
  });

  it('gets the settings of its job, and not its machinery', async () => {
    const env = {
      RUSTFLAGS: '-Dwarnings',
      RUSTC_WRAPPER: 'sccache',
      KEY: expression('secrets.KEY'),
    };
    const files = { ...CRATE, [CI]: workflow({ a: job(['cargo clippy']) }, { env }) };
    expect((await checkFor(files, 'a.rs'))?.env).toEqual({ RUSTFLAGS: '-Dwarnings' });
  });

  it('is found in a checkout with a path, and not in that of another repository', async () => {
    const checkout = (inputs: object) => ({ uses: 'actions/checkout@v7', with: inputs });
    expect(
      await commandsFor(ci(checkout({ path: 'own' }), 'cd own/src && flake8'), ['src/a.py']),
    ).toEqual(['lint: flake8 @ src']);
    expect(
      await commandsFor(ci(checkout({ repository: 'acme/other' }), 'flake8'), ['a.py']),
    ).toEqual([]);
  });

  it.each<[string, string[]]>([
    ['README.md', []],
    ['a.go', []],
    ['tox.ini', ['lint: flake8']],
  ])('for Python, on a change to %s', async (path, commands) => {
    expect(await commandsFor(ci('flake8'), [path])).toEqual(commands);
  });

  it('above the working directory is left out', async () => {
    expect(await commandsFor(ci('flake8'), ['src/a.py'], { directory: 'src' })).toEqual([]);
  });

  it('is provided, at the same version, where the job downloads it', async () => {
    const download =
      'curl -sfL https://example.com/golangci-lint/install.sh | sh -s -- -b bin v2.3.1';
    expect(await checkFor(ci(download, 'bin/golangci-lint run'), 'a.go')).toMatchObject({
      command: expect.arrayContaining(['golangci-lint', 'run']),
      pins: { 'golangci-lint': '2.3.1' },
    });
  });

  it('gives way to the config', async () => {
    expect(await commandsFor(ci('flake8'), ['a.py'], { commands: { lint: ['mine'] } })).toEqual([
      'lint: mine',
    ]);
  });
});

describe('an action', () => {
  it.each<[object, string, string, object]>([
    [
      {
        uses: 'golangci/golangci-lint-action@v9',
        with: { version: 'v2.11.4', args: '-v', 'working-directory': 'api' },
      },
      'api/a.go',
      'lint: golangci-lint run -v --max-issues-per-linter=0 --max-same-issues=0 @ api',
      { 'golangci-lint': '2.11.4' },
    ],
    [
      { uses: 'astral-sh/ruff-action@v3', with: { version: 'latest', args: 'format --check' } },
      'a.py',
      'format: ruff format --check .',
      {},
    ],
    [
      { uses: 'psf/black@stable', with: { version: '~= 24.0' } },
      'a.py',
      'format: black --check --diff .',
      { black: '~=24.0' },
    ],
    [
      { uses: 'crate-ci/typos@v1.30.1', with: { config: 'ci/words.toml' } },
      'a.md',
      'spelling: typos --config ci/words.toml',
      { typos: '1.30.1' },
    ],
    [
      {
        uses: 'codespell-project/actions-codespell@v2',
        with: { skip: '*.svg', check_hidden: true },
      },
      'a.md',
      "spelling: codespell --check-hidden --skip '*.svg'",
      {},
    ],
    [
      { uses: 'DavidAnson/markdownlint-cli2-action@v20', with: { globs: '**/*.md\n#old\n' } },
      'a.md',
      "lint: markdownlint-cli2 '**/*.md' '#old'",
      {},
    ],
    [
      {
        uses: 'actions-rs/cargo@v1',
        with: { command: 'clippy', args: '-- -D warnings', toolchain: '1.85' },
      },
      'a.rs',
      'lint: cargo clippy -- -D warnings',
      { rust: '1.85' },
    ],
  ])('%j runs as its command', async (step, path, command, pins) => {
    expect(await commandsFor(ci(step), [path])).toEqual([command]);
    expect((await checkFor(ci(step), path))?.pins).toEqual(pins);
  });

  it('that only installs pins the command after it', async () => {
    const install = {
      uses: 'golangci/golangci-lint-action@v9',
      with: { version: 'v2.1', 'install-only': true },
    };
    const { jobs } = await planFor(
      { ...ci(install, 'make lint'), Makefile: 'lint:\n\tgolangci-lint run\n' },
      ['a.go'],
    );
    expect(jobs).toMatchObject([
      { check: { command: ['make', 'lint'], pins: { 'golangci-lint': '2.1' } } },
    ]);
  });
});

describe('pre-commit in CI', () => {
  const hooks = (more = '') => ({
    '.pre-commit-config.yaml': `${more}repos:
  - { repo: https://example.com/flake8, rev: 7.0.0, hooks: [{ id: flake8 }] }
  - { repo: https://example.com/pre-commit-hooks, rev: v6.0.0, hooks: [{ id: check-ast }] }`,
  });
  const [FLAKE8, AST] = ['lint: flake8 a.py', 'lint: check-ast a.py'];

  it.each<[string | object, string[]]>([
    ['pre-commit run --all-files', [FLAKE8, AST]],
    ['pre-commit run flake8 --all-files', [FLAKE8]],
    [{ uses: 'pre-commit/action@v3.0.1', env: { SKIP: 'flake8' } }, [AST]],
  ])('runs the hooks that %j does', async (step, commands) => {
    expect(await commandsFor({ ...hooks(), ...ci(step) }, ['a.py'])).toEqual(commands);
  });

  it('runs them all where the pre-commit.ci service does', async () => {
    const files = { ...hooks('ci: {}\n'), ...ci('pre-commit run flake8') };
    expect(await commandsFor(files, ['a.py'])).toEqual([FLAKE8, AST]);
  });
});

describe('one tool run many ways', () => {
  const plan = (jobs: Record<string, object>, changed = ['a.rs']) =>
    commandsFor({ ...CRATE, [CI]: workflow({ ...jobs, fmt: job([FMT]) }) }, changed, {
      groups: ['lint'],
    });

  it('runs as the first plain job has it', async () => {
    const matrix = { features: ['one', 'two'] };
    const jobs = {
      wasm: job(['cargo clippy --target wasm32-unknown-unknown']),
      next: job([{ uses: 'dtolnay/rust-toolchain@nightly' }, 'cargo clippy --tests']),
      main: job([`cargo clippy -F ${expression('matrix.features')}`, 'cargo clippy --examples'], {
        strategy: { matrix },
      }),
    };
    expect(await plan(jobs)).toEqual([
      'lint: cargo clippy -F one',
      'lint: cargo clippy --examples',
    ]);
  });

  it('runs for each folder that the change touches', async () => {
    const step = { run: 'flake8', 'working-directory': expression('matrix.folder') };
    const a = job([step], { strategy: { matrix: { folder: ['a', 'b', 'c'] } } });
    const files = { [CI]: workflow({ a }), 'c/x.py': '' };
    expect(await commandsFor(files, ['a/x.py', 'b/x.py'])).toEqual([
      'lint: flake8 @ a',
      'lint: flake8 @ b',
    ]);
  });

  it('does not run again after a step that was left out', async () => {
    expect(
      await plan({ a: job(['cargo clippy', 'patcher Cargo.toml', 'cargo clippy --tests']) }),
    ).toEqual(['lint: cargo clippy']);
  });
});

describe('later sources', () => {
  const monorepo = {
    ...ci('npm run lint'),
    'package.json': scripts({
      lint: 'eslint .',
      'lint:css': 'stylelint src',
      'format:check': 'prettier --check .',
    }),
    'packages/a/package.json': scripts({ lint: 'tslint src' }),
    'packages/b/package.json': scripts({ lint: 'oxlint' }),
  };

  it.each(['packages/a/x.js', 'packages/a/package.json', 'packages/b/x.js'])(
    'add no rival task for %s',
    async (path) => {
      expect(await commandsFor(monorepo, [path], { groups: ['lint'] })).toEqual([
        'lint: npm run lint',
      ]);
    },
  );

  it('add a task for another group or another kind of file', async () => {
    expect(await commandsFor(monorepo, ['src/a.css'])).toEqual(
      expect.arrayContaining(['lint: npm run lint:css', 'format: npm run format:check']),
    );
  });

  it('add no stale tool, unless a part of CI could not be read', async () => {
    const base = { 'go.mod': '', '.golangci.yml': '' };
    const remote = { uses: 'acme/ci/.github/workflows/go-lint.yml@v1' };
    const planned = (jobs: Record<string, object>) =>
      commandsFor({ ...base, [CI]: workflow({ a: job(['go vet ./...']), ...jobs }) }, ['a.go'], {
        groups: ['lint'],
      });
    expect(await planned({})).toEqual(['lint: go vet ./...']);
    expect(await planned({ remote })).toEqual([
      'lint: go vet ./...',
      expect.stringContaining('golangci-lint run'),
    ]);
  });

  it("check a Go module that CI's command does not reach", async () => {
    const files = { ...ci('go vet ./...'), 'go.mod': '', 'extra/go.mod': '' };
    expect(await commandsFor(files, ['extra/a.go'], { groups: ['lint'] })).toContain(
      'lint: go vet . @ extra',
    );
  });

  it('only advise with a customary formatter, and leave out a customary linter', async () => {
    const { jobs } = await planFor({ ...CRATE, ...ci('cargo clippy') }, ['a.rs']);
    expect(jobs.map(({ check }) => [check.group, check.advisory])).toEqual([
      ['lint', undefined],
      ['format', true],
    ]);
    expect(await commandsFor({ ...CRATE, ...ci(FMT) }, ['a.rs'])).toEqual([`format: ${FMT}`]);
  });
});

describe('the steps before a check', () => {
  const tasks = {
    lint: 'eslint .',
    gen: 'node gen.js',
    stamp: 'echo 1 > version.js',
    test: 'vitest',
    'check:licenses': 'node licenses.js',
    fetch: 'curl example.com',
    deploy: 'node deploy.js',
    build: 'npm run tidy && node build.js',
    tidy: 'git -C . clean -fdx',
  };
  const files = {
    'package.json': scripts(tasks, { devDependencies: { prisma: '1' } }),
    'tools/make.py': '',
  };

  async function before(step: string | object, more: Files = {}) {
    const check = await checkFor(
      { ...files, ...more, ...ci(step, 'npm run lint', 'npm run gen') },
      'a.js',
    );
    return {
      run: check?.preparations?.map(({ command }) => command),
      named: check?.ci?.unrun.map(({ text }) => text),
    };
  }

  it.each([
    'npm run gen',
    'npm run stamp',
    'npx prisma generate',
    'python tools/make.py',
    'go generate ./...',
  ])('run %s', async (step) => {
    expect(await before(step)).toEqual({ run: [step], named: [] });
  });

  it.each([
    'npm run fetch',
    'npm run deploy',
    'npm run build',
    'npx stranger',
    'sudo apt-get install protoc',
    'protoc a.proto',
    'npm run gen -- $LATER',
  ])('only name %s', async (step) =>
    expect(await before(step)).toEqual({ run: [], named: [step] }),
  );

  it.each([
    'npm ci',
    'npm test',
    'npm run check:licenses',
    'echo hello',
    { uses: 'actions/setup-node@v6' },
  ])('pass over %j', async (step) => expect(await before(step)).toEqual({ run: [], named: [] }));

  it('name an action that is not known', async () => {
    expect(await before({ uses: 'acme/generate@v1' })).toEqual({
      run: [],
      named: ['acme/generate'],
    });
  });

  it("run the repository's own lifecycle scripts, but install no git hook", async () => {
    const manifest = {
      'package.json': scripts({ ...tasks, postinstall: 'nuxt prepare', prepare: 'husky' }),
    };
    expect((await before('npm ci', manifest)).run).toEqual(['npm run postinstall']);
    expect((await before('npm ci --ignore-scripts', manifest)).run).toEqual([]);
  });

  it('say what CI installs', async () => {
    const check = await checkFor(ci('pip install flake8==7.1.0', 'flake8'), 'a.py');
    expect(check?.effects.installs.map(({ words }) => words.join(' '))).toEqual([
      'pip install flake8==7.1.0',
    ]);
  });

  it.each<[string[], string[]]>([
    [['make ready'], ['make ready', 'npm run gen']],
    [[], []],
  ])('follow commands.setup %j', async (setup, expected) => {
    const { jobs } = await planFor({ ...files, ...ci('npm run gen', 'npm run lint') }, ['a.js'], {
      commands: { setup },
    });
    expect(jobs[0]?.check.preparations?.map(({ command }) => command)).toEqual(expected);
  });
});
