import type { Rules } from '../../gate/finding.js';

export const commitsRules = {} as const satisfies Rules;
