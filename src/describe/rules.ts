import type { Rules } from '../gate/finding.js';

export const describeRules = {} as const satisfies Rules;
