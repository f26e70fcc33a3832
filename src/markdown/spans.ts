// Finds the stretches of Markdown in which nothing means what it seems to: code and comments.
// markdown-it gives no positions within a block, so there they are looked for here.

import { memoize } from '../support/once.js';
import { type Node, nodesOf, type Range, REMEMBERED_TEXTS } from './structure.js';

interface Span extends Range {
  readonly kind: 'code' | 'comment';
  /** Never closed: it swallows the rest of the text. */
  readonly open?: boolean;
}

/** The code spans and comments in the text of one block, which starts at `offset`. */
export function inlineSpans(text: string, offset = 0, openers = /\\[\\`<]|`+|<!--/g): Span[] {
  const spans: Span[] = [];
  // What finds no end once finds none later, so the text is not searched again for it.
  const unclosed = new Set<string>();
  for (let match = openers.exec(text); match; match = openers.exec(text)) {
    const { 0: opener, index } = match;
    if (opener.startsWith('\\') || unclosed.has(opener)) continue;
    const kind = opener === '<!--' ? 'comment' : 'code';
    const closer =
      kind === 'comment' ? /-->/g : new RegExp(`(?<!\`)\`{${opener.length}}(?!\`)`, 'g');
    closer.lastIndex = index + (kind === 'comment' ? 2 : opener.length);
    if (closer.test(text)) {
      spans.push({ kind, start: offset + index, end: offset + closer.lastIndex });
      openers.lastIndex = closer.lastIndex;
    } else unclosed.add(opener);
  }
  return spans;
}

/** HTML has no code spans, and a comment that opens a line runs on past the end of the block. */
function commentsIn(text: string, from: number, end: number): Span[] {
  const closed = inlineSpans(text.slice(from, end), from, /<!--/g);
  const rest = closed.at(-1)?.end ?? from;
  const opening = /^[-+*>\d.) \t]*<!--/m.exec(text.slice(rest, end));
  if (!opening) return closed;
  const start = text.indexOf('<!--', rest + opening.index);
  const close = text.indexOf('-->', start);
  const open = close === -1;
  return [...closed, { kind: 'comment', start, end: open ? text.length : close + 3, open }];
}

function spansIn(text: string, { kind, end, open }: Node, start: number): Span[] {
  if (kind === 'code') return [{ kind, start, end, open }];
  if (kind === 'html') return commentsIn(text, start, end);
  if (kind === 'quote') return [];
  const stretches = text.slice(start, end).matchAll(kind === 'table' ? /[^\r\n]+/g : /.+/gs);
  return [...stretches].flatMap(({ 0: stretch, index }) => inlineSpans(stretch, start + index));
}

export const spansOf = memoize((text: string): readonly Span[] => {
  let reached = 0;
  return nodesOf(text).flatMap((node) => {
    const spans = node.end > reached ? spansIn(text, node, Math.max(node.start, reached)) : [];
    reached = spans.at(-1)?.end ?? reached;
    return spans;
  });
}, REMEMBERED_TEXTS);

export function commentsOf(text: string): Span[] {
  return spansOf(text).filter(({ kind }) => kind === 'comment');
}

/** The text with each of the ranges, which are in order and may overlap, put through `replace`. */
export function replaceRanges(
  text: string,
  ranges: readonly Range[],
  replace: (old: string) => string,
): string {
  let result = '';
  let position = 0;
  for (const { start, end } of ranges) {
    result += text.slice(position, start) + replace(text.slice(Math.max(position, start), end));
    position = Math.max(position, end);
  }
  return result + text.slice(position);
}

/** What GitHub reads for references: the text outside code and comments. Offsets stay valid. */
export function proseOf(text: string): string {
  return replaceRanges(text, spansOf(text), (span) => span.replace(/[^\r\n]/g, '\0'));
}

export function withoutComments(text: string): string {
  const lines = commentsOf(text).map(({ start, end }) => ({
    start,
    end: text[end] === '\n' ? end + 1 : end,
  }));
  return replaceRanges(text, lines, () => '');
}

/** A body as GitHub shows it: without comments, or the gaps that they leave. */
export function visibleText(text: string): string {
  return withoutComments(text)
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
