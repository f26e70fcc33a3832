import { createHash } from 'node:crypto';

/** Ordered by a hash, so that a sample does not depend on the order of the arguments. */
export function shuffled<T>(items: readonly T[], seed: string, idOf: (item: T) => string): T[] {
  const rank = (item: T): string =>
    createHash('sha256')
      .update(`${seed} ${idOf(item)}`)
      .digest('hex');
  return items
    .map((item) => ({ item, rank: rank(item) }))
    .sort((a, b) => a.rank.localeCompare(b.rank))
    .map(({ item }) => item);
}

/** The part of a line around a place in it, fit for one cell of a table. */
export function excerpt(text: string, index: number): string {
  const start = Math.max(0, index - 60);
  return text
    .slice(start, start + 130)
    .replace(/\s+/g, ' ')
    .trim();
}
