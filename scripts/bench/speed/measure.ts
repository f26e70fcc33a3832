import { type Finished, run } from '../../../__tests__/support/cli.js';

/** Sets up one run, untimed, and gives the work to time. */
export type Trial = () => Promise<() => Promise<Finished>>;

export function commandTrial(command: string, args: string[], cwd: string, input?: string): Trial {
  return async () => () => run(command, args, { cwd, input });
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/**
 * The median milliseconds of each trial, after one unmeasured round. The trials take turns, so that
 * a busy moment of the machine falls on all alike.
 */
export async function medians<Name extends string>(
  trials: Readonly<Record<Name, Trial>>,
  rounds: number,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Trial>(trials).map(([name, trial]) => ({
    name,
    trial,
    times: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { name, trial, times } of entries) {
      const work = await trial();
      const start = performance.now();
      const { code, stdout, stderr } = await work();
      if (code !== 0) throw new Error(`${name} exited with ${code}:\n${stdout}${stderr}`);
      if (round > 0) times.push(performance.now() - start);
    }
  }
  const results = entries.map(({ name, times }) => [name, median(times)]);
  return Object.fromEntries(results) as Record<Name, number>;
}
