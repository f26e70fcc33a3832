// Finds the stretches of Markdown in which nothing means what it seems to: code and comments.
// It works on offsets into the untouched text, so that edits can leave every other byte alone.

export interface Range {
  readonly start: number;
  readonly end: number;
}

interface Span extends Range {
  readonly kind: 'fence' | 'code' | 'comment';
  /** Never closed: it swallows the rest of the text. */
  readonly open?: boolean;
}

const OPENER = /(?<![^\n])([ \t]*)(`{3,}(?=[^`\n]*(?:\n|$))|~{3,})|\\[\\`<]|`+|<!--/g;

export function spansOf(text: string): Span[] {
  const spans: Span[] = [];
  const opener = new RegExp(OPENER);
  const comment = commentReader(text);
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const [token, indent = '', fence] = match;
    let span: Span | undefined;
    if (fence) span = fenceAt(text, match.index + indent.length, fence);
    else if (token === '<!--') span = comment(match.index);
    else if (token.startsWith('`')) span = codeAt(text, match.index, token);
    if (!span) continue;
    spans.push(span);
    opener.lastIndex = span.end;
  }
  return spans;
}

function fenceAt(text: string, start: number, fence: string): Span {
  const closer = new RegExp(`\\n[ \\t]*${fence}${fence[0]}*(?=[ \\t]*(?:\\r?\\n|$))`, 'g');
  closer.lastIndex = start;
  return closer.test(text)
    ? { kind: 'fence', start, end: closer.lastIndex }
    : { kind: 'fence', start, end: text.length, open: true };
}

function codeAt(text: string, start: number, ticks: string): Span | undefined {
  const next = /`+|\n/g;
  next.lastIndex = start + ticks.length;
  for (let run = next.exec(text); run && run[0] !== '\n'; run = next.exec(text)) {
    if (run[0] === ticks) return { kind: 'code', start, end: next.lastIndex };
  }
  return undefined;
}

/** The next match at or after a position. Positions only grow, so the text is read once. */
function seeker(text: string, pattern: RegExp): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found >= from) return found;
    pattern.lastIndex = from;
    found = pattern.exec(text)?.index ?? Number.POSITIVE_INFINITY;
    return found;
  };
}

/** A comment that opens a line runs until it is closed; any other must close in its paragraph. */
function commentReader(text: string): (start: number) => Span | undefined {
  const nextClose = seeker(text, /-->/g);
  const nextBreak = seeker(text, /\n[ \t\r]*(?:\n|<!--)/g);
  return (start) => {
    const close = nextClose(start + 2);
    const opensLine = /\n[ \t]*(?:[-*+>] +)?$/.test(
      `\n${text.slice(Math.max(0, start - 12), start)}`,
    );
    if (!opensLine && close >= nextBreak(start)) return undefined;
    return Number.isFinite(close)
      ? { kind: 'comment', start, end: close + 3 }
      : { kind: 'comment', start, end: text.length, open: true };
  };
}

/** The text with the ranges, which are in order, overwritten by `filler`. Offsets stay valid. */
export function mask(text: string, ranges: readonly Range[], filler = ' '): string {
  let masked = '';
  for (const { start, end } of ranges) {
    masked += text.slice(masked.length, start) + text.slice(start, end).replace(/[^\n]/g, filler);
  }
  return masked + text.slice(masked.length);
}

/** What GitHub reads for references: the text outside code and comments. */
export function proseOf(text: string): string {
  return mask(text, spansOf(text), '\0');
}
