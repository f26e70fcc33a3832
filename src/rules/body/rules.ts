import type { Rules } from '../../gate/finding.js';

export const bodyRules = {} as const satisfies Rules;
