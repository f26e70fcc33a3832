import { createHash } from 'node:crypto';

/** A text in which a peer's own tests expect it to find a secret. */
export interface Example {
  readonly rule: string;
  /** Given where the rule looks only at files of some name. */
  readonly path?: string;
  readonly text: string;
  /** Where the rule's pattern finds the secret in this text or a variant of it. */
  readonly locate: (text: string) => readonly [start: number, end: number] | undefined;
}

/** Whole numbers from 0 to below `limit`. */
export type Draw = (limit: number) => number;

export function seeded(seed: string): Draw {
  let count = 0;
  return (limit) =>
    createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() % limit;
}

export function shuffled<Item>(items: Iterable<Item>, draw: Draw): Item[] {
  return [...items]
    .map((item) => ({ item, order: draw(2 ** 32) }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item);
}
