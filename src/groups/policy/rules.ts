import type { Rules } from '../../core/finding.js';

export const policyRules = {
  'policy/conflict-markers': { level: 'error', summary: 'No merge conflict is left unresolved.' },
  'policy/blocking-tag': {
    level: 'error',
    summary: 'The title, body and labels hold none of policy.blocking-tags.',
  },
  'policy/description-file': {
    level: 'warning',
    summary: "A draft of the pull request's description is not committed.",
  },
  'policy/merged-before': {
    level: 'warning',
    summary: 'The branch holds no commits that an earlier pull request merged.',
  },
  'policy/test-evidence': {
    level: 'off',
    summary: 'New tests and probe scripts come with evidence that they were run.',
  },
  'policy/unresolved-threads': { level: 'off', summary: 'Every review thread is resolved.' },
  'policy/behind-base': { level: 'off', summary: 'The branch holds the tip of its base.' },
  'policy/mixed-work': { level: 'off', summary: 'A pull request does one thing.' },
} as const satisfies Rules;
