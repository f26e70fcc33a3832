import type { Rules } from '../../core/finding.js';

export const stacksRules = {
  'lint/command': { level: 'error', summary: "The repository's linters must pass." },
  'format/command': { level: 'error', summary: "The repository's format checks must pass." },
  'spelling/command': { level: 'error', summary: "The repository's spellchecker must pass." },
  'run/missing-tool': {
    level: 'error',
    summary: 'The tools that a check needs must be installed.',
  },
  'run/timeout': { level: 'error', summary: 'A command must finish within its time limit.' },
  'run/modified-files': { level: 'error', summary: 'A check must not change tracked files.' },
  'run/no-check-mode': {
    level: 'warning',
    summary: 'A lint or format task needs a form that only checks.',
  },
  'run/dropped-check': {
    level: 'warning',
    summary: 'A change should not switch off a check that would have judged it.',
  },
} as const satisfies Rules;
