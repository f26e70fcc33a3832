import { readFileSync } from 'node:fs';
import { type Finished, NODE, PROJECT_ROOT, run } from '../../../__tests__/support/cli.js';
import { madeUpToken } from '../../../__tests__/support/credentials.js';
import { Repo } from '../../../__tests__/support/repo.js';
import { scanText } from '../../../src/groups/secrets/scan/scan.js';
import { peakMegabytes, REPORT_PEAK } from '../memory.js';
import { gitleaks, heading, row } from './gitleaks.js';
import { SCAN } from './recall.js';

const MEGABYTES = 200;
const FILE_BYTES = 100_000;
const ROUNDS = 3;

/** Real code that is full of the words `token` and `key`: the TypeScript compiler, over and over. */
function* largeFiles(): Generator<string> {
  const source = readFileSync(`${PROJECT_ROOT}node_modules/typescript/lib/typescript.js`, 'latin1');
  for (let file = 0; file < (MEGABYTES * 1e6) / FILE_BYTES; file++) {
    const start = (file * FILE_BYTES) % (source.length - FILE_BYTES);
    yield source.slice(start, start + FILE_BYTES);
  }
}

function largeChange(): Repo {
  const repo = Repo.create().branch('feat/large');
  for (const [file, text] of [...largeFiles()].entries())
    repo.write({ [`src/part${file}.js`]: text });
  repo.commit('feat: add a lot', { 'src/zz-last.js': `login("${madeUpToken()}");\n` });
  return repo;
}

/** The seconds that the detectors take over the text, with no git and no diff to parse. */
function scanAlone(): number {
  const start = performance.now();
  for (const text of largeFiles()) scanText(text);
  return (performance.now() - start) / 1000;
}

interface Lap extends Finished {
  readonly wall: number;
  readonly cpu: number;
}

/** Like `run`, and notes the seconds taken. The shell's `times` counts git's share too. */
function stopwatch(laps: Lap[]): typeof run {
  const script = '"$@"; code=$?; times; exit $code';
  return async (command, args, options) => {
    const start = performance.now();
    const finished = await run('sh', ['-c', script, 'sh', command, ...args], options);
    const wall = (performance.now() - start) / 1000;
    const cpu = [...finished.stdout.matchAll(/(\d+)m([\d.]+)s/g)]
      .slice(-2)
      .reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
    laps.push({ ...finished, wall, cpu });
    return finished;
  };
}

function bestRate(laps: readonly Lap[], clock: 'wall' | 'cpu'): string {
  return (MEGABYTES / Math.min(...laps.map((lap) => lap[clock]))).toFixed(1);
}

/** Times the whole process, git included. The token in the last file shows that all was read. */
export async function measureThroughput(): Promise<void> {
  const repo = largeChange();
  const ours: Lap[] = [];
  const theirs: Lap[] = [];
  const args = [`${PROJECT_ROOT}dist/cli/index.js`, ...SCAN];
  for (let round = 0; round < ROUNDS; round++) {
    await stopwatch(ours)(NODE, args, { cwd: repo.path, env: REPORT_PEAK });
  }
  if (!ours.every(({ stdout }) => stdout.includes('zz-last.js'))) {
    throw new Error('pr-ship missed the token at the end of the change.');
  }
  await gitleaks(repo.path, 'main..HEAD', stopwatch(theirs));
  heading(`A diff of ${MEGABYTES} MB`);
  const scanning = Math.min(...Array.from({ length: ROUNDS }, scanAlone));
  row('MB per second, the scan alone', (MEGABYTES / scanning).toFixed(1), '-');
  row('MB per second, the whole command', bestRate(ours, 'wall'), bestRate(theirs, 'wall'));
  row('MB per second of CPU time', bestRate(ours, 'cpu'), bestRate(theirs, 'cpu'));
  row('peak memory, MB', Math.max(...ours.map(({ stderr }) => peakMegabytes(stderr))), '-');
}
