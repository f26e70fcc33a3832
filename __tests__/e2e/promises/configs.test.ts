import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { standIn } from '../../stand-in/stand-in.js';
import { cli } from '../../support/cli.js';
import { madeUpToken } from '../../support/credentials.js';
import { type Files, Repo, tempFolder } from '../../support/repo.js';
import { runAction } from '../../support/runner.js';
import { dispatch, featureRepo, work, writeScript } from '../../support/ship.js';
import { lost, released, releasedText } from './released.js';

const PATH = '.github/pr-ship.yml';

const stored = (name: string): string => releasedText(`configs/${name}.yml`);

/** The rules that each name breaks, and the findings as text. */
async function judge(command: string, files: Files, names: string[]) {
  const cwd = Repo.create(files).path;
  const { stdout } = await cli([command, '--format', 'json'], { cwd, input: names.join('\n') });
  const broken = JSON.parse(stdout).map(({ input, findings }) => [
    input,
    findings.map(({ rule }) => rule),
  ]);
  return { broken: Object.fromEntries(broken), stdout };
}

async function check(repo: Repo, args: string[] = [], env = {}) {
  const { stdout } = await cli(['check', '--format', 'json', ...args], { cwd: repo.path, env });
  return JSON.parse(stdout);
}

const TITLES = {
  'feat(api): add export for SHOP-1': [],
  'x-lab(web): add export for SHOP-1': [],
  'fix(api): add export for SHOP-1': ['title/type'],
  'feat(cli): add export for SHOP-1': ['title/scope'],
  'feat(legacy): add export for SHOP-1': ['title/scope'],
  'feat: add export for SHOP-1': ['title/scope'],
  'feat(api): add export for SHOP-1?': ['title/subject'],
  'feat(api): add export': ['title/ticket'],
  'feat(api): add export of all the open orders for SHOP-1': ['title/length'],
  'Revert "feat(api): add export for SHOP-1"': ['title/type'],
};

const BRANCHES = {
  'feat/api/SHOP-1-export': [],
  'x-lab/web/SHOP-1-export': [],
  'mobile/feat/api/SHOP-1-export': [],
  'sandbox-of-ada': [],
  'fix/api/SHOP-1-export': ['branch/type'],
  'feat/cli/SHOP-1-export': ['branch/scope'],
  'feat/legacy/SHOP-1-export': ['branch/scope'],
  'feat/SHOP-1-export': ['branch/scope'],
  'feat/api/SHOP-1-export.csv': ['branch/subject'],
  'feat/api/export': ['branch/ticket'],
};

describe.concurrent('the config files that version 1.0.0 accepted', () => {
  it('between them set every key that it had', () => {
    const used = readdirSync(new URL('released/configs', import.meta.url))
      .flatMap((name) => Object.entries(parse(releasedText(`configs/${name}`))))
      .flatMap(([section, keys]) => [
        section,
        ...Object.keys(keys ?? {}).map((key) => `${section}.${key}`),
      ]);
    const forms = released('names').declared['config keys and their values'];
    expect(
      lost(
        forms.map((form) => /^[$\w]+(?:\.[\w-]+)?/.exec(form)[0]),
        used,
      ),
    ).toEqual([]);
  });

  it.each([
    ['lists', { [PATH]: stored('names-as-lists') }],
    [
      'commas and single values, in a .yaml file',
      { '.github/pr-ship.yaml': stored('names-as-text') },
    ],
  ])('judge titles and branches by %s', async (_, files) => {
    const titles = await judge('title', files, Object.keys(TITLES));
    expect(titles.broken).toEqual(TITLES);
    expect(titles.stdout).toContain('Do not ask \\"add export for SHOP-1?\\".');
    expect((await judge('branch', files, Object.keys(BRANCHES))).broken).toEqual(BRANCHES);
  });

  it.each([
    ['empty keys', stored('empty-keys')],
    ['a byte-order mark and CRLF', `\uFEFF${stored('empty-keys').replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${stored('empty-keys')}`, 'utf16le')],
  ])('are read with %s', async (_, content) => {
    const expected = { 'feat/api/export': [], 'spike/export': ['branch/type'] };
    const { broken } = await judge('branch', { [PATH]: content }, Object.keys(expected));
    expect(broken).toEqual(expected);
  });

  it.each([
    ['title', 'commitlint', 'feat: stuff', 'feat: Add export'],
    ['title', 'capitalized', 'Feat: add export', 'feat: add export'],
    ['title', 'upper', 'FEAT: add export', 'feat: add export'],
    ['title', 'bracket', '[Feat] Add export', '[Spike] Add export'],
    ['title', 'plain', 'Add export', 'add export'],
    ['branch', 'strict', 'feat/add-export', 'docs/add-export'],
  ])('choose the %s preset %s', async (section, preset, good, bad) => {
    const files = { [PATH]: `${section}:\n  preset: ${preset}\n` };
    const { broken } = await judge(section, files, [good, bad]);
    expect(broken).toEqual({ [good]: [], [bad]: [expect.any(String)] });
  });

  it.each(['checks-as-lists', 'checks-as-text'])(
    'excuse, require and regrade as in %s',
    async (name) => {
      const repo = Repo.create({ [PATH]: stored(name) }).branch('no-type');
      repo.commit('WIP on the client', {
        'api/recordings/login.js': `connect('${madeUpToken('slack-bot-token')}');\n`,
        'src/by-value.js': `connect('${madeUpToken('npm-token')}');\n`,
        'src/by-fingerprint.js': `connect('${madeUpToken('github-token')}');\n`,
        'src/leak.js': `connect('${madeUpToken('stripe-key')}');\n`,
        'legacy/notes.md': 'Keep them seperate.\n',
        'allowed.md': 'We recieve orders.\n',
        'typo.md': 'It is definately so.\n',
      });
      repo.commit('fixup! the client');
      const github = await standIn(repo);
      const pull = github.openPull({ title: 'feature: [HOLD] add a client.' });
      const { findings, checks } = (await runAction(github, { pull })).report;
      const seen = findings.map(({ rule, severity, path }) =>
        [rule, severity, path].join(' ').trim(),
      );
      expect(seen.sort()).toEqual([
        'body/required-section error',
        'commits/fixup error',
        'policy/blocking-tag error',
        'secrets/token error src/leak.js',
        'spelling/typo warning typo.md',
        'title/full-stop notice',
        'title/type warning',
      ]);
      expect(checks).toContainEqual(
        expect.objectContaining({ group: 'lint', command: 'echo linted', status: 'passed' }),
      );
    },
  );

  it('end a command at the timeout', async () => {
    const { checks, findings } = await check(featureRepo({ [PATH]: stored('timeout') }));
    expect(findings).toContainEqual(
      expect.objectContaining({ rule: 'run/timeout', severity: 'error' }),
    );
    expect(checks.filter(({ command }) => command)).toMatchObject([
      { group: 'format', command: 'echo formatted' },
      { group: 'spelling', command: 'sleep 30', status: 'failed' },
    ]);
  });

  it('stop the other commands at the first failure', async () => {
    const { checks } = await check(featureRepo({ [PATH]: stored('fail-fast') }));
    expect(checks.filter(({ command }) => command)).toMatchObject([
      { command: 'false', status: 'failed' },
      { command: 'sleep 30', status: 'skipped' },
    ]);
  });

  it('switch off the install of Node dependencies', async () => {
    const installs = async (config: string) => {
      const repo = featureRepo({
        [PATH]: config,
        'package.json':
          '{ "scripts": { "lint": "eslint ." }, "devDependencies": { "eslint": "9" } }',
        'package-lock.json': '{}',
      });
      const bin = tempFolder('bin');
      writeScript(join(bin, 'npm'), `touch "${bin}/ran-$1"`);
      await check(repo, ['--only', 'lint'], { PATH: `${bin}${delimiter}${process.env.PATH}` });
      return readdirSync(bin).includes('ran-ci');
    };
    expect(await Promise.all([installs(''), installs(stored('no-install'))])).toEqual([
      true,
      false,
    ]);
  });

  it('shape the title, the body and the labels', async () => {
    const repo = Repo.create({
      [PATH]: stored('writers'),
      '.github/pull_request_template.md': '## The usual\n',
      '.github/PULL_REQUEST_TEMPLATE/feature.md': '## Why\n\n## The gist\n\n## Testing\n',
    }).branch('feat/SHOP-7-coupons');
    repo.commit('feat: add coupons', { 'src/coupons.js': 'export const coupons = [];\n' });
    repo.commit('feat!: apply coupons to the total', {
      'src/total.js': "import { coupons } from './coupons.js';\nexport const total = coupons;\n",
      'src/cart.js': "import { total } from './total.js';\nexport const cart = total;\n",
    });
    const github = await standIn(repo, {
      labels: ['enhancement', 'breaking change', 'area/cart', 'area/api'],
    });
    github.addIssue({ title: 'Add coupons to the cart' });
    const pull = github.openPull({ title: 'feat(cart,api): add coupons to the cart.' });
    await runAction(github, { pull, checkout: false });

    expect(pull.title).toBe('feat(cart,api): add coupons to the cart');
    expect(pull.body).toMatch(/## Why\s+## The gist\s+<!-- pr-ship:begin v1 summary /);
    expect(pull.body).not.toContain('pr-ship:begin v1 testing');
    expect(pull.body).toContain(`/commit/${repo.sha()}`);
    expect(pull.body).toContain('```mermaid');
    expect(pull.body).toContain('Might address #1');
    expect(pull.body).toContain('https://tracker.example.com/browse/SHOP-7');
    expect(pull.labels.toSorted()).toEqual(['area/api', 'new', 'quick read']);
    expect(github.findLabel('new').color).toBe('0e8a16');
    expect(github.findLabel('quick read').color).toBe('c5def5');
  });

  it('choose the base, the status, the issue and when reviewers are asked', async () => {
    const repo = featureRepo({ [PATH]: stored('ship') });
    for (const name of ['staging', 'production']) repo.git('branch', name, 'main');
    work(repo.branch('hotfix/total', 'main'), 'fix: round the total');
    const github = await standIn(repo);
    await dispatch(github, { reviewers: 'hubot' }, { ref: 'feat/export' });
    await dispatch(github, {}, { ref: 'hotfix/total' });
    expect(github.pulls).toMatchObject([
      { head: 'feat/export', base: 'staging', draft: true, reviewers: [] },
      { head: 'hotfix/total', base: 'production' },
    ]);
    expect(github.statuses[0]).toMatchObject({ context: 'gate', state: 'success' });
    expect(github.issues[0]).toMatchObject({ title: 'feat: add CSV export' });
  });
});
