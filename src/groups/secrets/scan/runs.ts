import { once } from '../../../support/once.js';
import { matchAt } from '../../../support/text.js';

/** An unbroken stretch of the characters that tokens are made of. */
export interface Run {
  readonly start: number;
  readonly text: string;
}

/** No vendor's token, JWT or encoded secret is shorter. */
const SHORTEST = 16;

const OUTSIDE = 0;
const CAPITAL = 1;
const DIGIT = 2;
const JOINER = 4;
const OTHER = 8;

function classOf(character: string): number {
  if (/[A-Z]/.test(character)) return CAPITAL;
  if (/\d/.test(character)) return DIGIT;
  if (/[_-]/.test(character)) return JOINER;
  return /[a-z+/.=~:$%?@!\\]/.test(character) ? OTHER : OUTSIDE;
}

const classTable = once(() =>
  Uint8Array.from({ length: 256 }, (_, code) => classOf(String.fromCharCode(code))),
);

/**
 * Measures the run at `start`. A random one has a digit, or else four capitals and something that
 * camelCase lacks: two in a row, or a `_` or `-`.
 */
function measureRun(bytes: Uint8Array, start: number, classes: Uint8Array) {
  let seen = 0;
  let doubled = 0;
  let capitals = 0;
  let end = start;
  for (let previous = 0; end < bytes.length; end++) {
    const current = classes[bytes[end] ?? 0] ?? OUTSIDE;
    if (current === OUTSIDE) break;
    seen |= current;
    doubled |= current & previous;
    capitals += current & CAPITAL;
    previous = current;
  }
  const unlikeName = capitals >= 4 && (doubled & CAPITAL) + (seen & JOINER) > 0;
  return { end, random: (seen & DIGIT) > 0 || unlikeName };
}

/**
 * The runs that could hold a secret: a few percent of ordinary code. Each window is read from its
 * far end, so that one space skips all of it and most characters are never read.
 */
export function longRuns(text: string): Run[] {
  const classes = classTable();
  // Bytes are read faster than a string. A character that loses its high byte can only add to a run.
  const bytes = Buffer.from(text, 'latin1');
  const runs: Run[] = [];
  for (let start = 0; start + SHORTEST <= bytes.length; ) {
    let index = start + SHORTEST - 1;
    while (index >= start && classes[bytes[index] ?? 0] !== OUTSIDE) index--;
    if (index < start) {
      const { end, random } = measureRun(bytes, start, classes);
      if (random) runs.push({ start, text: text.slice(start, end) });
      index = end;
    }
    start = index + 1;
  }
  return runs;
}

/**
 * Offers `read` each place where the global pattern `keyword` matches inside a run, as an index
 * into the whole text. The search goes on after whatever `read` finds there.
 */
export function findInRuns<Found extends { readonly end: number }>(
  runs: readonly Run[],
  keyword: RegExp,
  read: (index: number, keyword: string) => Found | undefined,
): Found[] {
  const found: Found[] = [];
  let covered = 0;
  for (const run of runs) {
    for (let from = Math.max(0, covered - run.start); from < run.text.length; ) {
      const hit = matchAt(keyword, run.text, from);
      if (!hit) break;
      const item = read(run.start + hit.index, hit[0]);
      if (item) {
        found.push(item);
        covered = item.end;
      }
      from = Math.max(hit.index + 1, covered - run.start);
    }
  }
  return found;
}
