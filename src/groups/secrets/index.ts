import type { Group } from '../../core/group.js';
import { checkSecrets } from './check.js';
import { createRedactor } from './redactor.js';
import { chapters, rules } from './rules.js';
import type { SecretsConfig } from './settings.js';

interface SecretsGroup extends Group<SecretsConfig> {
  /** Makes the redactor of a run, which the scan teaches each value that it finds. */
  readonly createRedactor: typeof createRedactor;
}

export const secrets: SecretsGroup = {
  names: ['secrets'],
  needs: 'files',
  rules,
  chapters,
  defaults: {
    secrets: {
      'allow-paths': [],
      'allow-values': [],
      'allow-fingerprints': [],
    },
  },
  schema: async () => (await import('./settings.js')).schema,
  run: async (context) => ({ violations: await checkSecrets(context) }),
  createRedactor,
};
