import type { Rules } from '../../gate/finding.js';

export const titleRules = {} as const satisfies Rules;
