import type { Rules } from '../../core/finding.js';

export const labelsRules = {
  'labels/labeler': {
    level: 'warning',
    summary: '.github/labeler.yml should be readable and do what it seems to say.',
  },
  'labels/missing': {
    level: 'notice',
    summary: 'A label that the config names should exist in the repository.',
  },
  'labels/history': {
    level: 'notice',
    summary: 'A label is removed or put back only when the history shows who last changed it.',
  },
} as const satisfies Rules;
