import type { Span } from '../scan/match.js';

const MARKER = /(?:pr-ship|gitleaks|betterleaks):allow/g;

/** Tells whether a marker stands on one of the lines that a span touches. Ask in text order. */
export function markedLines(text: string): (span: Span) => boolean {
  const lines: Span[] = [];
  for (const { index } of text.matchAll(MARKER)) {
    if (index < (lines.at(-1)?.end ?? 0)) continue;
    const end = text.indexOf('\n', index);
    lines.push({ start: text.lastIndexOf('\n', index) + 1, end: end < 0 ? text.length : end });
  }
  let next = 0;
  return ({ start, end }) => {
    while ((lines[next]?.end ?? start) < start) next++;
    return (lines[next]?.start ?? end) < end;
  };
}

export function hasMarker(text: string): boolean {
  return text.search(MARKER) >= 0;
}
