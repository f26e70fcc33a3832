/** What a sticky `pattern` matches at `index`, or a global one from there on. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** What stands between the separators, trimmed. Blank pieces are left out. */
export function piecesOf(text: string, separator: string | RegExp): string[] {
  return text.split(separator).flatMap((piece) => piece.trim() || []);
}

export function countLineBreaks(text: string, from = 0, to = text.length): number {
  let breaks = 0;
  for (let at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) {
    breaks++;
  }
  return breaks;
}

/** A slice keeps the whole block that it was cut from in memory; a copy does not. */
export function copyOf(text: string): string {
  return Buffer.from(text).toString();
}
