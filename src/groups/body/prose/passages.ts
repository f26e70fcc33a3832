// A body as the lines that a reader sees, with what is not prose blanked out.

import MarkdownIt, { type Token } from 'markdown-it';
import { commentsOf, replaceRanges } from '../../../markdown/spans.js';
import { type Node, nodesOf } from '../../../markdown/structure.js';

export interface Line {
  /** The words as they are rendered. */
  readonly shown: string;
  /** The same length, with `EXEMPT` for each character that no rule may judge. */
  readonly prose: string;
  /** It ends in a bare line break, not in a `<br>`, a backslash or two spaces. */
  readonly soft: boolean;
}

/** A paragraph, a heading, a table cell or a block of HTML. */
export interface Passage {
  readonly kind: 'paragraph' | 'item' | 'heading' | 'cell' | 'html';
  /** For a heading: 1 to 6. */
  readonly level?: number;
  /** Where it starts in the body. */
  readonly start: number;
  readonly lines: readonly Line[];
}

export const EXEMPT = '\ufffc';

export function blanked(text: string): string {
  return EXEMPT.repeat(text.length);
}

const parser = new MarkdownIt({ html: true });

/** HTML that holds code or someone else's words. */
const EXEMPTING_TAG = /^<(\/?)(?:blockquote|q|cite|pre|code|tt|kbd|samp|a)(?=[\s>])/i;
const BOX = /^\[[ xX]\]\s+/;
const ALERT = /^[ \t]*>[ \t]*\[!(?:note|tip|important|warning|caution)\]/i;
const STARTS_ITEM = /^[ \t>]*(?:[-*+]|\d+[.)])\s/;

/** HTML may open in one block and close in a later one, so one reader serves a whole body. */
class InlineReader {
  private openTags = 0;

  read(markdown: string): Line[] {
    const lines: Line[] = [];
    let [shown, prose, inLink] = ['', '', false];
    const endLine = (soft: boolean): void => {
      const [start, end] = [shown.length - shown.trimStart().length, shown.trimEnd().length];
      if (end > 0) lines.push({ shown: shown.trim(), prose: prose.slice(start, end), soft });
      [shown, prose] = ['', ''];
    };
    for (const { type, content } of this.tokensOf(markdown)) {
      if (type === 'softbreak' || type === 'hardbreak') endLine(type === 'softbreak');
      else if (type === 'html_inline' && /^<br\b/i.test(content)) endLine(false);
      else if (type === 'html_inline') this.follow(content);
      // A link's words are mostly the title of what it leads to.
      else if (type.startsWith('link_')) inLink = type === 'link_open';
      else if (type === 'text' || type === 'code_inline') {
        shown += content;
        prose += type === 'text' && !inLink && this.openTags === 0 ? content : blanked(content);
      }
    }
    endLine(false);
    return lines;
  }

  private tokensOf(markdown: string): Token[] {
    return parser.parseInline(markdown, {})[0]?.children ?? [];
  }

  private follow(tag: string): void {
    const [, slash] = EXEMPTING_TAG.exec(tag) ?? [];
    if (slash !== undefined) this.openTags = Math.max(0, this.openTags + (slash ? -1 : 1));
  }
}

/** GitHub splits a row at each unescaped bar, in code too. */
function cellsOf(table: string): string[] {
  const [header = '', , ...rows] = table.split(/\r\n?|\n/);
  return [header, ...rows].flatMap((row) => row.split(/(?<!\\)\|/)).filter((cell) => cell.trim());
}

function passagesIn(
  node: Node,
  body: string,
  uncommented: string,
  reader: InlineReader,
): Passage[] {
  const { kind, start, end, content, level } = node;
  if (kind === 'heading') return [{ kind, level, start, lines: reader.read(content) }];
  if (kind === 'paragraph') {
    const isItem = STARTS_ITEM.test(body.slice(start, end));
    return [{ kind: isItem ? 'item' : kind, start, lines: reader.read(content.replace(BOX, '')) }];
  }
  const source = uncommented.slice(start, end);
  if (kind === 'table')
    return cellsOf(source).map((cell) => ({ kind: 'cell', start, lines: reader.read(cell) }));
  if (kind !== 'html') return [];
  const [, digit] = /^\s*<h([1-6])[\s>]/i.exec(source) ?? [];
  const lines = reader.read(source.replace(/[ \t]+/g, ' '));
  if (digit === undefined) return [{ kind, start, lines }];
  const heading = {
    kind: 'heading',
    level: Number(digit),
    start,
    lines: lines.slice(0, 1),
  } as const;
  return [heading, { kind, start, lines: lines.slice(1) }];
}

/** All but code blocks, comments and block quotes. An alert only looks like a quote in the source. */
export function passagesOf(body: string): Passage[] {
  const comments = commentsOf(body);
  const uncommented = replaceRanges(body, comments, ({ length }) => ' '.repeat(length));
  const reader = new InlineReader();
  let quotedUntil = 0;
  return nodesOf(body)
    .flatMap((node) => {
      const { kind, start, end } = node;
      if (start < quotedUntil || uncommented.slice(start, end).trim() === '') return [];
      if (kind === 'quote' && !ALERT.test(body.slice(start, end))) quotedUntil = end;
      return passagesIn(node, body, uncommented, reader);
    })
    .filter(({ lines }) => lines.length > 0);
}
