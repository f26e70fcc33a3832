import { describe, expect, it } from 'vitest';
import { standIn } from '../../stand-in/stand-in.js';
import { cli } from '../../support/cli.js';
import type { Files } from '../../support/repo.js';
import { runAction } from '../../support/runner.js';
import { cloned, dispatch } from '../../support/ship.js';
import { failing, findingOf, published, shop, UNTIDY } from './shop.js';

const PATH = '.github/pr-ship.yml';
const EXTENDS = { [PATH]: '# Ours\nextends: acme/.github\n' };
const PLAIN = 'title: { preset: plain }\n';

const others = (files: Record<string, string>, hidden = false) => ({
  others: { 'acme/.github': { files, private: hidden } },
});

async function sharing(
  files: Record<string, string>,
  base: Files = EXTENDS,
  change: Files = {},
  hidden = false,
) {
  const github = await standIn(shop(base, change), others(files, hidden));
  return { github, pull: github.openPull({ title: 'Add coupons' }) };
}

const elsewhere = (calls: string[]) => calls.filter((call) => call.includes('/contents/'));

describe('extends', () => {
  it('judges by the shared config, for one request', async () => {
    const { github, pull } = await sharing({ [PATH]: PLAIN });
    const run = await runAction(github, { pull });
    expect(run.code).toBe(0);
    expect(elsewhere(run.calls)).toEqual([`GET ~/repos/acme/.github/contents/${PATH}`]);
  });

  it('applies in a merge queue, on dispatch and on workflow_run', async () => {
    const shared = 'commands: { lint: test ! -e src/untidy.js }\nship: { ready-when-green: true }';
    const { github } = await cloned(shop(EXTENDS, UNTIDY), others({ [PATH]: shared }));
    const dispatched = await dispatch(github);
    expect([failing(dispatched), elsewhere(dispatched.calls).length]).toEqual([['lint'], 1]);

    await dispatch(github, { skip: 'lint' });
    const [pull] = github.pulls;
    await runAction(github, { event: 'workflow_run', run: github.addRun(pull, { name: 'CI' }) });
    expect(pull.draft).toBe(false);
    expect(failing(await runAction(github, { event: 'merge_group', pull }))).toEqual(['lint']);
  });

  it('says which token would read a private repository, and reads it with one', async () => {
    const { github, pull } = await sharing({ [PATH]: PLAIN }, EXTENDS, {}, true);
    const run = await runAction(github, { pull });
    expect([run.code, run.writes]).toEqual([1, []]);
    expect(findingOf(run, 'run/config')).toMatchObject({
      message: expect.stringMatching(/line 2: extends .* no such repository, or it is hidden/),
      fix: expect.stringMatching(/only its own repository and public ones.*GitHub App token/),
    });
    const token = github.token({ login: 'shipper[bot]' });
    expect((await runAction(github, { pull, inputs: { token } })).code).toBe(0);
  });

  it.each([
    [{}, `acme/.github has no file ${PATH} on its default branch`],
    [{ [PATH]: '\n\ntitel: {}' }, `acme/.github:${PATH}, line 3: titel is not a known key`],
    [{ [PATH]: 'extends: acme/base' }, `acme/.github:${PATH}, line 1: extends is not allowed`],
  ])('fails on the shared files %j', async (files, message) => {
    const { github, pull } = await sharing(files);
    const run = await runAction(github, { pull });
    expect([run.code, findingOf(run, 'run/config')?.message]).toEqual([
      1,
      expect.stringContaining(message),
    ]);
  });
});

describe('a pull request that changes extends', () => {
  it('has the new file validated, and is not judged by it', async () => {
    const { github, pull } = await sharing({ [PATH]: `${PLAIN}rulez: {}` }, {}, EXTENDS);
    const run = await runAction(github, { pull });
    expect(failing(run)).toEqual(['run', 'title']);
    expect(findingOf(run, 'run/config')).toMatchObject({
      path: PATH,
      line: 2,
      message: expect.stringContaining(`acme/.github:${PATH}, line 2: rulez`),
    });
  });

  it('cannot have a privileged job quote a file of its choice', async () => {
    const change = { [PATH]: 'extends: acme/.github:plans.yml' };
    const { github, pull } = await sharing({ 'plans.yml': 'takeover: soon' }, {}, change);
    const run = await runAction(github, { event: 'pull_request_target', pull });
    expect(findingOf(run, 'run/config')?.severity).toBe('error');
    expect(published(run)).not.toContain('takeover');
  });

  it('can get away from a broken shared config', async () => {
    const { github, pull } = await sharing({ [PATH]: `${PLAIN}rulez: {}` }, EXTENDS, {
      [PATH]: PLAIN,
    });
    const run = await runAction(github, { pull });
    expect([run.code, findingOf(run, 'run/config')?.severity]).toEqual([0, 'warning']);
  });

  it('is not let off by an outage', async () => {
    const { github, pull } = await sharing({ [PATH]: PLAIN }, EXTENDS, { [PATH]: PLAIN });
    github.fail(/contents/, { status: 503, headers: { 'retry-after': '900' } });
    expect(failing(await runAction(github, { pull }))).toEqual(['run']);
  });

  it('can mend a shared file in the repository that holds and extends it', async () => {
    const base = { [PATH]: 'extends: acme/shop:org.yml', 'org.yml': `${PLAIN}rulez: {}` };
    const { github, pull } = await sharing({}, base, { 'org.yml': PLAIN });
    expect((await runAction(github, { pull })).code).toBe(0);
  });
});

describe('the CLI', () => {
  const person = async (hidden: boolean) => {
    const { repo, github, env, open } = await cloned(
      shop(EXTENDS),
      others({ [PATH]: PLAIN }, hidden),
    );
    const run = (args: string[], more = {}) =>
      cli(args, { cwd: repo.path, env: { ...env, ...more } });
    return { repo, github, run, open };
  };
  const NO_LOGIN = { GH_TOKEN: '', GH_CONFIG_DIR: '/nonexistent' };

  it('follows extends in every command', async () => {
    const { github, run } = await person(true);
    const commands = [
      'title Add',
      'branch feat/x',
      'check',
      'check --head HEAD',
      'describe',
      'stack',
      'fix --dry-run',
      'open --dry-run',
      'audit --base HEAD',
      'init',
    ];
    for (const command of commands) {
      github.requests.length = 0;
      const { code, stderr } = await run(command.split(' '));
      const reads = elsewhere(github.requests.map(({ call }) => call)).length;
      expect({ command, code, reads }, stderr).toEqual({ command, code: 0, reads: 1 });
    }
  });

  it('needs no login for a public repository', async () => {
    const { run } = await person(false);
    expect((await run(['title', 'Add coupons'], NO_LOGIN)).code).toBe(0);
  });

  it('says how to log in for a private one', async () => {
    const { run } = await person(true);
    const { code, stderr } = await run(['title', 'Add coupons'], NO_LOGIN);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/no token for .*gh auth login/)]);
  });

  it("keeps the environment's token from a host that only the remote names", async () => {
    const settings = { ...others({ [PATH]: PLAIN }, true), enterprise: true };
    const { repo, env } = await cloned(shop(EXTENDS), settings);
    const { stderr } = await cli(['title', 'Add coupons'], {
      cwd: repo.path,
      env: { ...env, GITHUB_API_URL: '', GH_CONFIG_DIR: '/nonexistent' },
    });
    expect(stderr).toContain('it is hidden');
  });

  it('does not guess a host without a remote', async () => {
    const env = { GITHUB_API_URL: '', https_proxy: 'http://127.0.0.1:1' };
    const { code, stderr } = await cli(['title', 'Add'], { cwd: shop(EXTENDS).path, env });
    expect([code, stderr]).toEqual([2, expect.stringContaining('no remote says which host')]);
  });
});

describe('labels.labeler', () => {
  const RULE = "question: ['src/**']";
  const labelled = async (setting: string, files: Record<string, string>, own: Files = {}) => {
    const base = { [PATH]: `${PLAIN}labels: { from: labeler, labeler: "${setting}" }`, ...own };
    const { github, pull } = await sharing(files, {
      '.github/labeler.yml': "bug: ['**']",
      ...base,
    });
    const run = await runAction(github, { pull });
    return { labels: pull.labels, finding: findingOf(run, 'labels/labeler') };
  };

  it.each([
    ['acme/.github', { '.github/labeler.yml': RULE }, {}],
    ['acme/.github:labels/web.yml', { 'labels/web.yml': RULE }, {}],
    ['ci/labeler.yml', {}, { 'ci/labeler.yml': RULE }],
    ['./ci/labels', {}, { 'ci/labels': RULE }],
  ])('reads %s', async (setting, files, own) => {
    expect(await labelled(setting, files, own)).toEqual({ labels: ['question'] });
  });

  it.each([
    ['acme/.github', 'has no file .github/labeler.yml'],
    ['ci/labels', 'write ./ci/labels'],
    ['ci/labeler.yml', 'no file ci/labeler.yml'],
    ['README.md', 'holds no rules'],
  ])('warns of %s, and reads no other file instead', async (setting, words) => {
    const { labels, finding } = await labelled(setting, {});
    expect([labels, finding?.severity]).toEqual([[], 'warning']);
    expect(`${finding?.message} ${finding?.fix}`).toContain(words);
  });
});
