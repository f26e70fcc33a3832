import type { Rules } from '../gate/finding.js';

export const secretsRules = {} as const satisfies Rules;
