export interface SpellingSettings {
  /** Words and whole identifiers that are right as they are, in any letter case. */
  readonly 'allow-words': readonly string[];
  /** Globs of files that are not checked. */
  readonly 'allow-paths': readonly string[];
}

export const spellingDefaults: SpellingSettings = { 'allow-words': [], 'allow-paths': [] };
