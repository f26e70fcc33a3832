import { availableParallelism } from 'node:os';
import { wordSet } from '../../../support/word-list.js';
import type { Job } from '../plan/job.js';

/** Two of one of these at a time would wait for the same lock, or write to the same build folder. */
const EXCLUSIVE = wordSet('cargo gradle mvn dotnet golangci-lint pre-commit prek');

function locksOf({ check: { effects } }: Job): string[] {
  const names = [...effects.programs, ...effects.uses.map(({ tool }) => tool.name)];
  return names.filter((name) => EXCLUSIVE.has(name));
}

/** Does the work for each job, side by side where that is safe. Linters are hungry, so four at most. */
export async function sideBySide(
  jobs: readonly Job[],
  work: (job: Job) => Promise<void>,
): Promise<void> {
  const width = Math.min(Math.max(availableParallelism(), 2), 4);
  const waiting = new Set(jobs);
  const active = new Map<Job, Promise<unknown>>();
  while (waiting.size > 0 || active.size > 0) {
    const held = [...active.keys()].flatMap(locksOf);
    const next =
      active.size < width &&
      [...waiting].find((job) => !locksOf(job).some((lock) => held.includes(lock)));
    if (next) {
      waiting.delete(next);
      const running = work(next).then(() => active.delete(next));
      active.set(next, running);
    } else {
      await Promise.race(active.values());
    }
  }
}
