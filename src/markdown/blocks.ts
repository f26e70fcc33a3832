// A body as its author thinks of it: GitHub's blocks, with labels, tasks and our regions on top.

import type { Enclosure } from './markers.js';
import { commentsOf, inlineSpans, replaceRanges } from './spans.js';
import { type Node, nodesOf, type Range } from './structure.js';
import { isEmptyReference } from './template/placeholders.js';

/** `furniture` is never an answer: front matter, rules, link definitions and lone HTML tags. */
type Kind = 'heading' | 'comment' | 'text' | 'task' | 'table' | 'code' | 'furniture' | 'region';

/** Whole lines of the body, without the last line ending. */
export interface Block extends Range {
  readonly kind: Kind;
  /** What shows, trimmed: a heading's words, a line without its comments. For a comment or code, its text. */
  readonly text: string;
  /** For a heading: 1 to 6, or `LABEL_LEVEL` for a bold line or a label. */
  readonly level?: number;
  readonly region?: Enclosure;
}

export const LABEL_LEVEL = 7;
const FRONT_MATTER =
  /^---[ \t]*\r?\n(?:[\w-]+:.*\r?\n|[ \t-].*\r?\n|\r?\n){1,20}?---[ \t]*(?=\r?\n|$)/;

const TASK = /^(?:(?:[-*+]|\d+[.)])\s+)?\[[ xX]?\](?:\s|$)/;
const FOOTNOTE_OR_TAGS = /^(?:\[\^[^\]]+\]:.*|(?:<\/?(?:details|div|p|br|hr)\b[^<>]*>\s*)+)$/;
/** `**Why:**`, perhaps after a bullet or an emoji, and perhaps before an aside in brackets. */
const BOLD_LINE =
  /^(?:[-*] |\d\. |[^\w\s*]{1,4} )?(?:\*\*|__|<b>|<strong>)((?:(?!\*\*|__).)+?)(?:\*\*|__|<\/b>|<\/strong>)[:：]? ?(?:[*_]?\(.*\)[*_]?)?[:：?]?$/;
const SUMMARY_TAG = /^(?:<details[^>]*>\s*)?<summary>(.*)<\/summary>$/;
/** Up to three words and a colon. */
const PLAIN_LABEL = /^(\p{L}+(?: \p{L}+){0,2}) ?[:：]$/u;
const LONGEST_HEADING = 300;

export function frontMatterOf(text: string): string {
  const [front = ''] = FRONT_MATTER.exec(text) ?? [];
  return front.includes(':') ? front : '';
}

export function isEmptyBox(line: string): boolean {
  return /\[ ?\]/.test(TASK.exec(line.trim())?.[0] ?? '');
}

/** A heading in HTML, or a line that serves as one. */
function labelOf(line: string): Pick<Block, 'text' | 'level'> | undefined {
  const html = /^<h([1-6])\b[^>]*>(.*)<\/h\1>$/i.exec(line);
  if (html) return { level: Number(html[1]), text: html[2] ?? '' };
  const [, text] = BOLD_LINE.exec(line) ?? SUMMARY_TAG.exec(line) ?? PLAIN_LABEL.exec(line) ?? [];
  // A whole sentence in bold is a notice.
  return text === undefined || /[.!]$/.test(text) ? undefined : { level: LABEL_LEVEL, text };
}

/** A lone `#`, and prose of several lines above a rule or a bare bullet, are headings by accident. */
function isMeantAsHeading(body: string, { kind, content, start, end }: Node): boolean {
  return (
    kind === 'heading' && /^.+$/.test(content) && !/[\r\n] *-\s*$/.test(body.slice(start, end))
  );
}

/** One line, by what shows of it and the node that it stands in. A bare bullet stands in none. */
function classify(body: string, shown: string, start: number, node: Node | undefined): Block {
  const text = shown.replaceAll('\0', '').trim();
  const line = { start, end: start + shown.length, text };
  if (text === '') {
    const comment = body.slice(start, line.end).replace(/^\s*<!--+|(?<!-)-+->$/g, '');
    return { ...line, kind: 'comment', text: comment.trim() };
  }
  if (node?.kind === 'table') return { ...line, kind: 'table' };
  if (TASK.test(text)) return { ...line, kind: 'task' };
  const isRule = node?.kind === 'rule' || (node?.kind === 'heading' && /^[-=]{2,}$/.test(text));
  if (isRule || node?.kind === 'definition' || FOOTNOTE_OR_TAGS.test(text))
    return { ...line, kind: 'furniture' };
  if (text.length > LONGEST_HEADING) return { ...line, kind: 'text' };
  if (node && start === node.start && isMeantAsHeading(body, node)) {
    const { content, level } = node;
    const isUnderlined = /[\r\n]/.test(body.slice(start, node.end));
    const comments = inlineSpans(content).filter(({ kind }) => kind === 'comment');
    const words = replaceRanges(content, comments, () => '').trim();
    return { start, end: isUnderlined ? node.end : line.end, kind: 'heading', level, text: words };
  }
  const label =
    isEmptyReference(text, false) || /^\W*replace this/i.test(text) ? undefined : labelOf(text);
  return { ...line, kind: label ? 'heading' : 'text', ...label };
}

/** A task takes in the indented lines under it, and text the rest of its paragraph or quote. */
function continues(body: string, above: Block, line: Block, node: Node | undefined): boolean {
  if (!/^[ \t]*(?:\r\n?|\n)$/.test(body.slice(above.end, line.start))) return false;
  if ([above, line].some(({ text }) => isEmptyReference(text, true))) return false;
  if (line.kind === 'comment' || line.kind === 'task') return false;
  if (above.kind === 'task') return /\s/.test(body.charAt(line.start));
  const inOneNode = node !== undefined && node.start < above.end && line.text !== '-';
  return above.kind === 'text' && line.kind === 'text' && inOneNode;
}

/** In order, without those that start inside another. */
function outermost<T extends Range>(ranges: readonly T[]): T[] {
  let reached = 0;
  return ranges
    .toSorted((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

/** What spans lines and is read as one. */
function wholeBlocks(body: string, regions: readonly Enclosure[]): Block[] {
  const front = frontMatterOf(body);
  return outermost<Block>([
    ...(front ? [{ kind: 'furniture', start: 0, end: front.length, text: '' } as const] : []),
    ...regions
      .filter(({ intact, attributes }) => intact && attributes.inline === undefined)
      .map((region): Block => ({ ...region, kind: 'region', text: region.content.trim(), region })),
    ...outermost(nodesOf(body)).flatMap(({ kind, start, end, content }) =>
      kind === 'code' ? { kind, start, end, text: content.trim() } : [],
    ),
  ]);
}

/** The body from top to bottom. An intact region is one block; an edited one is ordinary text. */
export function blocksOf(body: string, regions: readonly Enclosure[]): Block[] {
  const whole = wholeBlocks(body, regions);
  // A comment of several lines belongs to the line on which it starts.
  const uncommented = replaceRanges(body, commentsOf(body), ({ length }) => '\0'.repeat(length));
  const shown = replaceRanges(uncommented, whole, ({ length }) => '\n'.repeat(length));
  const nodes = outermost(nodesOf(body));
  const blocks: Block[] = [];
  let next = 0;
  for (const { 0: line, index: start } of shown.matchAll(/(?<![^\r\n])[^\r\n]*\S/g)) {
    const above = blocks.at(-1);
    if (above && start < above.end) continue;
    while ((nodes[next]?.end ?? start) < start) next++;
    const node = (nodes[next]?.start ?? start) <= start ? nodes[next] : undefined;
    const block = classify(body, line, start, node);
    if (above && continues(body, above, block, node))
      blocks.splice(-1, 1, { ...above, end: block.end, text: `${above.text}\n${block.text}` });
    else if (block.kind !== 'comment' || !block.text.startsWith('pr-ship:')) blocks.push(block);
  }
  return [...blocks, ...whole].sort((a, b) => a.start - b.start);
}
