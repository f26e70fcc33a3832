import type { Chapter, Rules } from '../../core/rule.js';

const REVOKE =
  'If it was ever pushed, revoke it and issue a new one. Unstage it or take it out of the commits, since deleting the line leaves it in the history, and read it from the environment or a secret store.';

export const chapters: readonly Chapter[] = [
  {
    names: ['secrets'],
    intro: [
      'The [scan](secrets.md) reads what each commit adds, the commit messages, and the title and body. To excuse a [false alarm](secrets.md#false-alarms), put `pr-ship:allow` in a comment on its line, or add its fingerprint to `secrets.allow-fingerprints` on the base branch.',
    ],
  },
];

export const rules: Rules = {
  'secrets/token': {
    level: 'error',
    summary: "No commit may add a key or token in a vendor's format.",
    remedy: REVOKE,
  },
  'secrets/private-key': {
    level: 'error',
    summary: 'No commit may add a private key.',
    details: 'Only one with real key material counts. In tests, fixtures and docs it is a warning.',
    remedy: REVOKE,
  },
  'secrets/jwt': {
    level: 'error',
    summary: 'No commit may add a signed JSON Web Token.',
    details: 'In tests, fixtures and docs it is a warning.',
    remedy: REVOKE,
  },
  'secrets/connection-string': {
    level: 'error',
    summary: 'A URL or connection string may not hold a password.',
    details: 'Local development passwords pass. In tests, fixtures and docs it is a warning.',
    remedy: REVOKE,
  },
  'secrets/generic': {
    level: 'error',
    summary: 'A secret-like name may not be given a random-looking value.',
    details: 'In tests, fixtures and docs it is a warning.',
    remedy: REVOKE,
  },
  'secrets/custom': {
    level: 'error',
    summary: "No commit may add what a rule in the base's `.gitleaks.toml` matches.",
    remedy: REVOKE,
  },
  'secrets/file': {
    level: 'error',
    summary: 'No commit may add a `.env`, private key, keystore or credentials file.',
    details: 'Examples such as `.env.example` pass. In tests, fixtures and docs it is a warning.',
    remedy:
      'If it was ever pushed, revoke whatever it holds. Unstage it or remove it from the commits, since deleting the file leaves it in the history, and add it to `.gitignore`.',
  },
  'secrets/allowed': {
    level: 'notice',
    summary: 'A secret that a comment marks as a false alarm is shown to reviewers.',
    details: 'The marks are `pr-ship:allow` and `gitleaks:allow`.',
    remedy: 'Reviewers: check that it is not a real secret. If it is, it must be revoked.',
  },
  'secrets/unscanned': {
    level: 'warning',
    summary: 'A file that could not be scanned for secrets is listed.',
    details: 'That is a binary or Git LFS file. Pictures, fonts and media share one notice.',
    remedy:
      'Check that it holds no secret. To stop listing such files, add a glob to `secrets.allow-paths`.',
  },
};
