import { type Check, hasFailed, isUnfinished } from '../../core/checks.js';

export interface Readiness {
  readonly state: 'green' | 'waiting' | 'red';
  /** Real failures before the jobs that were cancelled along with them. */
  readonly failed: readonly Check[];
  readonly unfinished: readonly Check[];
}

/** Whether every check has passed. With nothing checked, it waits. */
export function readinessOf(checks: readonly Check[]): Readiness {
  const cancelled = ({ state }: Check): number => Number(state === 'cancelled');
  const failed = checks.filter(hasFailed).sort((a, b) => cancelled(a) - cancelled(b));
  const unfinished = checks.filter(isUnfinished);
  if (failed.length > 0) return { state: 'red', failed, unfinished };
  const green = unfinished.length === 0 && checks.some((check) => check.state === 'passed');
  return { state: green ? 'green' : 'waiting', failed, unfinished };
}
