import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';

const WORKFLOW = '.github/workflows/pr-ship.yml';
const COMMANDS = '.github/workflows/pr-ship-commands.yml';
const OPEN = '.github/workflows/pr-ship-open.yml';
const READY = '.github/workflows/pr-ship-ready.yml';
const CONFIG = '.github/pr-ship.yml';

const SEMANTIC = String.raw`
on: pull_request_target
jobs:
  title:
    steps:
      - uses: amannn/action-semantic-pull-request@v6
        with:
          types: |
            feat
            deps
          scopes: |
            api
            JIRA-\d+
          requireScope: true
          subjectPattern: ^(?![A-Z]).+$
          subjectPatternError: |
            Start "{subject}" with a small letter.
          disallowScopes: ${'$'}{{ vars.RETIRED }}
          wip: false
      - uses: actions/labeler@v6
      - run: npm install @commitlint/cli
`;

const ONE_JOB = 'on: pull_request\njobs: { a: { steps: [{ uses: org/pr-ship@v1 }] } }';

async function init(files: Files | Repo, ...args: string[]) {
  const repo = files instanceof Repo ? files : Repo.create({ 'README.md': '', ...files });
  const result = await cli(['init', ...args], { cwd: repo.path });
  return {
    ...result,
    repo,
    has: (path: string) => existsSync(join(repo.path, path)),
    read: (path: string) => parse(readFileSync(join(repo.path, path), 'utf8')),
    passes: async (title: string) => (await cli(['title', title], { cwd: repo.path })).code === 0,
  };
}

describe('the workflows', () => {
  it('are three even with no linter, and the next steps name the checks to require', async () => {
    const { code, stdout, has } = await init({});
    expect([code, has(CONFIG), has(READY)]).toEqual([0, false, false]);
    expect([WORKFLOW, COMMANDS, OPEN].filter(has)).toHaveLength(3);
    expect(stdout).toContain('Require the checks "pr-ship" and "pr-ship commands".');
  });

  it('hand every field of Run workflow to the action', async () => {
    const { on, jobs } = (await init({})).read(OPEN);
    for (const name of Object.keys(on.workflow_dispatch.inputs))
      expect(jobs.open.steps[0].with[name]).toBe(`\${{ inputs.${name} }}`);
  });

  it('set up the toolchain of the detected stack, for the commands alone', async () => {
    const { read } = await init({
      'package.json': '{ "scripts": { "lint": "eslint ." }, "devDependencies": { "eslint": "9" } }',
      'package-lock.json': '{}',
    });
    const setsUp = (path: string) => JSON.stringify(read(path)).includes('actions/setup-node');
    expect([WORKFLOW, COMMANDS, OPEN].filter(setsUp)).toEqual([COMMANDS]);
  });

  it('follow the config for the names of the checks and for permissions', async () => {
    const { read, stdout } = await init({
      [CONFIG]: 'ship: { status-name: gate, create-issue: true }',
    });
    expect(read(WORKFLOW)).toMatchObject({
      permissions: { issues: 'read' },
      jobs: { 'pr-ship': { name: 'gate' } },
    });
    expect(read(COMMANDS).jobs.commands.name).toBe('gate commands');
    expect(read(OPEN).jobs.open.permissions.issues).toBe('write');
    expect(stdout).toContain('"gate" and "gate commands"');
  });

  it('point at a config in another place', async () => {
    const settings = 'ship: { ready-when-green: true }';
    const { read } = await init({}, '--config', 'ci/gate.yml', '--settings', settings);
    expect(read('ci/gate.yml')).toMatchObject(parse(settings));
    for (const path of [WORKFLOW, COMMANDS, OPEN, READY])
      expect(JSON.stringify(read(path))).toContain('"config":"ci/gate.yml"');
  });

  it('come with a note on each label that waives a command', async () => {
    const { stdout } = await init({
      [CONFIG]: 'waivers: { untidy: [lint], typos: [spelling/typo], any-title: [title] }',
    });
    expect(stdout).toContain('remove untidy or typos, re-run');
  });
});

describe('ready when green', () => {
  const ON = { [CONFIG]: 'ship: { ready-when-green: true }' };
  const ci = (name: string, text: string) => ({ [`.github/workflows/${name}.yml`]: text });

  it('is woken by every workflow that reports on a pull request, and by no other', async () => {
    const { read } = await init({
      ...ON,
      ...ci('a', 'name: C++ [fast]\non: [pull_request]'),
      ...ci(
        'b',
        'on: pull_request_target\njobs: { a: { uses: acme/ci/.github/workflows/a.yml@v1 } }',
      ),
      ...ci('c', 'name: Any push\non: push'),
      ...ci('d', 'name: Features\non: { push: { branches: ["feat/**"], tags: [v1] } }'),
      ...ci('e', 'name: Deploy\non: { push: { branches: [main] } }'),
      ...ci('f', 'name: Release\non: { push: { tags: ["v*"] } }'),
      ...ci('g', 'name: Nightly\non: schedule'),
      ...ci('h', 'jobs: ['),
    });
    expect(read(READY).on.workflow_run.workflows).toEqual([
      String.raw`C\+\+ \[fast\]`,
      '.github/workflows/b.yml',
      'Any push',
      'Features',
      'pr-ship',
      'pr-ship commands',
    ]);
  });

  it('is added beside a workflow of their own', async () => {
    const { read, has } = await init({ ...ON, ...ci('gate', `name: Gate\n${ONE_JOB}`) });
    expect([read(READY).on.workflow_run.workflows, has(WORKFLOW)]).toEqual([['Gate'], false]);
  });

  it('is kept the second time, with a note on a workflow that it does not name', async () => {
    const { repo } = await init(ON);
    repo.commit('ci: add docs', ci('docs', 'name: Docs\non: pull_request'));
    expect((await init(repo)).stdout).toContain(`Add Docs to the workflows in ${READY}`);
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});

describe('migration', () => {
  it('carries over action-semantic-pull-request, and says what is left and what must stay', async () => {
    const { stdout, passes } = await init({ '.github/workflows/pr.yml': SEMANTIC });
    const titles = [
      'deps(JIRA-1): bump zod',
      'fix(api): stop it',
      'feat: add it',
      'feat(api): Add it',
    ];
    expect(await Promise.all(titles.map(passes))).toEqual([true, false, false, false]);
    expect(stdout).toMatch(/Could not carry over:\n {2}disallowScopes .*\n\n/);
    expect(stdout).toMatch(
      /Steps to keep.*\n {2}amannn\/.*disallowScopes\.\n {2}actions\/labeler .*from forks\.\n\n/,
    );
    expect(stdout).not.toContain('can now go');
  });

  it.each([
    [
      '.commitlintrc.json',
      '// ours\n{ "extends": ["@commitlint/config-conventional"], "rules": R, }',
    ],
    ['.commitlintrc', "extends: '@commitlint/config-conventional'\r\nrules: R\r\n"],
    [
      'package.json',
      '{ "commitlint": { "extends": "@commitlint/config-conventional", "rules": R } }',
    ],
    [
      'commitlint.config.js',
      "export default { extends: ['@commitlint/config-conventional'], rules: R };",
    ],
  ])('carries over commitlint from %s', async (path, text) => {
    const { read } = await init({
      [path]: text.replace('R', '{ "scope-enum": [2, "always", ["api"]] }'),
    });
    expect(read(CONFIG)).toEqual({ title: { preset: 'commitlint', scopes: ['api'] } });
  });

  it('checks each commit only where a workflow did', async () => {
    const { read } = await init({
      '.github/workflows/ci.yml':
        'on: pull_request\njobs: { a: { steps: [{ run: npx commitlint --from origin/main }] } }',
    });
    expect(read(CONFIG).rules).toEqual({ 'commits/subject': 'error' });
  });

  it('runs no config, and goes on past files that it cannot read', async () => {
    const { code, stdout, has } = await init({
      'commitlint.config.cjs': "require('fs').writeFileSync('ran', ''); module.exports = {};",
      '.github/workflows/broken.yml': 'jobs: [',
    });
    expect([code, has('ran'), has(CONFIG), has(WORKFLOW)]).toEqual([0, false, false, true]);
    expect(stdout).toMatch(/commitlint\.config\.cjs.*runs no code[\s\S]*broken\.yml is not valid/);
  });

  it('lets the tool that judged titles win, and reports the other', async () => {
    const { read, stdout } = await init(
      {
        '.github/workflows/pr.yml': SEMANTIC,
        '.commitlintrc.yml': 'extends: x\nrules: { type-enum: [2, always, [chore]] }',
      },
      '--format',
      'json',
    );
    expect(read(CONFIG).title.types).toEqual(['feat', 'deps']);
    expect(JSON.parse(stdout).dropped).toContainEqual(
      expect.objectContaining({ setting: 'type-enum' }),
    );
  });
});

describe('overwriting', () => {
  it('keeps both files, and prints the settings that it would have written', async () => {
    const { code, stdout, repo } = await init({
      [WORKFLOW]: '# mine\n',
      [CONFIG]: '# mine too\n',
      '.github/workflows/pr.yml': SEMANTIC,
    });
    expect([code, repo.git('status', '--porcelain')]).toEqual([0, '']);
    expect(stdout).toContain('require-scope: true');
  });

  it('writes nothing the second time', async () => {
    const { repo } = await init({ '.github/workflows/pr.yml': SEMANTIC });
    repo.commit('ci: add pr-ship');
    const { stdout } = await init(repo);
    expect(repo.git('status', '--porcelain')).toBe('');
    expect(stdout).not.toContain('add them to your config');
  });

  it.each(['.github/workflows/gate.yaml', WORKFLOW])(
    'adds nothing beside a job in %s that runs every group, and says how to split it',
    async (path) => {
      const { repo, stdout } = await init({ [path]: ONE_JOB });
      expect(repo.git('status', '--porcelain')).toBe('');
      expect(stdout).toContain(`${path} runs the commands whenever it judges the title`);
    },
  );

  it.each([WORKFLOW, COMMANDS, OPEN])('writes %s again when only that is gone', async (path) => {
    const { repo } = await init({});
    repo.commit('ci: add pr-ship');
    repo.git('rm', '--quiet', path);
    const { stdout } = await init(repo, '--format', 'json');
    expect(JSON.parse(stdout).written).toEqual([path]);
  });

  it('writes them beside a workflow that only describes and labels', async () => {
    const writers = ONE_JOB.replace('@v1', "@v1, with: { only: 'describe, labels' }");
    const { has } = await init({ '.github/workflows/forks.yml': writers });
    expect([has(WORKFLOW), has(COMMANDS)]).toEqual([true, true]);
  });

  it('leaves no commands to a file of that name which would not run them', async () => {
    const { repo, stdout } = await init({ [COMMANDS]: '# mine\n' });
    expect(repo.git('status', '--porcelain')).toBe('');
    expect(stdout).toContain(`${COMMANDS} does not use pr-ship. Rename it`);
  });

  it('calls no commands workflow that cannot be called', async () => {
    const { has } = await init({ [COMMANDS]: ONE_JOB });
    expect([has(WORKFLOW), has(OPEN)]).toEqual([true, false]);
  });

  it('does not write through a link', async () => {
    const repo = Repo.create({ '.github/workflows/.keep': '' });
    symlinkSync('../../target', join(repo.path, WORKFLOW));
    expect((await init(repo)).has('target')).toBe(false);
  });

  it('writes nothing when the settings are not valid', async () => {
    const { code, has } = await init({}, '--settings', 'title: { preset: nope }');
    expect([code, has('.github')]).toEqual([2, false]);
  });
});

it('says so outside a repository', async () => {
  expect(await cli(['init'], { cwd: tempFolder() })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('inside a git repository'),
  });
});
