// Lines of any language, read as words and signs.

const TOKEN =
  /"(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*'|(?<![\w-])--[a-z][\w-]*|v?\d+(?:\.\w+)+(?:-\w[\w.]*)?|[\p{L}\p{M}\p{N}_$]+|[=!<>]=+|=>|->|&&|\|\||::|\S/gu;
const WORD = /\d+(?:\.\d+)+|[\p{L}\p{M}\p{N}_]+/gu;
const COMMENT = /^\s*(?:\/\/|\/\*|\*(?:\s|\/|$)|#(?:\s|$)|--\s|<!--|""")/;

export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A string, a version and a `--flag` are one token each. */
export function tokensOf(line: string): Token[] {
  return [...line.matchAll(TOKEN)].map(({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));
}

/** Names and numbers as they are typed, those inside strings too. */
export function codeWords(text: string): string[] {
  return text.match(WORD) ?? [];
}

export function isComment(line: string): boolean {
  return COMMENT.test(line);
}

/** From 0 to 1: how many of their words two lines share. */
export function likeness(a: readonly string[], b: readonly string[]): number {
  const shared = Math.min(
    a.filter((word) => b.includes(word)).length,
    b.filter((word) => a.includes(word)).length,
  );
  return (2 * shared) / (a.length + b.length || 1);
}
