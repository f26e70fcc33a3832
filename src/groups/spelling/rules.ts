import type { Rules } from '../../core/rule.js';

export const rules: Rules = {
  'spelling/typo': {
    level: 'warning',
    summary: 'Added lines, the title and commit subjects should hold no known misspelling.',
    details:
      'This [built-in check](spelling.md) runs where the repository has no spellchecker of its own.',
    remedy:
      'Write the word that the finding suggests. If yours is right, add it to `spelling.allow-words`, or put `pr-ship:allow` in a comment on the line.',
  },
  'spelling/near-miss': {
    level: 'warning',
    summary:
      'A word should not look like a slip for one that the repository uses, a common one, or one that its sentence calls for.',
    details:
      'No list of misspellings has the word. That makes it a [guess](spelling.md#near-misses): it is never more than a warning, `pr-ship fix` leaves it alone, and it is off while `spelling/typo` is.',
    remedy:
      'Write the word that the finding suggests. If yours is right, leave it, or add it to `spelling.allow-words`.',
  },
  'spelling/word-list': {
    level: 'notice',
    summary: 'The cspell, typos or codespell config that lists allowed words should be readable.',
    details: 'When it cannot be read, the words that it allows may be reported.',
    remedy: 'Correct the file that the finding names.',
  },
};
