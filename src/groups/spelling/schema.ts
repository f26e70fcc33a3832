import * as z from 'zod/mini';
import { key, list, type Section, text } from '../../core/schema.js';
import type { SpellingSettings } from './settings.js';

export const spellingSchema = z.strictObject({
  'allow-words': key(
    'Words and identifiers that are right as they are, in any letter case.',
    list(text),
  ),
  'allow-paths': key('Globs of files whose spelling is not checked.', list(text)),
}) satisfies Section<SpellingSettings>;
