import type { Rules } from '../../gate/finding.js';

export const branchRules = {} as const satisfies Rules;
