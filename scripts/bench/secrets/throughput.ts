import { readFileSync } from 'node:fs';
import { cli, PROJECT_ROOT } from '../../../__tests__/support/cli.js';
import { madeUpToken } from '../../../__tests__/support/credentials.js';
import { Repo } from '../../../__tests__/support/repo.js';
import { peakMegabytes, REPORT_PEAK } from '../memory.js';
import { gitleaks, heading, row } from './gitleaks.js';
import { SCAN } from './recall.js';

const MEGABYTES = 200;
const FILE_BYTES = 100_000;
const ROUNDS = 3;

/** Real code that is full of the words `token` and `key`: the TypeScript compiler, over and over. */
function largeChange(): Repo {
  const source = readFileSync(`${PROJECT_ROOT}node_modules/typescript/lib/typescript.js`, 'latin1');
  const repo = Repo.create().branch('feat/large');
  for (let file = 0; file < (MEGABYTES * 1e6) / FILE_BYTES; file++) {
    const start = (file * FILE_BYTES) % (source.length - FILE_BYTES);
    repo.write({ [`src/part${file}.js`]: source.slice(start, start + FILE_BYTES) });
  }
  repo.commit('feat: add a lot', { 'src/zz-last.js': `login("${madeUpToken()}");\n` });
  return repo;
}

async function timed<T>(work: () => Promise<T>): Promise<{ seconds: number; result: T }> {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** Times the whole process, git included. The token in the last file shows that all was read. */
export async function measureThroughput(): Promise<void> {
  const repo = largeChange();
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push(await timed(() => cli(SCAN, { cwd: repo.path, env: REPORT_PEAK })));
  }
  if (!rounds.every(({ result }) => result.stdout.includes('zz-last.js'))) {
    throw new Error('pr-ship missed the token at the end of the change.');
  }
  const ours = Math.min(...rounds.map(({ seconds }) => seconds));
  const theirs = (await timed(() => gitleaks(repo.path, 'main..HEAD'))).seconds;
  heading(`A diff of ${MEGABYTES} MB`);
  row('MB/s', (MEGABYTES / ours).toFixed(0), (MEGABYTES / theirs).toFixed(0));
  row(
    'peak memory, MB',
    Math.max(...rounds.map(({ result }) => peakMegabytes(result.stderr))),
    '-',
  );
}
