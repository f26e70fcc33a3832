// Failed tests have names in place of lines, so two runs are compared by those.

import { runJob } from '../exec/site.js';
import { type Reading, read } from '../output/reading.js';
import { commandOf } from '../plan/job.js';
import type { Sides } from './compare.js';
import { failingTests } from './failing-tests.js';
import { stepsOf } from './steps.js';

/** A run that fares worse than the base's. */
export interface Regression {
  readonly head: Reading;
  readonly passesOnBase: boolean;
  /** Empty if it broke down before it named any. */
  readonly tests: readonly string[];
}

function regressionIn(head: Reading, base: Reading): Regression | undefined {
  const [now, old] = [[...failingTests(head)], failingTests(base)];
  const tests = now.filter((name) => !base.failed || !old.has(name));
  const stopsEarlier = now.length === 0 && old.size > 0;
  const isWorse = !base.failed || tests.length > 0 || stopsEarlier;
  return head.failed && isWorse ? { head, passesOnBase: !base.failed, tests } : undefined;
}

/** An old failure may have ended both runs early. So each runner then runs alone, told to go on. */
export async function compareTests(
  head: Reading,
  onBase: Reading,
  { change, executor, base }: Sides,
): Promise<Regression | undefined> {
  const plain = regressionIn(head, onBase);
  if (plain || failingTests(head).size === 0) return plain;
  const steps = await stepsOf(head.job, change);
  for (const { job, use } of steps) {
    const goesFurther = steps.length > 1 || use?.tool.goesOn;
    if (!job || !goesFurther || commandOf(job) === commandOf(head.job)) continue;
    const again = read(job, await runJob(job, executor), executor.root, change);
    if (!again.failed || again.result.cut) continue;
    const other = await base.run(again);
    const found = other && !('why' in other) ? regressionIn(again, other) : undefined;
    if (found) return found;
  }
  return undefined;
}
