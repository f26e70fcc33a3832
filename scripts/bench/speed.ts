// Times the built CLI and action as whole processes. docs/benchmarks.md gives the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { standIn } from '../../__tests__/stand-in/stand-in.js';
import { cli, NODE } from '../../__tests__/support/cli.js';
import type { Repo } from '../../__tests__/support/repo.js';
import { Job, runAction } from '../../__tests__/support/runner.js';
import { peakMegabytes, REPORT_PEAK } from './memory.js';
import { commandTrial, medians, type Trial } from './speed/measure.js';
import { type Size, sampleRepo, TITLE } from './speed/sample.js';

const USUAL: Size = { commits: 5, files: 20, lines: 1000 };
const ROUNDS = 21;

const times = (factor: number): Size => ({
  commits: USUAL.commits * factor,
  files: USUAL.files * factor,
  lines: USUAL.lines * factor,
});

function row(measure: string, figure: string): void {
  console.log(`${measure.padEnd(56)}${figure}`);
}

function checkTrial(repo: Repo, ...flags: string[]): Trial {
  return async () => () => cli(['check', '--title', TITLE, ...flags], { cwd: repo.path });
}

/** Each run gets a new pull request and a fresh depth-1 checkout, so it fetches and writes. */
function actionTrial(repo: Repo): Trial {
  return async () => {
    const github = await standIn(repo);
    const job = new Job(github, { pull: github.openPull({ title: TITLE }) });
    return () => job.start();
  };
}

async function againstNode(): Promise<void> {
  const usual = sampleRepo(USUAL);
  const { node, ...measured } = await medians(
    {
      node: commandTrial(NODE, ['-e', '0'], usual.path),
      'check, usual': checkTrial(usual),
      'check, ten times the size': checkTrial(sampleRepo(times(10))),
      'check, usual, with a config': checkTrial(usual, '--settings', 'title: { fix: true }'),
      'action, usual': actionTrial(usual),
      'action, usual, in 50,000 commits': actionTrial(sampleRepo({ ...USUAL, history: 50_000 })),
    },
    ROUNDS,
  );
  row('node -e 0', `${node.toFixed(0)} ms`);
  for (const [name, ms] of Object.entries(measured)) {
    row(name, `${ms.toFixed(0)} ms, ${(ms / node).toFixed(2)} times node`);
  }
}

async function againstPeers(): Promise<void> {
  const absent = ['commitlint', 'gitleaks', 'codespell'].filter(
    (name) => spawnSync(name, ['--help']).error,
  );
  if (absent.length > 0) return row('peers', `skipped: ${absent.join(', ')} not on the PATH`);
  const repo = sampleRepo(USUAL);
  const changed = repo.git('diff', '--name-only', 'main').split('\n');
  const { check, ...peers } = await medians(
    {
      check: checkTrial(repo),
      commitlint: commandTrial(
        'commitlint',
        ['-x', '@commitlint/config-conventional'],
        repo.path,
        TITLE,
      ),
      gitleaks: commandTrial(
        'gitleaks',
        ['git', '--exit-code=0', '--log-opts=main..HEAD'],
        repo.path,
      ),
      codespell: commandTrial('codespell', changed, repo.path),
    },
    ROUNDS,
  );
  for (const [name, ms] of Object.entries(peers)) row(name, `${ms.toFixed(0)} ms`);
  const together = Object.values(peers).reduce((sum, ms) => sum + ms);
  row('check, as a share of the three in turn', (check / together).toFixed(2));
}

async function atScale(name: string, size: Size): Promise<void> {
  const github = await standIn(sampleRepo(size));
  const pull = github.openPull({ title: TITLE });
  const job = new Job(github, { pull, env: REPORT_PEAK });
  const start = performance.now();
  const { stderr, requests } = await job.start();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const fetches = requests.filter(({ call }) => call === 'GIT fetch');
  const kilobytes = Math.round(fetches.reduce((sum, { bytes = 0 }) => sum + bytes, 0) / 1000);
  const { calls } = await runAction(github, { pull });
  const costs = `${peakMegabytes(stderr)} MB, ${kilobytes} kB fetched, rerun ${calls.length} API calls`;
  row(`action, ${name}`, `${seconds} s, ${costs}`);
}

// Extra certificates slow every start of Node, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;
const scratch = mkdtempSync(join(tmpdir(), 'pr-ship-bench-'));
process.env.TMPDIR = scratch;
try {
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
  await againstNode();
  await againstPeers();
  await atScale('usual', USUAL);
  await atScale('usual, in 50,000 commits', { ...USUAL, history: 50_000 });
  await atScale('500 commits and 5,000 files', { commits: 500, files: 5000, lines: 250_000 });
  await atScale('1,000 commits and 10,000 files', { commits: 1000, files: 10_000, lines: 500_000 });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
