import type { Rules } from '../gate/finding.js';

export const spellingRules = {} as const satisfies Rules;
