import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { POLYGLOT } from '../support/ci-samples.js';
import { cli, PROJECT_ROOT, run } from '../support/cli.js';
import { yamlBlocks } from '../support/docs.js';
import { type Files, Repo } from '../support/repo.js';
import { job, workflow } from '../support/workflows.js';

const LINTED = '{ "scripts": { "lint": "eslint ." }, "devDependencies": { "eslint": "9.0.0" } }';

const PROJECTS: Record<string, Files> = {
  'no known stack': { 'README.md': '# Notes\n' },
  npm: { 'package.json': LINTED, 'package-lock.json': '{}', '.nvmrc': '22\n' },
  pnpm: { 'package.json': LINTED, 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" },
  yarn: { 'package.json': LINTED, 'yarn.lock': '' },
  'a later Yarn': {
    'package.json': LINTED,
    'yarn.lock': '',
    '.yarnrc.yml': '',
    '.github/pr-ship.yml': 'stacks: { install: false }\n',
  },
  bun: { 'package.json': LINTED, 'bun.lock': '{}' },
  'a gem with no Gemfile': { '.rubocop.yml': '', 'shop.rb': '' },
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

interface Audit {
  ident: string;
  desc: string;
}

/** What actionlint and zizmor object to, apart from actions that are not pinned to a commit id. */
async function objections(root: string): Promise<string[]> {
  const folder = join(root, '.github/workflows');
  const files = readdirSync(folder).map((name) => join(folder, name));
  const linted = await run('actionlint', files, { cwd: root });
  const flags = ['--offline', '--strict-collection', '--no-exit-codes', '--format=json'];
  const audited = await run('zizmor', [...flags, ...files], { cwd: root });
  expect(audited.code, audited.stderr).toBe(0);
  const audits: Audit[] = JSON.parse(audited.stdout);
  return [
    ...(linted.code === 0 ? [] : [linted.stdout + linted.stderr]),
    ...audits
      .filter(({ ident }) => ident !== 'unpinned-uses')
      .map(({ ident, desc }) => `${ident}: ${desc}`),
  ];
}

/** A block that shows only steps is judged in a job. */
function asWorkflow(text: string): string {
  if (!text.startsWith('- uses:')) return text;
  return workflow({ a: job(parse(text)) }, { on: 'workflow_dispatch', permissions: {} });
}

describe('actionlint and zizmor pass', () => {
  it.each(Object.keys(PROJECTS))('the workflows that init writes for %s', async (project) => {
    const { path } = Repo.create(PROJECTS[project]);

    expect((await cli(['init'], { cwd: path })).code).toBe(0);
    expect(await objections(path)).toEqual([]);
  });

  it.each([true, false])(
    'the steps that init carries from CI, with stacks.install: %s',
    async (install) => {
      const repo = Repo.create(POLYGLOT);

      await cli(['init', '--settings', `stacks: { install: ${install} }`], { cwd: repo.path });
      repo.git('rm', '--quiet', '.github/workflows/ci.yml');
      expect(await objections(repo.path)).toEqual([]);
    },
  );

  it.each(yamlBlocks().filter(({ text }) => /^(?:jobs|- uses):/m.test(text)))(
    'a workflow in $page',
    async ({ text }) => {
      const { path } = Repo.create({ '.github/workflows/docs.yml': asWorkflow(text) });

      expect(await objections(path)).toEqual([]);
    },
  );

  it("this project's own workflows", async () => {
    expect(await objections(PROJECT_ROOT)).toEqual([]);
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

it('the workflows that init writes open a pull request under act, and pass it', async ({
  skip,
}) => {
  const isolated = spawnSync('unshare', [...LOOPBACK_ONLY, 'true']).status === 0;
  skip(!isolated, 'This needs unshare, ip and the right to make a network namespace.');
  const scenario = [process.execPath, '--import=tsx', join(import.meta.dirname, 'act/scenario.ts')];
  const result = await run('unshare', [...LOOPBACK_ONLY, ...scenario], { cwd: PROJECT_ROOT });
  expect(result.code, result.stderr).toBe(0);
  const { untidy, dispatched, checked, linted, edited, pull, statuses } = JSON.parse(result.stdout);

  expect(untidy, untidy.log).toMatchObject({ code: 1, writes: [] });
  expect(untidy.log).toContain('make lint');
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
  expect(statuses).toMatchObject(
    ['pr-ship', 'pr-ship commands'].map((context) => ({
      sha: pull.headSha,
      context,
      state: 'success',
    })),
  );
  for (const one of [checked, linted]) expect(one, one.log).toMatchObject({ code: 0, writes: [] });
  expect(linted.log).toContain('make lint');
  expect(edited.code, edited.log).toBe(1);
  expect(edited.log).toContain('title/');
  expect(edited.log).not.toContain('make lint');
});
