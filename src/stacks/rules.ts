import type { Rules } from '../gate/finding.js';

export const stacksRules = {} as const satisfies Rules;
