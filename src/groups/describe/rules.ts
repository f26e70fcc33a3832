import type { Rules } from '../../core/finding.js';

export const describeRules = {
  'describe/incomplete': {
    level: 'notice',
    summary: 'Something that belongs in the description could not be read or did not fit.',
  },
} as const satisfies Rules;
