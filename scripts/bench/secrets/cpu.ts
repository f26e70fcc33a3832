import { basename } from 'node:path';
import { type Finished, NODE, PROJECT_ROOT, run } from '../../../__tests__/support/cli.js';
import { Git } from '../../../src/change/git.js';
import { findWith, heading, peers, row, scanArguments } from './peers.js';

const COMMITS = 100;
const ROUNDS = 3;

export interface Lap extends Finished {
  readonly wall: number;
  readonly cpu: number;
}

/** Like `run`, and notes the seconds taken. The shell's `times` counts git's share too. */
export function stopwatch(laps: Lap[]): typeof run {
  const script = '"$@"; code=$?; times; exit $code';
  return async (command, args, options) => {
    const start = performance.now();
    const finished = await run('bash', ['-c', script, 'bash', command, ...args], options);
    const wall = (performance.now() - start) / 1000;
    const cpu = [...finished.stdout.matchAll(/(\d+)m([\d.]+)s/g)]
      .slice(-2)
      .reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
    laps.push({ ...finished, wall, cpu });
    return finished;
  };
}

/** The least CPU time of each tool, pr-ship first; nothing if pr-ship could not read the range. */
async function secondsFor(cwd: string): Promise<number[] | undefined> {
  const base = (await new Git(cwd).text(['rev-parse', `HEAD~${COMMITS}`])).trim();
  const args = [`${PROJECT_ROOT}dist/cli/index.js`, ...scanArguments(base, 'HEAD')];
  const ours: Lap[] = [];
  const theirs = new Map(peers().map((peer): [typeof peer, Lap[]] => [peer, []]));
  for (let round = 0; round < ROUNDS; round++) {
    await stopwatch(ours)(NODE, args, { cwd, env: { NODE_EXTRA_CA_CERTS: undefined } });
    if (ours.some(({ code, stdout }) => code === 2 || stdout.includes('run/failed'))) return;
    for (const [peer, laps] of theirs) await findWith(peer, cwd, `${base}..HEAD`, stopwatch(laps));
  }
  return [ours, ...theirs.values()].map((laps) => Math.min(...laps.map(({ cpu }) => cpu)));
}

/** Whole processes, git included, on the last commits of each repository's first-parent history. */
export async function measureCpu(repositories: readonly string[]): Promise<void> {
  heading(`CPU seconds for the last ${COMMITS} commits`);
  const totals: number[] = [];
  for (const repository of repositories) {
    const seconds = await secondsFor(repository);
    row(basename(repository), ...(seconds?.map((each) => each.toFixed(2)) ?? ['left out']));
    for (const [tool, each] of seconds?.entries() ?? []) totals[tool] = (totals[tool] ?? 0) + each;
  }
  row('all', ...totals.map((each) => each.toFixed(2)));
}
