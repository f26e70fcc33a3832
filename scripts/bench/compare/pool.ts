import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import type { Assignment, RepositoryResult } from './assignment.js';
import { sealedEnvironment } from './environment.js';

/** A process of its own, since the stand-in blocks on git and reads the environment. */
async function runWorker(assignment: Assignment): Promise<RepositoryResult> {
  const { repository, scratch } = assignment;
  const name = `${repository.owner}/${repository.name}`;
  const worker = fork(new URL('worker.ts', import.meta.url), { env: sealedEnvironment(scratch) });
  let result: RepositoryResult | undefined;
  worker.once('message', (message: RepositoryResult) => {
    result = message;
    worker.disconnect();
  });
  worker.send(assignment);
  await once(worker, 'exit');
  rmSync(scratch, { recursive: true, force: true });
  if (!result) throw new Error(`${name} could not be compared.`);
  console.error(`${name}: ${result.changes} changes, ${result.unreadable} unreadable`);
  return result;
}

/** The results in the order of the assignments, `width` of which run at a time. */
export async function runInWorkers(
  assignments: readonly Assignment[],
  width: number,
): Promise<RepositoryResult[]> {
  const results: RepositoryResult[] = [];
  const waiting = [...assignments.entries()];
  const lanes = Array.from({ length: width }, async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      results[next[0]] = await runWorker(next[1]);
    }
  });
  // After a failure, the workers under way must end before their folders are removed.
  await Promise.allSettled(lanes.map((lane) => lane.finally(() => waiting.splice(0))));
  await Promise.all(lanes);
  return results;
}
