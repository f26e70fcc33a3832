// The one source of block structure: markdown-it's line maps, as offsets into the untouched text.

import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import { memoize } from '../support/once.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** By the names of markdown-it's tokens. Of a list, only what its items hold is wanted. */
const KINDS = {
  paragraph_open: 'paragraph',
  heading_open: 'heading',
  blockquote_open: 'quote',
  table_open: 'table',
  fence: 'code',
  code_block: 'code',
  html_block: 'html',
  hr: 'rule',
  reference_definition: 'definition',
} as const;

/** Whole lines, with any bullet or `>` before them and without the last line ending. */
export interface Node extends Range {
  readonly kind: (typeof KINDS)[keyof typeof KINDS];
  /** What stands in code or HTML, or the Markdown of a heading or paragraph without its marks. */
  readonly content: string;
  /** For a heading: 1 to 6. */
  readonly level?: number;
  /** Never closed: it would swallow whatever is added to the text. */
  readonly open: boolean;
}

const DEEPEST = 40;
const MOST_LAZY_LINES = 20_000;
/** A run reads each of a few drafts of the body many times. */
export const REMEMBERED_TEXTS = 16;

const parser = new MarkdownIt({ html: true });
parser.core.ruler.enableOnly(['normalize', 'block']);

/** Cells are not kept: short rows are padded, so that one body can hold millions of them. */
parser.block.State = class extends parser.block.State {
  private readonly cell = new this.Token('', '', 0);

  override push(type: string, tag: string, nesting: Token['nesting']): Token {
    const isCell = this.parentType === 'table' && tag !== 'table';
    return isCell ? this.cell : super.push(type, tag, nesting);
  }
};

/** At its own `maxNesting` the library drops the rest of the text. Short of that, a line is prose. */
function tooDeep(state: StateBlock, line: number): boolean {
  if (state.level < DEEPEST) return false;
  state.line = line + 1;
  state.push('paragraph_open', 'p', 0).map = [line, state.line];
  return true;
}

/** Each quote looks ahead over the lines without `>`, in quadratic time. In the end, they stop it. */
function tooLazy(state: StateBlock, _line: number, _end: number, silent: boolean): boolean {
  if (!silent || state.parentType !== 'blockquote') return false;
  state.env.lazyLines = Number(state.env.lazyLines ?? 0) + 1;
  return Number(state.env.lazyLines) > MOST_LAZY_LINES;
}

parser.block.ruler.before('table', 'too_deep', tooDeep);
parser.block.ruler.before('table', 'too_lazy', tooLazy, { alt: ['blockquote'] });

function parse(text: string): Node[] {
  const ends = [...text.matchAll(/\r\n?|\n|$/g)];
  const starts = [0, ...ends.map(({ 0: ending, index }) => index + ending.length)];
  // Only a block that is left open reaches the blank line that is added here.
  const tokens = parser.parse(`${text}\r\n\r\n`, {});
  return tokens.flatMap(({ type, tag, map, content, level }, index): Node | [] => {
    if (!map || !Object.hasOwn(KINDS, type)) return [];
    const kind = KINDS[type as keyof typeof KINDS];
    const start = starts[map[0]] ?? text.length;
    const end = ends[map[1] - 1]?.index ?? text.length;
    const next = tokens[index + 1];
    const open = level === 0 && map[1] > ends.length;
    const node = {
      kind,
      start,
      end,
      open,
      content: next?.type === 'inline' ? next.content : content,
    };
    return kind === 'heading' ? { ...node, level: Number(tag.slice(1)) } : node;
  });
}

/** The blocks as GitHub renders them, in order. A quote comes before the blocks that it holds. */
export const nodesOf: (text: string) => readonly Node[] = memoize(parse, REMEMBERED_TEXTS);
