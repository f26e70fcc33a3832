import type { Rules } from '../gate/finding.js';

export const shipRules = {} as const satisfies Rules;
