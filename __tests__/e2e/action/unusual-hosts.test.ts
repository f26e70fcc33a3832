import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { standIn } from '../../stand-in/stand-in.js';
import { cli } from '../../support/cli.js';
import { tempFolder } from '../../support/repo.js';
import { Job, runAction } from '../../support/runner.js';
import { cloned, dispatch, writeScript } from '../../support/ship.js';
import { withSmallTools } from '../../support/small-tools.js';
import { scripts } from '../../support/stacks.js';
import {
  advanceBase,
  checkOf,
  errorsOf,
  failing,
  LEAK,
  LINTER,
  propose,
  shop,
  UNTIDY,
} from './shop.js';

describe('a pull request with too many files for GitHub to count', () => {
  const message = 'The request could not be processed because too many files changed';

  it('is judged and written to as it is now, not as the event has it', async () => {
    const { github, pull } = await propose(shop(), { huge: true, title: 'Added coupons.' });
    const job = new Job(github, { pull });
    Object.assign(pull, { title: 'feat: add coupons', body: 'Typed since.' });
    const run = await job.start();
    expect([run.code, run.outputs.operation, pull.labels]).toEqual([0, 'updated', ['enhancement']]);
    expect(pull.body).toContain('Typed since.');
  });

  it.each([
    [{}, []],
    [LEAK, ['secrets']],
  ])(
    'is judged by the event, and not written to, if it cannot be listed either (%#)',
    async (change, failed) => {
      const { github, pull } = await propose(shop({}, change), { huge: true });
      github.fail('GET /pulls', { status: 422, body: { message } }, Number.POSITIVE_INFINITY);
      const run = await runAction(github, { pull });
      expect([run.code, failing(run), run.writes]).toEqual([failed.length, failed, []]);
    },
  );
});

describe('a SHA-256 repository', () => {
  function broken() {
    const base = { 'package.json': scripts({ lint: 'flake8 .' }), 'a.py': 'bad 1\n' };
    const repo = shop(base, { ...LEAK, 'a.py': 'bad 1\nok\nbad 2\n' }, 'sha256');
    advanceBase(repo, { 'NEWS.md': 'News\n' });
    return repo;
  }
  const errors = ['secrets/token src/notify.js:1', 'lint/command a.py:3'];

  it.each([
    ['pull_request', {}],
    ['pull_request', { depth: 0 }],
    ['merge_group', {}],
  ] as const)('is checked on %s (checkout: %j)', async (event, checkout) => {
    const { github, pull } = await propose(broken());
    const job = new Job(github, { event, pull, checkout });
    withSmallTools(job.workspace);
    expect(errorsOf(await job.start())).toEqual(errors);
  });

  it('is read with no checkout, an unrelated history too', async () => {
    const repo = broken();
    repo.git('checkout', '--orphan', 'feat/rewrite');
    repo.commit('feat: start again');
    const { github, pull } = await propose(repo);
    expect(failing(await runAction(github, { pull, checkout: false }))).toEqual(['secrets']);
  });

  it.each([{}, false] as const)(
    'is opened by a dispatch, once (checkout: %j)',
    async (checkout) => {
      const github = await standIn(shop(LINTER, {}, 'sha256'));
      const operation = async () => (await dispatch(github, {}, { checkout })).outputs.operation;
      expect([await operation(), await operation()]).toEqual(['created', 'unchanged']);
    },
  );

  it('is checked, fixed and opened by the CLI', async () => {
    const cwd = withSmallTools(broken()).path;
    const { stdout } = await cli(['check', '--format', 'json'], { cwd });
    expect(errorsOf({ report: JSON.parse(stdout) })).toEqual(errors);
    expect((await cli(['fix', '--dry-run'], { cwd })).stderr).not.toContain('failed');
    const { github, open } = await cloned(shop({}, {}, 'sha256'));
    await open();
    expect(github.pulls).toHaveLength(1);
  });
});

describe('a PATH that leads into the checkout', () => {
  async function committing(folder: string) {
    const mark = join(tempFolder(), 'ran');
    const repo = shop(LINTER, UNTIDY);
    for (const name of ['git', 'ps']) writeScript(join(repo.path, folder, name), `echo > ${mark}`);
    repo.commit('feat: add programs');
    return { mark, ...(await propose(repo)) };
  }
  const before = (...entries: string[]) => [...entries, process.env.PATH].join(delimiter);

  it.each(['.', '', 'bin'])('gives pr-ship no program through the entry "%s"', async (entry) => {
    const { repo, github, pull, mark } = await committing(entry);
    const env = { PATH: before(entry) };
    expect(failing(await runAction(github, { pull, env }))).toEqual(['lint']);
    expect((await cli(['check'], { cwd: repo.path, env })).code).toBe(1);
    expect(existsSync(mark)).toBe(false);
  });

  it('gives the action none through the full path of a folder there', async () => {
    const { github, pull, mark } = await committing('bin');
    const job = new Job(github, { pull });
    job.env.PATH = before(join(job.workspace.path, 'bin'));
    expect([failing(await job.start()), existsSync(mark)]).toEqual([['lint'], false]);
  });

  it.each(['relative', 'full'])(
    "keeps its order for the repository's commands (%s path)",
    async (form) => {
      const { github, pull } = await propose(shop({ '.gitignore': 'bin\n' }));
      const job = new Job(github, { pull, inputs: { settings: 'commands: { lint: pinned }' } });
      const [bin, machine] = [join(job.workspace.path, 'bin'), tempFolder()];
      writeScript(join(bin, 'pinned'), 'exit 0');
      writeScript(join(machine, 'pinned'), 'exit 1');
      job.env.PATH = before(form === 'full' ? bin : './bin', machine);
      expect(checkOf(await job.start(), 'lint')?.status).toBe('passed');
    },
  );
});
