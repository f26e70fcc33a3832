import type { Rules } from '../../gate/finding.js';

export const policyRules = {} as const satisfies Rules;
