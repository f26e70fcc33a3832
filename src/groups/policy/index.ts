import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Group } from '../../core/group.js';
import { error, optIn, warning } from '../../core/rule.js';
import { checkPolicy } from './check.js';
import type { PolicyConfig } from './settings.js';

export const policy: Group<PolicyConfig, TitleConfig> = {
  names: ['policy'],
  needs: 'proposal',
  rules: {
    'policy/conflict-markers': error('No merge conflict is left unresolved.'),
    'policy/blocking-tag': error('The title, body and labels hold none of policy.blocking-tags.'),
    'policy/description-file': warning(
      "A draft of the pull request's description is not committed.",
    ),
    'policy/merged-before': warning(
      'The branch holds no commits that an earlier pull request merged.',
    ),
    'policy/test-evidence': optIn(
      'New tests and probe scripts come with evidence that they were run.',
    ),
    'policy/unresolved-threads': optIn('Every review thread is resolved.'),
    'policy/behind-base': optIn('The branch holds the tip of its base.'),
    'policy/mixed-work': optIn('A pull request does one thing.'),
  },
  defaults: { policy: { 'blocking-tags': [] } },
  schema: async () => (await import('./settings.js')).schema,
  run: async (context) => ({ violations: await checkPolicy(context) }),
};
