import type { Region } from './markers.js';
import { mask, type Range, spansOf } from './spans.js';
import { isEmptyReference } from './template/placeholders.js';

/** `furniture` is never an answer: front matter, rules, link definitions and lone HTML tags. */
type Kind = 'heading' | 'comment' | 'text' | 'task' | 'table' | 'code' | 'furniture' | 'region';

/** Whole lines of the body, without the last line ending. */
export interface Block extends Range {
  readonly kind: Kind;
  /** What shows, trimmed: a heading's words, a line without its comments. For a comment, its text. */
  readonly text: string;
  /** For a heading: 1 to 6, or `LABEL_LEVEL` for a bold line or a label. */
  readonly level?: number;
  readonly region?: Region;
}

export const LABEL_LEVEL = 7;
export const FRONT_MATTER =
  /^---[ \t]*\r?\n(?:[\w-]+:.*\r?\n|[ \t-].*\r?\n|\r?\n){1,20}?---[ \t]*(?=\r?\n|$)/;

const LIST_ITEM = /^(?:[-*+]|\d+[.)])(?:\s|$)/;
const TASK = /^(?:(?:[-*+]|\d+[.)])\s+)?\[[ xX]?\](?:\s|$)/;
const FURNITURE =
  /^(?:(?:[-*_] *){3,}|\[[^\]]+\]: *\S.*|(?:<\/?(?:details|div|p|br|hr)\b[^<>]*>\s*)+)$/;
/** `**Why:**`, perhaps after a bullet or an emoji, and perhaps before an aside in brackets. */
const BOLD_LINE =
  /^(?:[-*] |\d\. |[^\w\s*]{1,4} )?(?:\*\*|__|<b>|<strong>)((?:(?!\*\*|__).)+?)(?:\*\*|__|<\/b>|<\/strong>)[:：]? ?(?:[*_]?\(.*\)[*_]?)?[:：?]?$/;
const SUMMARY_TAG = /^(?:<details[^>]*>\s*)?<summary>(.*)<\/summary>$/;
/** Up to three words and a colon. */
const PLAIN_LABEL = /^(\p{L}+(?: \p{L}+){0,2}) ?[:：]$/u;
const LONGEST_HEADING = 300;

function headingOf(line: string): Pick<Block, 'text' | 'level'> | undefined {
  if (line.length > LONGEST_HEADING) return undefined;
  const atx = /^(#{1,6})\s+(.*?)(?:\s+#+)?$/.exec(line);
  if (atx) return { level: atx[1]?.length, text: atx[2] ?? '' };
  const html = /^<h([1-6])\b[^>]*>(.*)<\/h\1>$/i.exec(line);
  if (html) return { level: Number(html[1]), text: html[2] ?? '' };
  const label = BOLD_LINE.exec(line) ?? SUMMARY_TAG.exec(line) ?? PLAIN_LABEL.exec(line);
  // A whole sentence in bold is a notice.
  return label && !/[.!]$/.test(label[1] ?? '')
    ? { level: LABEL_LEVEL, text: label[1] ?? '' }
    : undefined;
}

function classify(line: string): Pick<Block, 'kind' | 'text' | 'level'> {
  if (TASK.test(line)) return { kind: 'task', text: line };
  if (FURNITURE.test(line)) return { kind: 'furniture', text: line };
  if (line.startsWith('|')) return { kind: 'table', text: line };
  const heading =
    isEmptyReference(line, false) || /^\W*replace this/i.test(line) ? undefined : headingOf(line);
  return heading ? { kind: 'heading', ...heading } : { kind: 'text', text: line };
}

/** Joins a line to the block on the line above it, where Markdown would. */
function joined(above: Block, line: Block, indented: boolean): Block | undefined {
  const { end } = line;
  if (above.kind === 'text' && /^(?:={3,}|-{3,})$/.test(line.text)) {
    if (above.text.includes('\n') || LIST_ITEM.test(above.text)) return undefined;
    return { ...above, end, kind: 'heading', level: line.text.startsWith('=') ? 1 : 2 };
  }
  const standsAlone = (block: Block): boolean => isEmptyReference(block.text, true);
  const continues =
    above.kind === 'task'
      ? indented && line.kind !== 'task' && line.kind !== 'code'
      : above.kind === 'text' && line.kind === 'text' && !LIST_ITEM.test(line.text);
  if (!continues || standsAlone(above) || standsAlone(line)) return undefined;
  return { ...above, end, text: `${above.text}\n${line.text}` };
}

/** Ranges that span lines and are read as one. */
function wholeBlocks(body: string, regions: readonly Region[]): Block[] {
  const front = FRONT_MATTER.exec(body)?.[0];
  const fences = spansOf(body).filter(({ kind }) => kind === 'fence');
  const blocks: Block[] = [
    ...(front?.includes(':')
      ? [{ kind: 'furniture', start: 0, end: front.length, text: '' } as const]
      : []),
    ...regions
      .filter(({ intact, attributes }) => intact && attributes.inline === undefined)
      .map(
        (region) =>
          ({
            kind: 'region',
            start: region.start,
            end: region.end,
            text: region.content.trim(),
            region,
          }) as const,
      ),
    ...fences.map(
      ({ start, end }) => ({ kind: 'code', start, end, text: body.slice(start, end) }) as const,
    ),
  ];
  let reached = 0;
  return blocks
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      const outermost = start >= reached;
      reached = Math.max(reached, end);
      return outermost;
    });
}

/** The body from top to bottom. An intact region is one block; an edited one is ordinary text. */
export function blocksOf(body: string, regions: readonly Region[]): Block[] {
  const whole = wholeBlocks(body, regions);
  const rest = mask(body, whole);
  const comments = spansOf(rest).filter(({ kind }) => kind === 'comment');
  // A comment of several lines belongs to the line on which it starts.
  let shown = '';
  for (const { start, end } of comments)
    shown += rest.slice(shown.length, start).padEnd(end - shown.length, '\0');
  shown += rest.slice(shown.length);

  const blocks: Block[] = [];
  for (const { 0: line, index: start } of shown.matchAll(/^[^\n]*[^\s]/gm)) {
    const end = start + line.length;
    const visible = line.replaceAll('\0', '').trim();
    if (visible === '') {
      const text = body
        .slice(start, end)
        .trim()
        .replace(/^<!--+|-+->$/g, '');
      if (!text.startsWith(' pr-ship:'))
        blocks.push({ kind: 'comment', start, end, text: text.trim() });
      continue;
    }
    const block = { ...classify(visible), start, end };
    const above = blocks.at(-1);
    const adjacent = above && /^[ \t\r]*\n$/.test(body.slice(above.end, start));
    const merged = adjacent ? joined(above, block, /^\s/.test(line)) : undefined;
    if (merged) blocks[blocks.length - 1] = merged;
    else blocks.push(block);
  }
  return [...blocks, ...whole].sort((a, b) => a.start - b.start);
}
