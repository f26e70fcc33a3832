import type { Violation } from '../../core/finding.js';
import { groupBy } from '../../support/group-by.js';
import { count, listOf } from '../../support/words.js';

/** For each rule and grade, so that a flood of one kind hides no other. */
const MOST_LISTED = 50;

/** The files take turns, so that one full of keys does not crowd out the one key of another. */
function overflowOf(alike: readonly Violation[]): Violation[] {
  return [...groupBy(alike, ({ path }) => path).values()]
    .flatMap((own) => own.map((violation, turn) => ({ violation, turn })))
    .sort((a, b) => a.turn - b.turn)
    .slice(MOST_LISTED)
    .map(({ violation }) => violation);
}

function standIn(rest: readonly Violation[]): Violation[] {
  const [first] = rest;
  if (!first) return [];
  const { rule, atMost, path, line, commit } = first;
  const paths = [...new Set(rest.flatMap((violation) => violation.path ?? []))];
  const where = paths.length > 0 ? `, in ${listOf(paths, 3)}` : '';
  const message = `Not listed: ${count(rest.length, 'more finding')} of this rule${where}.`;
  const fix =
    'Deal with them as with those listed, and check again. For a file of made-up values, add it to `secrets.allow-paths` on the base branch.';
  return [{ rule, atMost, message, fix, path, line, commit, count: rest.length }];
}

/** A list of bearable length, with one more violation for each kind that it leaves out. */
export function capped(violations: readonly Violation[]): Violation[] {
  const kinds = groupBy(violations, ({ rule, atMost }) => `${rule} ${atMost}`);
  const overflows = [...kinds.values()].map(overflowOf).filter((rest) => rest.length > 1);
  const unlisted = new Set(overflows.flat());
  return [...violations.filter((one) => !unlisted.has(one)), ...overflows.flatMap(standIn)];
}
