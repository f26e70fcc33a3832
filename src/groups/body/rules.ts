import type { Rules } from '../../core/finding.js';

export const bodyRules = {
  'body/required-section': {
    level: 'error',
    summary: 'The sections listed in body.required must be filled.',
  },
  'body/linked-issue': {
    level: 'off',
    summary: 'The body must link an issue that exists and is open.',
  },
  'body/attribution': {
    level: 'off',
    summary: 'The body must not carry a footer that advertises a tool.',
  },
} as const satisfies Rules;
