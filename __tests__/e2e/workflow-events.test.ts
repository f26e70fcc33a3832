import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { GROUP_NAMES, selectGroups } from '../../src/gate/groups.js';
import { commands } from '../../src/groups/commands/index.js';
import { piecesOf } from '../../src/support/text.js';
import type { StandIn } from '../stand-in/stand-in.js';
import { POLYGLOT } from '../support/ci-samples.js';
import { cli, PROJECT_ROOT } from '../support/cli.js';
import { yamlBlocks } from '../support/docs.js';
import { type Files, Repo } from '../support/repo.js';
import type { Trigger } from '../support/runner/events.js';
import { type ActionRun, runAction } from '../support/runner.js';
import { cancellable, type Firing, type ScheduledJob, schedule } from '../support/scheduler.js';
import { CI } from '../support/workflows.js';
import { checkOf, failing, LINTER, propose, shop, UNTIDY } from './action/shop.js';

const CONFIG = '.github/pr-ship.yml';
const [GATE, COMMANDS] = ['pr-ship', 'pr-ship commands'];

function workflowsIn(root: string): Record<string, string> {
  const names = readdirSync(join(root, '.github/workflows'));
  const paths = names
    .filter((name) => name.startsWith('pr-ship'))
    .map((name) => `.github/workflows/${name}`);
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), 'utf8')]));
}

async function written(files: Files, ...args: string[]) {
  const { path } = Repo.create(files);
  await cli(['init', ...args], { cwd: path });
  return workflowsIn(path);
}

const READY = ['--settings', 'ship: { ready-when-green: true }'];
const PLAIN = await written({ [CI]: 'name: CI\non: pull_request\n' }, ...READY);
const DOCUMENTED = yamlBlocks().filter(
  ({ page, text }) => page !== 'README.md' && /^jobs:/m.test(text),
);

const onPull = (action: string): Firing => ({ name: 'pull_request', action });
const EDITS = ['edited', 'labeled', 'unlabeled', 'ready_for_review'].map(onPull);
const CODE = [...['opened', 'synchronize', 'reopened'].map(onPull), { name: 'merge_group' }];
const OTHERS = [
  { name: 'pull_request_target', action: 'edited' },
  { name: 'workflow_dispatch' },
  { name: 'workflow_run' },
];
const ALL = [...CODE, ...EDITS, ...OTHERS];

const isPrShip = ({ uses }: { uses: string }) => /^\.\/$|\/pr-ship@/.test(uses);
const isCheckout = ({ uses }: { uses: string }) => uses.startsWith('actions/checkout@');

function groupsOf({ steps }: ScheduledJob): string[] {
  return steps
    .filter(isPrShip)
    .flatMap(({ inputs: { only = '', skip = '' } }) => [
      ...selectGroups(piecesOf(only, /,/), piecesOf(skip, /,/)).keys(),
    ]);
}

function installsOrLints(job: ScheduledJob): boolean {
  const lints = groupsOf(job).some((group) => commands.names.includes(group));
  return job.steps.some((step) => (isCheckout(step) ? lints : !isPrShip(step)));
}

describe.each([
  ['that init writes', PLAIN],
  [
    'that init writes for many stacks',
    await written(POLYGLOT, '--settings', 'stacks: { install: false }'),
  ],
  ['of the docs', Object.fromEntries(DOCUMENTED.map(({ text }, at) => [at, text]))],
  ['of this project', workflowsIn(PROJECT_ROOT)],
])('the workflows %s', (_, files) => {
  const jobsOn = (...firings: Firing[]) => firings.flatMap((one) => schedule(files, one));

  it.each(EDITS)('judge the title on $action, and neither install nor lint', (firing) => {
    const jobs = jobsOn(firing);
    expect(jobs.filter(installsOrLints)).toEqual([]);
    expect(jobs.filter((job) => groupsOf(job).includes('title'))).toMatchObject([{ name: GATE }]);
    expect(jobs.map(({ name }) => name)).not.toContain(COMMANDS);
  });

  it.each(CODE)('report both checks on $name $action, with each group in one', (firing) => {
    const jobs = jobsOn(firing);
    expect(jobs.map(({ name }) => name).sort()).toEqual([GATE, COMMANDS]);
    expect(jobs.flatMap(groupsOf).sort()).toEqual(GROUP_NAMES.toSorted());
  });

  it('cancel and skip nothing, however events on one commit overlap', () => {
    const jobs = jobsOn(...ALL, ...ALL, ...ALL);
    expect(cancellable(jobs)).toEqual([]);
    expect(jobs.filter(({ skipped }) => skipped)).toEqual([]);
  });

  it('keep write tokens from the commands, and credentials from every checkout', () => {
    const jobs = jobsOn(...ALL);
    const rights = jobs.filter(installsOrLints).flatMap((job) => Object.values(job.permissions));
    expect([...new Set(rights)]).toEqual(['read']);
    for (const { inputs } of jobs.flatMap(({ steps }) => steps.filter(isCheckout)))
      expect(inputs['persist-credentials']).toBe('false');
  });
});

it('would see a group by pull request cancel a run, and an if skip a check', () => {
  const text = `on: { pull_request: { types: [opened, labeled] } }
concurrency: pr-\${{ github.event.pull_request.number }}
jobs: { gate: { if: "github.event.action != 'labeled'" } }`;
  const jobs = ['opened', 'labeled'].flatMap((action) => schedule({ text }, onPull(action)));
  expect([cancellable(jobs), jobs.map(({ skipped }) => skipped)]).toEqual([
    ['gate'],
    [false, true],
  ]);
});

it('the docs show each of those files as init writes it', () => {
  const shown = DOCUMENTED.flatMap(({ text }) => {
    const [, path, rest] = /^# (\.github\S+)\n(.*)/s.exec(text) ?? [];
    return path ? [[path, rest]] : [];
  });
  expect(shown).toHaveLength(3);
  expect(PLAIN).toMatchObject(Object.fromEntries(shown));
});

describe('the action in the workflows that init writes', () => {
  /** Runs the jobs that the event starts, and gives each run by the name of its check. */
  async function fire(github: StandIn, trigger: Trigger & { action?: string }) {
    const { event: name = 'pull_request', action = 'opened' } = trigger;
    const runs: Record<string, ActionRun> = {};
    for (const { name: check, steps, permissions } of schedule(PLAIN, { name, action })) {
      const checkout = steps.some(isCheckout) && {};
      const inputs = steps.find(isPrShip)?.inputs;
      runs[check] = await runAction(github, { ...trigger, inputs, permissions, checkout });
    }
    return runs;
  }

  it('passes a corrected title, and leaves the failed commands as they are', async () => {
    const { github, pull } = await propose(shop(LINTER, UNTIDY), { title: 'Coupons' });
    const opened = await fire(github, { pull });
    expect([failing(opened[GATE]), failing(opened[COMMANDS])]).toEqual([['title'], ['lint']]);

    pull.title = 'feat(cart): add coupons';
    const edited = await fire(github, { pull, action: 'edited' });
    expect([Object.keys(edited), edited[GATE].code]).toEqual([[GATE], 0]);
  });

  it('runs the built-in spellchecker once, in a repository with no commands', async () => {
    const { github, pull } = await propose(shop({}, { 'notes.md': 'We recieve coupons.\n' }));
    const runs = Object.values(await fire(github, { pull }));
    expect(runs.map(({ code }) => code)).toEqual([0, 0]);
    expect(runs.flatMap(({ report }) => report.findings)).toMatchObject([
      { rule: 'spelling/typo' },
    ]);
  });

  it('runs tests that the config asks for later, and no build that it does not', async () => {
    const repo = shop({ [CONFIG]: 'commands: { test: test ! -e src/untidy.js }' }, UNTIDY);
    const { github, pull } = await propose(repo);
    const runs = await fire(github, { pull });
    expect([failing(runs[GATE]), failing(runs[COMMANDS])]).toEqual([[], ['test']]);
    expect(checkOf(runs[COMMANDS], 'build')?.status).toBe('skipped');
  });

  it('waives the linter when its job is run again after labelling, and in the queue', async () => {
    const config = `${LINTER[CONFIG]}waivers: { untidy: [lint] }`;
    const { github, pull } = await propose(shop({ [CONFIG]: config }, UNTIDY));
    expect((await fire(github, { pull }))[COMMANDS].code).toBe(1);

    pull.labels.push('untidy');
    expect((await fire(github, { pull }))[COMMANDS].code).toBe(0);
    const queued = await fire(github, { event: 'merge_group', pull });
    expect([queued[GATE].code, queued[COMMANDS].code]).toEqual([0, 0]);
  });
});
