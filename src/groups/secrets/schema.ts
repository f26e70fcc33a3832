import * as z from 'zod/mini';
import { key, list, pattern, type Section, text } from '../../core/schema.js';
import type { SecretsSettings } from './settings.js';

const fingerprint = z
  .string()
  .check(
    z.regex(/^v1-[\da-f]{16}$/, 'expected a fingerprint from a finding: v1- and 16 hex digits'),
  );

export const secretsSchema = z.strictObject({
  'allow-paths': key('Globs of files that are not scanned for secrets.', list(text)),
  'allow-values': key('Regular expressions for values that are not secrets.', list(pattern)),
  'allow-fingerprints': key('Fingerprints of findings that are false alarms.', list(fingerprint)),
}) satisfies Section<SecretsSettings>;
