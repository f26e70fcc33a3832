import type { Rules } from '../core/finding.js';

export const shipRules = {
  'run/conflict': { level: 'warning', summary: 'The branch should merge into its base cleanly.' },
  'run/person': {
    level: 'warning',
    summary: 'GitHub refused a reviewer or an assignee.',
  },
  'run/earlier-pull': {
    level: 'notice',
    summary: 'The branch had a pull request before, which is closed or merged.',
  },
  'run/no-drafts': {
    level: 'notice',
    summary: 'The repository has no drafts, so the pull request was opened ready for review.',
  },
  'run/approval': {
    level: 'notice',
    summary:
      "Other workflows wait for approval on a pull request that the workflow's token opened.",
  },
} as const satisfies Rules;
