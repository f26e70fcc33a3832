import type { Rules } from '../../core/finding.js';

export const secretsRules = {
  'secrets/token': { level: 'error', summary: "No commit may add a vendor's key or token." },
  'secrets/private-key': { level: 'error', summary: 'No commit may add a private key.' },
  'secrets/jwt': { level: 'error', summary: 'No commit may add a signed JSON Web Token.' },
  'secrets/connection-string': {
    level: 'error',
    summary: 'A URL or connection string may not hold a password.',
  },
  'secrets/generic': {
    level: 'error',
    summary: 'A secret-like name may not be given a random-looking value.',
  },
  'secrets/custom': {
    level: 'error',
    summary: "No commit may add what a rule in the repository's .gitleaks.toml matches.",
  },
  'secrets/file': {
    level: 'error',
    summary: 'No commit may add an environment, key or credentials file.',
  },
  'secrets/allowed': {
    level: 'notice',
    summary: 'A secret that a comment marks as a false alarm is shown to reviewers.',
  },
  'secrets/unscanned': {
    level: 'warning',
    summary: 'A file that could not be scanned for secrets is listed.',
  },
} as const satisfies Rules;
