import type { Change } from '../../../change/change.js';
import type { Executor, Result } from '../exec/executor.js';
import { runJob } from '../exec/site.js';
import { faultsOf, isUnexplained, type Reading, read } from '../output/reading.js';
import type { Job } from '../plan/job.js';
import type { Use } from '../script/use.js';
import { stepsOf } from './steps.js';

function onlyLists({ tool }: Use): boolean {
  return tool.alwaysSucceeds === true && tool.groups.includes('format');
}

/**
 * Reads a result. `test -z "$(gofmt -l .)"` fails without a word, so such a formatter runs again,
 * in the open, to say what the script kept to itself.
 */
export async function observe(
  job: Job,
  result: Result,
  executor: Executor,
  change: Change,
): Promise<Reading> {
  const reading = read(job, result, executor.root, change);
  if (result.cut || !isUnexplained(reading) || !job.check.effects.uses.some(onlyLists))
    return reading;
  for (const step of await stepsOf(job, change)) {
    if (!step.job || !step.use || !onlyLists(step.use)) continue;
    const open = { ...step.job, check: { ...step.job.check, basis: 'implied' as const } };
    const problems = faultsOf(read(open, await runJob(open, executor), executor.root, change));
    if (problems.length > 0) return { ...reading, problems };
  }
  return reading;
}
