/** The words of prose, camelCase, snake_case and SCREAMING_CASE alike. */
export const WORD = /[A-Z][a-z]{2,}|[a-z]{3,}|[A-Z]{3,}(?![a-z])/g;

/** How often each word is used, by its lower case. */
export type Counts = ReadonlyMap<string, number>;

export function countWords(text: string): Counts {
  const counts = new Map<string, number>();
  for (const word of text.match(WORD) ?? []) {
    const lower = word.toLowerCase();
    counts.set(lower, (counts.get(lower) ?? 0) + 1);
  }
  return counts;
}
