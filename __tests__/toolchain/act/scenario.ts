// Runs the workflows that `pr-ship init` writes under act: on workflow_dispatch, then on the pull
// request that this opened. Prints what came of it as JSON. workflows.test.ts starts it.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { apiWrites, standIn } from '../../stand-in/stand-in.js';
import { cli, PROJECT_ROOT, run } from '../../support/cli.js';
import { Repo, tempFolder } from '../../support/repo.js';
import { eventOf, type Trigger } from '../../support/runner/events.js';

const repo = Repo.create({
  'README.md': '# Shop\n',
  Makefile: 'lint:\n\tsh -n export.sh\n',
});
await cli(['init'], { cwd: repo.path });
repo.commit('ci: add pr-ship');
repo.branch('feat/untidy').commit('feat: add a broken export', { 'export.sh': 'if true\n' });
repo.checkout('main');
repo.branch('feat/export').commit('feat: add CSV export', { 'export.sh': 'echo total\n' });
const github = await standIn(repo.checkout('main'));
repo.git('remote', 'add', 'origin', github.url);

const home = tempFolder('act');
for (const part of ['action.yml', 'dist']) {
  cpSync(join(PROJECT_ROOT, part), join(home, 'pr-ship', part), { recursive: true });
}
const localActions = [
  `actions/checkout@v7=${import.meta.dirname}/checkout`,
  `org/pr-ship@v1=${join(home, 'pr-ship')}`,
];

async function act(file: string, trigger: Trigger, inputs?: Record<string, string>) {
  const path = `.github/workflows/${file}.yml`;
  const workflow = parse(readFileSync(join(repo.path, path), 'utf8'));
  // act gives all jobs of a run one token, so it has the rights of the one that needs most.
  const { permissions } = workflow.jobs.open ?? workflow;
  const { name, payload } = eventOf(github, trigger, 'octocat');
  const eventFile = join(home, 'event.json');
  writeFileSync(eventFile, JSON.stringify({ ...payload, inputs }));
  const options = {
    workflows: [path],
    eventpath: [eventFile],
    actor: ['octocat'],
    platform: ['ubuntu-latest=-self-hosted'],
    'container-daemon-socket': ['-'],
    'github-instance': [new URL(github.url).host],
    'local-repository': localActions,
    secret: [`GITHUB_TOKEN=${github.token({ permissions })}`],
    env: [
      `GITHUB_SERVER_URL=${github.serverUrl}`,
      `GITHUB_API_URL=${github.apiUrl}`,
      `GITHUB_GRAPHQL_URL=${github.graphqlUrl}`,
      `GITHUB_REPOSITORY=${github.fullName}`,
    ],
  };
  const flags = Object.entries(options).flatMap(([flag, values]) =>
    values.map((value: string) => `--${flag}=${value}`),
  );
  const switches = ['--no-skip-checkout', '--no-cache-server', '--action-offline-mode'];
  const earlier = github.requests.length;
  const { code, stdout, stderr } = await run('act', [name, ...flags, ...switches], {
    cwd: repo.path,
    env: {
      ACT_DISABLE_VERSION_CHECK: '1',
      // act asks Docker for the architecture even in host mode. There is no socket at this path.
      DOCKER_HOST: `unix://${home}/no-docker`,
      HOME: home,
      XDG_CACHE_HOME: home,
      XDG_CONFIG_HOME: home,
      no_proxy: '127.0.0.1',
    },
  });
  return { code, log: stdout + stderr, writes: apiWrites(github.requests.slice(earlier)) };
}

const inputs = { branch: 'feat/export', why: 'Accountants asked.', reviewers: 'hubot' };
const dispatch = { event: 'workflow_dispatch', ref: 'main' } as const;
const untidy = await act('pr-ship-open', dispatch, { branch: 'feat/untidy' });
const dispatched = await act('pr-ship-open', dispatch, inputs);
const [live] = github.pulls;
if (!live) throw new Error(dispatched.log);
const checked = await act('pr-ship', { pull: live });
const linted = await act('pr-ship-commands', { pull: live });
const pull = structuredClone(live);
live.title = 'Export';
const edited = await act('pr-ship', { pull: live, action: 'edited' });
const { statuses } = github;
console.log(JSON.stringify({ untidy, dispatched, checked, linted, edited, pull, statuses }));
