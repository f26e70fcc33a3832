import type { Config } from '../../config/config.js';
import { conventionOf } from '../../conventions/branch/convention.js';
import { toViolation } from '../../conventions/fault.js';
import type { Violation } from '../../core/finding.js';
import { isOn } from '../../core/grade.js';
import { inspectBranch } from './inspect.js';
import { suggestBranch } from './suggest.js';

const RENAMING =
  'Renaming a branch closes its pull request, so open a new one from the new name, or ask a maintainer to set rules: { branch: warning }.';

export function checkBranch(name: string, config: Config): Violation[] {
  const convention = conventionOf(config);
  const faults = inspectBranch(name, convention).filter(({ rule }) => isOn(rule, config.rules));
  if (faults.length === 0) return [];
  const suggestion = suggestBranch(name, convention, config.rules);
  return faults.map((fault) =>
    toViolation(
      name,
      { ...fault, fix: `${fault.fix} ${RENAMING}` },
      suggestion === name ? undefined : suggestion,
    ),
  );
}
