import type { Context } from '../../core/context.js';
import { globs, key, list, type SettingsOf, section, text } from '../../core/schema.js';

export const schema = {
  spelling: section('The built-in spellchecker.', {
    'allow-words': key(
      'Words and identifiers that are right as they are, in any letter case.',
      list(text),
    ),
    'allow-paths': key('Globs of files whose spelling is not checked.', globs),
  }),
};

export type SpellingConfig = SettingsOf<typeof schema>;
export type SpellingSettings = SpellingConfig['spelling'];
export type SpellingContext = Context<SpellingConfig>;
