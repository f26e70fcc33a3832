import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { madeUpPem, madeUpToken } from '../../support/credentials.js';
import { Repo, tempFolder } from '../../support/repo.js';
import { type ActionRun, Job, runAction } from '../../support/runner.js';
import { checkOf, failing, findingOf, propose, published, shop } from './shop.js';

function rulesOf({ report }: ActionRun): string[] {
  return report.findings.map(({ rule, severity }) => `${severity} ${rule}`).sort();
}

describe('the title', () => {
  it.each([
    ['conventional', 'feat: add coupons'],
    ['commitlint', 'feat: add coupons'],
    ['capitalized', 'Feat: add coupons'],
    ['upper', 'FEAT: add coupons'],
    ['bracket', '[Feat] Add coupons'],
    ['plain', 'Add coupons'],
  ])('gets a suggestion that passes the %s preset', async (preset, suggestion) => {
    const { github, pull } = await propose(shop(), { title: 'add coupons.' });
    const inputs = { only: 'title', settings: `title: { preset: ${preset} }` };
    const job = new Job(github, { pull, inputs });
    const failed = await job.start();
    expect(failed.code).toBe(1);
    expect(failed.report.findings).toContainEqual(expect.objectContaining({ suggestion }));
    pull.title = suggestion;
    expect(rulesOf(await job.start())).toEqual([]);
  });

  it('is held to the types, scopes and patterns of the config', async () => {
    const settings =
      "title: { types: [task], scopes: [api], subject-pattern: 'do .+', ticket-pattern: 'SHOP-\\d+' }";
    const { github, pull } = await propose(shop());
    const job = new Job(github, { pull, inputs: { only: 'title', settings } });
    const run = await job.start();
    expect(rulesOf(run)).toEqual(
      ['scope', 'subject', 'ticket', 'type'].map((name) => `error title/${name}`),
    );
    expect(findingOf(run, 'title/scope')?.detail).toBe('feat(cart): add coupons\n     ^^^^');
    pull.title = 'task(api): do coupons (SHOP-1)';
    expect(rulesOf(await job.start())).toEqual([]);
  });
});

describe('the branch', () => {
  it.each([
    ['default', false, []],
    ['strict', false, ['error branch/format']],
    ['strict', true, ['warning branch/format']],
  ])('with a ticket key, under the %s preset (fork: %s)', async (preset, fork, rules) => {
    const { github, pull } = await propose(shop().branch('feat/SHOP-12-coupons'), { fork });
    const inputs = { only: 'branch', settings: `branch: { preset: ${preset} }` };
    expect(rulesOf(await runAction(github, { pull, inputs }))).toEqual(rules);
  });
});

it('warns of unfinished commits, and holds subjects to the preset only when asked', async () => {
  const repo = shop();
  for (const subject of ['squash! feat: add', 'WIP', 'fix CI', 'Round it']) repo.commit(subject);
  const { github, pull } = await propose(repo);
  expect(rulesOf(await runAction(github, { pull, inputs: { only: 'commits' } }))).toEqual(
    ['fixup', 'vague', 'wip'].map((name) => `warning commits/${name}`),
  );
  const inputs = { only: 'commits', settings: 'rules: { commits/subject: error }' };
  expect(failing(await runAction(github, { pull, inputs }))).toEqual(['commits']);
});

it("finds each vendor's key, a private key and a .env file, and shows none", async () => {
  const vendors = ['aws-access-key-id', 'github-token', 'slack-bot-token', 'openai-key'];
  const tokens = vendors.map((vendor) => madeUpToken(vendor));
  const files = {
    ...Object.fromEntries(tokens.map((token, n) => [`src/${n}.js`, `use('${token}');\n`])),
    'deploy/id_rsa': madeUpPem(),
    '.env': 'PORT=80\n',
  };
  const { github, pull } = await propose(shop({}, files));
  const run = await runAction(github, { pull, inputs: { only: 'secrets' } });
  expect(run.code).toBe(1);
  expect(new Set(run.report.findings.map(({ path }) => path))).toEqual(new Set(Object.keys(files)));
  const values = [...tokens, madeUpPem().split('\n')[2] ?? ''];
  expect(values.filter((value) => published(run).includes(value.slice(-12)))).toEqual([]);
});

describe("the repository's own commands", () => {
  it('are its lint, format:check and spellcheck scripts', async () => {
    const scripts = {
      lint: 'node ok.js',
      'format:check': 'node no.js',
      spellcheck: 'node words.js',
    };
    const base = {
      'package.json': JSON.stringify({ scripts }),
      'ok.js': '',
      'words.js': '',
      'no.js': 'throw 1',
    };
    const { github, pull } = await propose(shop(base));
    const run = await runAction(github, { pull });
    expect(run.report.checks.filter(({ command }) => command)).toMatchObject([
      { group: 'lint', status: 'passed', command: 'npm run lint' },
      { group: 'format', status: 'failed', command: 'npm run format:check' },
      { group: 'spelling', status: 'passed', command: 'npm run spellcheck' },
    ]);
  });

  it("include a Makefile's lint target", async () => {
    // The tests need no make of their own.
    const tools = new Repo(tempFolder()).write({ make: '#!/bin/sh\necho "made $*"; exit 2\n' });
    chmodSync(join(tools.path, 'make'), 0o755);
    const { github, pull } = await propose(shop({ Makefile: 'lint:\n\t./check\n' }));
    const env = { PATH: `${tools.path}${delimiter}${process.env.PATH}` };
    const run = await runAction(github, { pull, env });
    expect(checkOf(run, 'lint')).toMatchObject({ status: 'failed', command: 'make lint' });
    expect(run.summary).toContain('made lint');
  });
});

it("fills the base's template, not the one that the pull request brings", async () => {
  const path = '.github/pull_request_template.md';
  const { github, pull } = await propose(shop({ [path]: '## What\n' }, { [path]: '## Mine\n' }));
  await runAction(github, { pull });
  expect(pull.body).toMatch(/^## What\n.*coupons/s);
  expect(pull.body).not.toContain('## Mine');
});
