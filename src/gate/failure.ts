import { ConfigError } from '../config/error.js';
import type { Violation } from '../core/finding.js';
import { explain } from '../support/errors.js';

/** What stopped a whole run, as violations. */
export function violationsOfFailure(error: unknown): Violation[] {
  if (!(error instanceof ConfigError)) return [{ rule: 'run/failed', ...explain(error) }];
  return error.problems.map(({ message, fix }) => ({ rule: 'run/config', message, fix }));
}
