import type { Context } from '../../core/context.js';
import { key, list, type Schema, section, text } from '../../core/schema.js';
export interface SpellingSettings {
  /** Words and whole identifiers that are right as they are, in any letter case. */
  readonly 'allow-words': readonly string[];
  /** Globs of files that are not checked. */
  readonly 'allow-paths': readonly string[];
}

export interface SpellingConfig {
  readonly spelling: SpellingSettings;
}

export type SpellingContext = Context<SpellingConfig>;

export const schema: Schema<SpellingConfig> = {
  spelling: section('The built-in spellchecker.', {
    'allow-words': key(
      'Words and identifiers that are right as they are, in any letter case.',
      list(text),
    ),
    'allow-paths': key('Globs of files whose spelling is not checked.', list(text)),
  }),
};
