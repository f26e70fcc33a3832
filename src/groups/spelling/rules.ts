import type { Rules } from '../../core/finding.js';

export const spellingRules = {
  'spelling/typo': {
    level: 'warning',
    summary: 'Added lines, the title and commit subjects should hold no known misspelling.',
  },
  'spelling/word-list': {
    level: 'notice',
    summary: 'The cspell, typos or codespell config that lists allowed words should be readable.',
  },
} as const satisfies Rules;
