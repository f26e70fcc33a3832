import { readFileSync } from 'node:fs';
import { NODE, PROJECT_ROOT } from '../../../__tests__/support/cli.js';
import { madeUpToken } from '../../../__tests__/support/credentials.js';
import { Repo } from '../../../__tests__/support/repo.js';
import { scanText } from '../../../src/groups/secrets/scan/scan.js';
import { peakMegabytes, REPORT_PEAK } from '../memory.js';
import { type Lap, stopwatch } from './cpu.js';
import { findWith, heading, peers, row, scanArguments } from './peers.js';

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

function bestRate(laps: readonly Lap[], clock: 'wall' | 'cpu'): string {
  return (MEGABYTES / Math.min(...laps.map((lap) => lap[clock]))).toFixed(1);
}

/** Times the whole process, git included. The token in the last file shows that all was read. */
export async function measureThroughput(): Promise<void> {
  const repo = largeChange();
  const ours: Lap[] = [];
  const args = [`${PROJECT_ROOT}dist/cli/index.js`, ...scanArguments('main', 'HEAD')];
  for (let round = 0; round < ROUNDS; round++) {
    await stopwatch(ours)(NODE, args, { cwd: repo.path, env: REPORT_PEAK });
  }
  if (!ours.every(({ stdout }) => stdout.includes('zz-last.js'))) {
    throw new Error('pr-ship missed the token at the end of the change.');
  }
  const tools = [ours];
  for (const peer of peers()) {
    const laps: Lap[] = [];
    await findWith(peer, repo.path, 'main..HEAD', stopwatch(laps));
    tools.push(laps);
  }
  heading(`A diff of ${MEGABYTES} MB`);
  const scanning = Math.min(...Array.from({ length: ROUNDS }, scanAlone));
  row('MB per second, the scan alone', (MEGABYTES / scanning).toFixed(1));
  row('MB per second, the whole command', ...tools.map((laps) => bestRate(laps, 'wall')));
  row('MB per second of CPU time', ...tools.map((laps) => bestRate(laps, 'cpu')));
  row('peak memory, MB', Math.max(...ours.map(({ stderr }) => peakMegabytes(stderr))));
}
