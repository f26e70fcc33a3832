import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';

const WORKFLOW = '.github/workflows/pr-ship.yml';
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
          validateSingleCommit: true
          wip: false
      - uses: actions/labeler@v6
      - run: npm install @commitlint/cli
`;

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

describe('the workflow', () => {
  it('has the events, permissions, concurrency and inputs that the action needs', async () => {
    const { code, read, has } = await init({});
    const { on, permissions, concurrency, jobs } = read(WORKFLOW);
    expect([code, has(CONFIG)]).toEqual([0, false]);
    expect(Object.keys(on)).toEqual(['pull_request', 'merge_group', 'workflow_dispatch']);
    expect(on.pull_request.types).toContain('edited');
    expect(permissions).toEqual({
      contents: 'read',
      issues: 'read',
      'pull-requests': 'write',
      statuses: 'write',
    });
    expect(concurrency.group).toContain('github.event.pull_request.number');
    const step = jobs['pr-ship'].steps.at(-1);
    expect([jobs['pr-ship'].name, step.uses]).toEqual(['pr-ship', 'org/pr-ship@v1']);
    expect(Object.keys(step.with)).toEqual(Object.keys(on.workflow_dispatch.inputs));
  });

  it('sets up the toolchain of the detected stack', async () => {
    const { read } = await init({
      'package.json': '{ "scripts": { "lint": "eslint ." }, "devDependencies": { "eslint": "9" } }',
      'package-lock.json': '{}',
    });
    const setup = JSON.stringify(read(WORKFLOW).jobs['pr-ship'].steps.slice(1, -1));
    expect(setup).toContain('actions/setup-node');
  });

  it('follows the config for the name of the check and for permissions', async () => {
    const { read } = await init({ [CONFIG]: 'ship: { status-name: gate, create-issue: true }' });
    expect(read(WORKFLOW)).toMatchObject({
      permissions: { issues: 'write' },
      jobs: { 'pr-ship': { name: 'gate' } },
    });
  });

  it('points at a config in another place', async () => {
    const { read } = await init(
      {},
      '--config',
      'ci/gate.yml',
      '--settings',
      'title: { fix: true }',
    );
    expect(read('ci/gate.yml')).toEqual({ title: { fix: true } });
    expect(read(WORKFLOW).jobs['pr-ship'].steps.at(-1).with.config).toBe('ci/gate.yml');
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
    expect(stdout).toMatch(/Could not carry over:\n {2}validateSingleCommit .*\n\n/);
    expect(stdout).toMatch(
      /Steps to keep.*\n {2}amannn\/.*validateSingleCommit\.\n {2}actions\/labeler .*from forks\.\n\n/,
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

  it('names the preset that the history follows, if it is not the one in force', async () => {
    const repo = Repo.create();
    for (let index = 0; index < 12; index++) repo.commit(`Add report ${index} (#${index})`);
    expect((await init(repo)).stdout).toContain('title: { preset: plain }');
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

  it('adds no second workflow where one uses pr-ship', async () => {
    const gate = 'on: pull_request\njobs: { a: { steps: [{ uses: org/pr-ship@v1 }] } }';
    expect((await init({ '.github/workflows/gate.yaml': gate })).has(WORKFLOW)).toBe(false);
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
