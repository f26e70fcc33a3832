import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POLYGLOT } from '../support/ci-samples.js';
import { cli, PROJECT_ROOT, run } from '../support/cli.js';
import { yamlBlocks } from '../support/docs.js';
import { type Files, Repo } from '../support/repo.js';

const LINTED = '{ "scripts": { "lint": "eslint ." }, "devDependencies": { "eslint": "9.0.0" } }';

const PROJECTS: Record<string, Files> = {
  'no known stack': { 'README.md': '# Notes\n' },
  npm: { 'package.json': LINTED, 'package-lock.json': '{}', '.nvmrc': '22\n' },
  pnpm: { 'package.json': LINTED, 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" },
  yarn: { 'package.json': LINTED, 'yarn.lock': '' },
  bun: { 'package.json': LINTED, 'bun.lock': '{}' },
  Python: { 'pyproject.toml': '[tool.ruff]\n', 'app.py': '' },
  uv: { 'pyproject.toml': '[tool.ruff]\n', 'uv.lock': '', 'app.py': '' },
  Go: { 'go.mod': 'module example.com/shop\n', '.golangci.yml': '', 'main.go': '' },
  Rust: { 'Cargo.toml': '[package]\nname = "shop"\n', 'src/main.rs': '' },
  'pre-commit': { '.pre-commit-config.yaml': 'repos: []\n' },
  'several stacks in folders': {
    'web/package.json': LINTED,
    'web/package-lock.json': '{}',
    'api/go.mod': 'module example.com/api\n',
    'api/main.go': '',
  },
  'every ship option': {
    '.github/pr-ship.yml':
      'ship: { create-issue: true, ready-when-green: true, status-name: "PR: gate" }\n',
  },
};

async function actionlint(root: string) {
  const folder = join(root, '.github/workflows');
  const files = readdirSync(folder).map((name) => join(folder, name));
  const { code, stdout, stderr } = await run('actionlint', files, { cwd: root });
  return { code, output: stdout + stderr };
}

describe('actionlint passes', () => {
  it.each(Object.keys(PROJECTS))('the workflow that init writes for %s', async (project) => {
    const { path } = Repo.create(PROJECTS[project]);

    expect((await cli(['init'], { cwd: path })).code).toBe(0);
    expect(await actionlint(path)).toEqual({ code: 0, output: '' });
  });

  it.each([true, false])(
    'the steps that init carries from CI, with stacks.install: %s',
    async (install) => {
      const repo = Repo.create(POLYGLOT);

      await cli(['init', '--settings', `stacks: { install: ${install} }`], { cwd: repo.path });
      repo.git('rm', '--quiet', '.github/workflows/ci.yml');
      expect(await actionlint(repo.path)).toEqual({ code: 0, output: '' });
    },
  );

  it.each(yamlBlocks().filter(({ text }) => /^jobs:/m.test(text)))(
    'a workflow in $page',
    async ({ text }) => {
      const { path } = Repo.create({ '.github/workflows/docs.yml': text });

      expect(await actionlint(path)).toEqual({ code: 0, output: '' });
    },
  );

  it("this project's own workflows", async () => {
    expect(await actionlint(PROJECT_ROOT)).toEqual({ code: 0, output: '' });
  });
});

// At every start act dials a public address to learn its own, and no option stops it. So it runs,
// with the stand-in, in a network namespace that has nothing but loopback.
const LOOPBACK_ONLY = [
  '--map-root-user',
  '--net',
  'sh',
  '-c',
  'ip link set lo up && exec "$@"',
  'sh',
];

it('the workflow that init writes opens a pull request under act, and passes it', async ({
  skip,
}) => {
  const isolated = spawnSync('unshare', [...LOOPBACK_ONLY, 'true']).status === 0;
  skip(!isolated, 'This needs unshare, ip and the right to make a network namespace.');
  const scenario = [process.execPath, '--import=tsx', join(import.meta.dirname, 'act/scenario.ts')];
  const result = await run('unshare', [...LOOPBACK_ONLY, ...scenario], { cwd: PROJECT_ROOT });
  expect(result.code, result.stderr).toBe(0);
  const { dispatched, checked, pull, statuses } = JSON.parse(result.stdout);

  expect(dispatched.code, dispatched.log).toBe(0);
  expect(dispatched.log).toContain('make lint');
  expect(pull).toMatchObject({
    title: 'feat: add CSV export',
    draft: true,
    labels: ['enhancement'],
    assignees: ['octocat'],
    reviewers: ['hubot'],
    body: expect.stringContaining('Accountants asked.'),
  });
  expect(statuses).toMatchObject([{ sha: pull.headSha, context: 'pr-ship', state: 'success' }]);
  expect(checked, checked.log).toMatchObject({ code: 0, writes: [] });
});
