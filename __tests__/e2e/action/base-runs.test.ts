import { describe, expect, it } from 'vitest';
import { type ActionRun, Job } from '../../support/runner.js';
import { withSmallTools } from '../../support/small-tools.js';
import { scripts } from '../../support/stacks.js';
import { advanceBase, propose, shop, snapshot } from './shop.js';

const inputs = { only: 'lint' };
const lint = (script: string) => ({ 'package.json': scripts({ lint: script }) });
const placesOf = ({ report }: ActionRun) =>
  report.findings.map(({ rule, path, line }) => [rule, path, line].filter(Boolean).join(' '));

describe('old problems are told from new ones, and the checkout is untouched', () => {
  it.each([
    ['the default checkout', {}],
    ['the head instead of the test merge', { ref: 'refs/heads/feat/coupons' }],
    ['full history', { depth: 0 }],
    ['a sparse checkout', { sparse: ['src'] }],
  ])('after %s', async (_, checkout) => {
    const repo = shop(
      { ...lint('flake8 .'), 'src/a.py': 'bad 1\n' },
      { 'src/a.py': 'bad 1\nok\nbad 2\n' },
    );
    // The test merge has this one, and the merge base does not.
    advanceBase(repo, { 'src/b.py': 'bad 3\n' });
    const { github, pull } = await propose(repo);
    const job = new Job(github, { pull, checkout, inputs });
    // By the time that the job runs, the base has moved on and is mended.
    advanceBase(repo, { 'src/b.py': '' });
    github.push();
    const before = snapshot(withSmallTools(job.workspace));
    expect(placesOf(await job.start())).toEqual(['lint/command src/a.py 3', 'run/old-problems']);
    expect(snapshot(job.workspace)).toEqual(before);
  });
});

describe('a command that needs history in a shallow checkout', () => {
  async function run(script: string) {
    const repo = shop({ ...lint(script), 'old.py': 'bad\n' }, { 'new.py': 'ok\nbad\n' });
    advanceBase(repo, { 'NEWS.md': 'News\n' });
    const { github, pull } = await propose(repo);
    const job = new Job(github, { pull, inputs });
    const before = snapshot(withSmallTools(job.workspace));
    const done = await job.start();
    expect(snapshot(job.workspace)).toEqual(before);
    return done;
  }

  it('gets the base branch, though it would have passed without', async () => {
    const done = await run('git diff --name-only origin/main...HEAD | xargs flake8');
    expect(placesOf(done)).toEqual(['lint/command new.py 2']);
  });

  it('is a fault of the set-up that names fetch-depth, if it needs more', async () => {
    const { report } = await run('git diff --name-only origin/release && flake8 .');
    expect(report.findings).toMatchObject([
      { rule: 'run/setup', severity: 'error', fix: expect.stringContaining('fetch-depth: 0') },
    ]);
  });
});

it('shows what a formatter would change in the annotation and the summary', async () => {
  const { github, pull } = await propose(shop(lint('black --check .'), { 'a.py': 'ok\ny  = 1\n' }));
  const job = new Job(github, { pull, inputs: { only: 'lint, format' } });
  withSmallTools(job.workspace);
  const { annotations, summary } = await job.start();
  expect(annotations).toMatchObject([
    { line: '2', message: expect.stringContaining('\n-y  = 1\n+y = 1') },
  ]);
  expect(summary).toContain('```diff\n  -y  = 1\n  +y = 1\n  ```');
});
