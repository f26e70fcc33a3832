import { configOf, type Layer } from '../../src/config/config.js';
import { checkTitle } from '../../src/conventions/title/check.js';
import { grade } from '../../src/core/grade.js';
import { checkBranch } from '../../src/groups/branch/check.js';

function judge(check: typeof checkTitle) {
  return (input: string, layer: Layer = {}) => {
    const config = configOf([layer]);
    const findings = grade(check(input, config), config);
    const errors = findings.filter(({ severity }) => severity === 'error');
    return {
      findings,
      errors,
      rules: findings.map(({ rule }) => rule),
      passes: errors.length === 0,
      suggestion: (errors[0] ?? findings[0])?.suggestion,
    };
  };
}

/** The graded findings for a title or a branch name, under some settings. */
export const judgeTitle = judge(checkTitle);
export const judgeBranch = judge(checkBranch);
