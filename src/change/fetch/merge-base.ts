import { type Cut, readLinks } from './border.js';
import type { Scratch } from './scratch.js';

/**
 * The merge base is the boundary commit that no other one descends from, but the history between
 * them was not fetched. Two signs stand in for it: that commit is the newest, and no later merge of
 * the base has overtaken it. Gives `undefined` when they do not agree on one commit.
 */
export async function evidentMergeBase(scratch: Scratch, cut: Cut): Promise<string | undefined> {
  const { tip, borders, boundary } = cut;
  if (boundary.includes(tip)) return tip;
  if (boundary.length === 1) return boundary[0];

  const beforeMerges = borders.flatMap(({ parents: [first = '', ...merged] }) =>
    merged.some((sha) => boundary.includes(sha)) ? [first] : [],
  );
  const [candidates, overtaken] = await Promise.all([
    readLinks(scratch, boundary),
    beforeMerges.length > 0 ? readLinks(scratch, beforeMerges) : new Map(),
  ]);
  const newest = Math.max(...[...candidates.values()].map(({ date }) => date));
  const left = boundary.filter((id) => candidates.get(id)?.date === newest && !overtaken.has(id));
  return left.length === 1 ? left[0] : undefined;
}
