/** A word with what stands beside it on its line, up to `REACH` on each side. */
export interface Occurrence {
  readonly word: string;
  readonly corrections: readonly string[];
  readonly before: string;
  readonly after: string;
}

/** Bounded, so that a word on a huge line costs no more than one on a short line. */
export const REACH = 160;

/** The end of `text` that follows its last `boundary`. */
export function tail(text: string, boundary: RegExp): string {
  return text.split(boundary).at(-1) ?? '';
}

export function head(text: string, boundary: RegExp): string {
  return text.split(boundary, 1)[0] ?? '';
}

/** A word of its own between other words, rather than a name in code. */
export function isProse({ before, after }: Occurrence): boolean {
  const follows = /[A-Za-z][,.:]? $/.test(before);
  const opens = /(?:^|^\s*(?:[-*#>]+|\/\/+) |["'`])$/.test(before.slice(-40));
  if (/^,? [A-Za-z]/.test(after)) return follows || opens;
  return /[A-Za-z] [A-Za-z]+ $/.test(before.slice(-40)) && /^[.!?]?(?:$|["'`]|\. )/.test(after);
}

export function occurrenceAt(
  text: string,
  index: number,
  word: string,
  corrections: readonly string[],
): Occurrence {
  const end = index + word.length;
  const before = tail(text.slice(Math.max(0, index - REACH), index), /\n/);
  return { word, corrections, before, after: head(text.slice(end, end + REACH), /\n/) };
}

export function identifierOf({ before, word, after }: Occurrence): string {
  return tail(before, /\W/) + word + head(after, /\W/);
}
