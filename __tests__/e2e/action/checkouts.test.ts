import { mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '../../support/repo.js';
import { type ActionRun, Job, runAction } from '../../support/runner.js';
import {
  advanceBase,
  checkOf,
  failing,
  findingOf,
  LEAK,
  LINTER,
  propose,
  shop,
  snapshot,
  UNTIDY,
} from './shop.js';

const fetches = ({ requests }: ActionRun) => requests.filter(({ call }) => call === 'GIT fetch');

/** Its secret is in an earlier commit only, so that finding it takes the history. */
function leakyShop() {
  const repo = shop(LINTER, { ...LEAK, ...UNTIDY });
  repo.commit('fix: drop the token', { 'src/notify.js': null });
  advanceBase(repo, { 'NEWS.md': 'News\n' });
  return repo;
}

describe('the same verdict, and an untouched workspace', () => {
  it.each([
    ['the default checkout', {}],
    ['the head instead of the test merge', { ref: 'refs/heads/feat/coupons' }],
    ['depth 2', { depth: 2 }],
    ['full history', { depth: 0 }],
    ['no persisted credentials', { persistCredentials: false }],
    ['credentials in .git/config', { persistCredentials: 'v5' }],
    ['a sparse checkout', { sparse: ['src'] }],
    ['a blobless clone', { depth: 0, filter: 'blob:none' }],
    ['a treeless clone', { depth: 0, filter: 'tree:0' }],
  ] as const)('after %s', async (_, checkout) => {
    const { github, pull } = await propose(leakyShop());
    const job = new Job(github, { pull, checkout });
    const before = snapshot(job.workspace);
    expect(failing(await job.start())).toEqual(['lint', 'secrets']);
    expect(snapshot(job.workspace)).toEqual(before);
  });

  it('after a checkout to a path that working-directory names', async () => {
    const { github, pull } = await propose(leakyShop());
    const job = new Job(github, { pull, inputs: { 'working-directory': 'app' } });
    const aside = join(tempFolder(), 'app');
    renameSync(job.workspace.path, aside);
    mkdirSync(job.workspace.path);
    renameSync(aside, join(job.workspace.path, 'app'));
    expect(failing(await job.start())).toEqual(['lint', 'secrets']);
  });

  it('when origin is a mirror on the same machine', async () => {
    const { github, pull } = await propose(leakyShop());
    const job = new Job(github, { pull });
    job.workspace.git('remote', 'set-url', 'origin', pathToFileURL(github.origin.path).href);
    const run = await job.start();
    expect(failing(run)).toEqual(['lint', 'secrets']);
    expect(fetches(run)).toEqual([]);
  });
});

describe('without the files to judge', () => {
  it('runs the built-in checks and skips commands when nothing is checked out', async () => {
    const { github, pull } = await propose(leakyShop());
    const run = await runAction(github, { pull, checkout: false });
    expect(failing(run)).toEqual(['secrets']);
    expect(checkOf(run, 'lint')).toMatchObject({
      status: 'skipped',
      reason: expect.stringContaining('actions/checkout'),
    });
    expect(pull.labels).toEqual(['enhancement']);
  });
});

describe('fetching', () => {
  it('is not needed after a full checkout', async () => {
    const { github, pull } = await propose(shop());
    const run = await runAction(github, { pull, checkout: { depth: 0 } });
    expect(run.code).toBe(0);
    expect(fetches(run)).toEqual([]);
  });

  it.each([{}, false] as const)(
    'brings little of a large repository (checkout: %j)',
    async (checkout) => {
      const noise = () => crypto.getRandomValues(new Uint8Array(60_000));
      const repo = shop();
      for (let n = 0; n < 20; n++) advanceBase(repo, { [`assets/${n % 10}.bin`]: noise() });
      repo.git('rebase', 'main');
      const { github, pull } = await propose(repo);
      const run = await runAction(github, { pull, checkout });
      expect(run.code).toBe(0);
      expect(fetches(run).reduce((sum, { bytes = 0 }) => sum + bytes, 0)).toBeLessThan(10_000);
    },
  );

  it.each([502, 'drop'] as const)('is tried again after a %s', async (fault) => {
    const { github, pull } = await propose(shop({}, LEAK));
    github.fail('GIT fetch', fault);
    expect(failing(await runAction(github, { pull }))).toEqual(['secrets']);
  });

  it('fails the run when the server stays down', async () => {
    const { github, pull } = await propose(shop());
    github.fail('GIT fetch', 503, Number.POSITIVE_INFINITY);
    const run = await runAction(github, { pull });
    expect(run.code).toBe(1);
    expect(findingOf(run, 'run/failed')?.message).toMatch(/could not be fetched.*503/);
    expect(run.writes).toEqual([]);
  });

  it('names the permission that it lacks', async () => {
    const { github, pull } = await propose(shop());
    const run = await runAction(github, { pull, permissions: { 'pull-requests': 'write' } });
    expect(findingOf(run, 'run/failed')?.fix).toContain('contents: read');
  });
});

describe('unusual changes', () => {
  it.each([{}, false] as const)(
    'reads submodules, symlinks and LFS pointers (checkout: %j)',
    async (checkout) => {
      const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d7a'.repeat(16)}\nsize 9\n`;
      const repo = shop();
      symlinkSync('nowhere', join(repo.path, 'dangling'));
      repo.commit('feat: add a logo', { 'logo.psd': pointer, ...LEAK });
      repo.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},vendor/lib`);
      repo.git('commit', '-m', 'build: add a library');
      const { github, pull } = await propose(repo);
      const run = await runAction(github, { pull, checkout });
      expect(failing(run)).toEqual(['secrets']);
    },
  );

  it('passes a commit that changes nothing', async () => {
    const repo = shop().branch('ci/retry', 'main');
    repo.commit('ci: run the checks again');
    const { github, pull } = await propose(repo, { title: 'ci: run the checks again' });
    expect((await runAction(github, { pull })).code).toBe(0);
  });

  it('passes a head that the base already holds', async () => {
    const { repo, github, pull } = await propose(shop({}, LEAK));
    repo.git('branch', '--force', 'main');
    advanceBase(repo, { 'NEWS.md': 'News\n' });
    const run = await runAction(github, { pull });
    expect(run.report).toMatchObject({ result: 'pass', base: repo.sha('main') });
  });

  it('scans every commit of an unrelated history', async () => {
    const repo = shop();
    repo.git('checkout', '--orphan', 'feat/rewrite');
    repo.commit('feat: start again', LEAK);
    repo.commit('fix: drop the token', { 'src/notify.js': null });
    const { github, pull } = await propose(repo);
    expect(failing(await runAction(github, { pull }))).toEqual(['secrets']);
  });
});
