import type { Rules } from '../../core/finding.js';

export const githubRules = {
  'run/write-failed': {
    level: 'warning',
    summary: 'GitHub refused or failed a write to the pull request.',
  },
  'run/read-only': {
    level: 'notice',
    summary: 'The token of a fork or of Dependabot cannot write, so writes were skipped.',
  },
  'run/superseded': {
    level: 'notice',
    summary: 'The pull request changed during the run, so writes were left to the next one.',
  },
} as const satisfies Rules;
