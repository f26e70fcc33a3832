/** An unbroken stretch of the characters that tokens are made of. */
export interface Run {
  readonly start: number;
  readonly text: string;
}

/** No vendor's token, JWT or encoded secret is shorter. */
const SHORTEST = 16;

const IN_TOKEN = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w+/.=~:$%?@-]/.test(String.fromCharCode(code))),
);

function inToken(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code < 128 && IN_TOKEN[code] === 1;
}

/**
 * The runs that are long enough to hold a secret: about a sixth of ordinary code. Each window is
 * read from its far end, so that one space skips all of it and most characters are never read.
 */
export function longRuns(text: string): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start + SHORTEST <= text.length; ) {
    let index = start + SHORTEST - 1;
    while (index >= start && inToken(text, index)) index--;
    if (index < start) {
      index = start + SHORTEST;
      while (index < text.length && inToken(text, index)) index++;
      runs.push({ start, text: text.slice(start, index) });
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
      keyword.lastIndex = from;
      const hit = keyword.exec(run.text);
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

/** What the sticky `pattern` matches at `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}
