export type SpellingSettings = Readonly<Record<never, never>>;

export const spellingDefaults: SpellingSettings = {};
