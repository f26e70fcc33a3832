/** A listed misspelling with what stands beside it on its line. */
export interface Sighting {
  readonly word: string;
  readonly corrections: readonly string[];
  readonly before: string;
  readonly after: string;
}

export function isDoubtful({ word, before, after }: Sighting): boolean {
  const token = `${before.split(/\s/).at(-1)}${word}${after.split(/\s/, 1)[0]}`;
  return word.length < 5 || /:\/\/|[\w+/=]{40}/.test(token);
}
