import * as z from 'zod/mini';
import type { Context } from '../../core/context.js';
import { globs, key, list, pattern, type SettingsOf, section } from '../../core/schema.js';

const fingerprint = z
  .string()
  .check(
    z.regex(/^v1-[\da-f]{16}$/, 'expected a fingerprint from a finding: v1- and 16 hex digits'),
  );

export const schema = {
  secrets: section('The secret scan.', {
    'allow-paths': key('Folders, or globs of files, in which secrets are not reported.', globs),
    'allow-values': key('Regular expressions for values that are not secrets.', list(pattern)),
    'allow-fingerprints': key('Fingerprints of findings that are false alarms.', list(fingerprint)),
  }),
};

export type SecretsConfig = SettingsOf<typeof schema>;
export type SecretsContext = Context<SecretsConfig>;
