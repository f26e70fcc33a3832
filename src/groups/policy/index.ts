import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Group } from '../../core/group.js';
import { checkPolicy } from './check.js';
import type { PolicyConfig } from './settings.js';

export const policy: Group<PolicyConfig, TitleConfig> = {
  names: ['policy'],
  needs: 'proposal',
  rules: {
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
  },
  defaults: { policy: { 'blocking-tags': [] } },
  schema: async () => (await import('./settings.js')).schema,
  run: async (context) => ({ violations: await checkPolicy(context) }),
};
