import { once } from '../../support/once.js';

/** An unbroken stretch of the characters that tokens are made of. */
export interface Run {
  readonly start: number;
  readonly text: string;
}

/** No vendor's token, JWT or encoded secret is shorter. */
const SHORTEST = 16;

/** A run without a digit or four capitals is a name or a path: a random one has more. */
const RANDOM_ENOUGH = 4;
const OUTSIDE = -1;

function weightOf(character: string): number {
  if (/\d/.test(character)) return RANDOM_ENOUGH;
  if (/[A-Z]/.test(character)) return 1;
  return /[a-z_+/.=~:$%?@\\-]/.test(character) ? 0 : OUTSIDE;
}

/** By UTF-16 code unit. Covering them all spares the loop below a test for each character. */
const weightTable = once(() => {
  const weights = new Int8Array(0x10000).fill(OUTSIDE);
  for (let code = 0; code < 128; code++) weights[code] = weightOf(String.fromCharCode(code));
  return weights;
});

/**
 * The runs that could hold a secret: a few percent of ordinary code. Each window is read from its
 * far end, so that one space skips all of it and most characters are never read.
 */
export function longRuns(text: string): Run[] {
  const weights = weightTable();
  const runs: Run[] = [];
  for (let start = 0; start + SHORTEST <= text.length; ) {
    let index = start + SHORTEST - 1;
    while (index >= start && weights[text.charCodeAt(index)] !== OUTSIDE) index--;
    if (index < start) {
      let weight = 0;
      for (index = start; index < text.length; index++) {
        const more = weights[text.charCodeAt(index)] ?? OUTSIDE;
        if (more === OUTSIDE) break;
        weight += more;
      }
      if (weight >= RANDOM_ENOUGH) runs.push({ start, text: text.slice(start, index) });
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

/** What a sticky `pattern` matches at `index`, or a global one from there on. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}
