import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { readCi } from '../../../src/project/ci/jobs.js';
import { combinationsOf } from '../../../src/project/ci/matrix.js';
import { mayRunChecks } from '../../../src/project/ci/mentions.js';
import type { Files } from '../../support/repo.js';
import { treeOf } from '../../support/stacks.js';
import { CI, ci, job, workflow } from '../../support/workflows.js';

const expression = (source: string) => `\${{ ${source} }}`;
const read = (files: Files) => readCi(treeOf(files));
const stepsIn = async (files: Files) => (await read(files)).jobs.flatMap(({ runs }) => runs.flat());
const scriptsIn = async (files: Files) => (await stepsIn(files)).map(({ run }) => run);
const composite = (steps: object[], inputs = {}) =>
  stringify({ inputs, runs: { using: 'composite', steps } });

describe('which workflows count', () => {
  it.each<[unknown, boolean]>([
    ['pull_request', true],
    [['push', 'schedule'], true],
    [{ merge_group: null }, true],
    [{ push: { branches: ['main'], tags: ['v*'] } }, true],
    [{ push: { tags: ['v*'] } }, false],
    [{ pull_request: { types: ['closed', 'labeled'] } }, false],
    [{ schedule: [], workflow_dispatch: null, workflow_call: null }, false],
    ['pull_request_target', false],
  ])('on %j: %s', async (on, counts) => {
    expect(await scriptsIn({ [CI]: workflow({ a: job(['x']) }, { on }) })).toEqual(
      counts ? ['x'] : [],
    );
  });

  it('puts those of pull requests first', async () => {
    const pushed = { '.github/workflows/a.yaml': workflow({ a: job(['late']) }, { on: 'push' }) };
    expect(await scriptsIn({ ...pushed, ...ci('early') })).toEqual(['early', 'late']);
  });

  it.each<[object, string[]]>([
    [{ paths: ['**.js', '!docs/**'] }, ['a.js', 'src/b.js']],
    [{ 'paths-ignore': ['docs/**', '*.md'] }, ['a.js', 'src/b.js', 'src/d.md']],
  ])('follows the filter %j', async (filter, started) => {
    const { jobs } = await read({
      [CI]: workflow({ a: job(['x']) }, { on: { pull_request: filter } }),
    });
    const paths = ['a.js', 'src/b.js', 'docs/c.js', 'd.md', 'src/d.md'];
    expect(paths.filter((path) => jobs[0]?.startsFor(path))).toEqual(started);
  });

  it('names a file that cannot be read, and reads the others', async () => {
    const { jobs, problems } = await read({ ...ci('x'), '.github/workflows/a.yml': 'a: [' });
    expect(jobs).toHaveLength(1);
    expect(problems).toEqual([expect.stringContaining('a.yml is not valid YAML')]);
  });

  it.each([
    '',
    '# nothing',
    '- a',
    'on: push\njobs: 1',
    'on: push\njobs: {a: null, b: {steps: [1, null]}}',
  ])('finds no step in %j', async (text) => expect(await scriptsIn({ [CI]: text })).toEqual([]));

  it('parses none where they only use pr-ship', async () => {
    const own = [{ uses: 'actions/checkout@v7' }, { uses: 'org/pr-ship@v1' }];
    expect(await mayRunChecks(treeOf(ci(...own)))).toBe(false);
    expect(await mayRunChecks(treeOf(ci(...own, 'make')))).toBe(true);
  });
});

describe('a step', () => {
  it('has its line, folder, variables and release', async () => {
    const text = `on: push
env: { A: one }
defaults: { run: { working-directory: web } }
jobs:
  a:
    env: { B: "${expression('env.A')}-two" }
    steps:
      - name: Lint
        run: |
          first
      - uses: Some/Action@${'0a'.repeat(20)} # v1.2.3
        with: { level: 2 }
        continue-on-error: true
`;
    expect(await stepsIn({ [CI]: text.replaceAll('\n', '\r\n') })).toMatchObject([
      {
        place: { path: CI, line: 10 },
        folder: 'web',
        env: { A: 'one', B: 'one-two' },
        mayFail: false,
      },
      {
        place: { line: 11 },
        action: 'some/action',
        release: '1.2.3',
        inputs: { level: '2' },
        folder: '',
        mayFail: true,
      },
    ]);
  });

  it.each<[string, boolean]>([
    ["github.event_name == 'push'", false],
    ["runner.os == 'Linux'", true],
    ['failure()', false],
    [expression('!cancelled()'), true],
    ["steps.changes.outputs.any == 'true'", true],
    ["needs.a.result == 'success' && github.event_name == 'schedule'", false],
    ['matrix.lint', false],
    ['not ( valid', true],
  ])('under `if: %s` counts: %s', async (condition, counts) => {
    expect(await scriptsIn(ci({ run: 'x', if: condition }))).toEqual(counts ? ['x'] : []);
  });

  it('keeps an expression that only a run could tell', async () => {
    const run = `x ${expression('secrets.KEY')} ${expression('env.LATER')} ${expression("hashFiles('a')")}`;
    expect(await scriptsIn(ci(run))).toEqual([run]);
  });

  it('is left out if its script is for another shell', async () => {
    expect(
      await scriptsIn(ci({ run: 'a', shell: 'pwsh' }, { run: 'b', shell: 'bash -e {0}' })),
    ).toEqual(['b']);
  });
});

describe('a matrix', () => {
  it('is expanded as GitHub does', () => {
    const matrix = {
      os: ['a', 'b'],
      v: [1, 2],
      exclude: [{ os: 'b', v: 1 }],
      include: [{ lint: false }, { v: 2, lint: true }, { os: 'c' }],
    };
    expect(combinationsOf(matrix)).toEqual([
      { os: 'a', v: 1, lint: false },
      { os: 'a', v: 2, lint: true },
      { os: 'b', v: 2, lint: true },
      { os: 'c' },
    ]);
  });

  it('gives each distinct run on Linux', async () => {
    const matrix = {
      os: ['windows-latest', 'ubuntu-latest'],
      task: ['lint', 'test'],
      node: [20, 22],
    };
    const run = `make ${expression('matrix.task')} ${expression('matrix.os')}`;
    const a = job([run], { strategy: { matrix }, 'runs-on': expression('matrix.os') });
    expect(await scriptsIn({ [CI]: workflow({ a }) })).toEqual([
      'make lint ubuntu-latest',
      'make test ubuntu-latest',
    ]);
  });
});

describe('local actions and workflows', () => {
  it('are opened, with their inputs', async () => {
    const inputs = { folder: { default: 'api' }, strict: { type: 'boolean', default: true } };
    const step = { uses: './.github/actions/lint', with: { where: expression('inputs.folder') } };
    const files = {
      [CI]: workflow({ a: { uses: '$/.github/workflows/lint.yml', with: { strict: false } } }),
      '.github/workflows/lint.yml': workflow(
        { b: job([step, { run: 'strict', if: 'inputs.strict' }]) },
        { on: { workflow_call: { inputs } } },
      ),
      '.github/actions/lint/action.yaml': composite(
        [
          {
            run: `lint ${expression('inputs.flags')}`,
            'working-directory': expression('inputs.where'),
          },
        ],
        { flags: { default: '-q' } },
      ),
    };
    expect(await stepsIn(files)).toMatchObject([
      { run: 'lint -q', folder: 'api', place: { path: '.github/actions/lint/action.yaml' } },
    ]);
  });

  it('end where they call themselves', async () => {
    const files = {
      [CI]: workflow({ a: job([{ uses: './a' }]), b: { uses: `./${CI}` } }),
      'a/action.yml': composite([{ run: 'x' }, { uses: './a' }]),
    };
    expect(await scriptsIn(files)).toEqual(['x']);
  });

  it('of other repositories are named', async () => {
    const uses = 'acme/.github/.github/workflows/lint.yml@main';
    expect((await read({ [CI]: workflow({ a: { uses } }) })).elsewhere).toEqual([uses]);
  });
});

describe("pr-ship's own workflows", () => {
  const OWN = '.github/workflows/pr-ship-commands.yml';
  const ours = job(['npm ci', { uses: 'org/pr-ship@v1' }]);

  it('are no evidence, but a job that was added to one is', async () => {
    expect(await scriptsIn({ [OWN]: workflow({ ours, theirs: job(['make lint']) }) })).toEqual([
      'make lint',
    ]);
  });

  it('need no parsing because one calls another', async () => {
    const files = { [CI]: workflow({ commands: { uses: `./${OWN}` } }) };
    expect(await mayRunChecks(treeOf(files))).toBe(false);
    expect(await mayRunChecks(treeOf({ ...files, [OWN]: workflow({ a: job(['x']) }) }))).toBe(true);
  });
});
