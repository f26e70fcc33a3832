export interface SpellingSettings {
  /** Words and whole identifiers that are right as they are, in any letter case. */
  readonly words: readonly string[];
  /** Globs of files that are not checked. */
  readonly 'ignore-paths': readonly string[];
}

export const spellingDefaults: SpellingSettings = { words: [], 'ignore-paths': [] };
