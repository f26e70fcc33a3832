import { conventionOf } from '../../conventions/branch/convention.js';
import type { BranchConfig } from '../../conventions/branch/settings.js';
import { toViolation } from '../../conventions/fault.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Violation } from '../../core/finding.js';
import type { Grading } from '../../core/grade.js';
import { isOn } from '../../core/grade.js';
import { inspectBranch } from './inspect.js';
import { suggestBranch } from './suggest.js';

const RENAMING =
  'Renaming a branch closes its pull request, so open a new one from the new name, or ask a maintainer to set rules: { branch: warning }.';

export function checkBranch(
  name: string,
  config: BranchConfig & TitleConfig & Grading,
): Violation[] {
  const convention = conventionOf(config);
  const faults = inspectBranch(name, convention).filter(({ rule }) => isOn(rule, config));
  if (faults.length === 0) return [];
  const suggestion = suggestBranch(name, convention, config);
  return faults.map((fault) =>
    toViolation(
      name,
      { ...fault, fix: `${fault.fix} ${RENAMING}` },
      suggestion === name ? undefined : suggestion,
    ),
  );
}
