import type { Group } from '../../core/group.js';
import { error, notice, warning } from '../../core/rule.js';
import { checkSecrets } from './check.js';
import { createRedactor } from './redactor.js';
import type { SecretsConfig } from './settings.js';

interface SecretsGroup extends Group<SecretsConfig> {
  /** Makes the redactor of a run, which the scan teaches each value that it finds. */
  readonly createRedactor: typeof createRedactor;
}

export const secrets: SecretsGroup = {
  names: ['secrets'],
  needs: 'files',
  rules: {
    'secrets/token': error("No commit may add a vendor's key or token."),
    'secrets/private-key': error('No commit may add a private key.'),
    'secrets/jwt': error('No commit may add a signed JSON Web Token.'),
    'secrets/connection-string': error('A URL or connection string may not hold a password.'),
    'secrets/generic': error('A secret-like name may not be given a random-looking value.'),
    'secrets/custom': error(
      "No commit may add what a rule in the repository's .gitleaks.toml matches.",
    ),
    'secrets/file': error('No commit may add an environment, key or credentials file.'),
    'secrets/allowed': notice(
      'A secret that a comment marks as a false alarm is shown to reviewers.',
    ),
    'secrets/unscanned': warning('A file that could not be scanned for secrets is listed.'),
  },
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
