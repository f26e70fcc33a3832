import type { Rules } from '../gate/finding.js';

export const githubRules = {} as const satisfies Rules;
