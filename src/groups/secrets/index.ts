import type { Group } from '../../core/group.js';
import { checkSecrets } from './check.js';
import { learnRules } from './gitleaks/versions.js';
import { createRedactor } from './redactor.js';
import { chapters, rules } from './rules.js';
import type { SecretsConfig } from './settings.js';
import { studyUncommitted, teach } from './teach.js';

/** The redactor is this group's, but serves every run, whether or not the group is in it. */
interface SecretsGroup extends Group<SecretsConfig> {
  readonly createRedactor: typeof createRedactor;
  readonly learnRules: typeof learnRules;
  readonly teach: typeof teach;
  readonly studyUncommitted: typeof studyUncommitted;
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
  learnRules,
  teach,
  studyUncommitted,
};
