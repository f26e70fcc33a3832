import type { Rules } from '../gate/finding.js';

export const labelsRules = {} as const satisfies Rules;
