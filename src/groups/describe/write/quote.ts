// Text from commits, inputs and issues keeps its emphasis, links and code. It loses the power to
// mention, close, tick, hide, start a section or pass for a marker.

import { CLOSING_KEYWORD, ISSUE } from '../../../conventions/issues.js';
import { codeBlock, codeSpan } from '../../../markdown/escape.js';
import { inlineSpans } from '../../../markdown/spans.js';
import { listOf } from '../../../support/words.js';
import type { Passage, Piece } from '../facts/commits/message.js';

const MOST_CODE_LINES = 15;
const IMAGE_OR_FALSE_EMPHASIS =
  /!(?=\[)|(?<![\w/])__(?=\w{1,40}__)|__(?<=(?<![\w/])__\w{1,40}__)|(?<=\/)\*+|\*+(?=\/|\.\w)/g;
const OPENS_BLOCK = /^(?:#(?!\d)|[>|=~]|\[(?![^\]]+\]\()|[-+*_](?=[-+*_ ]{2}| |$))/;

function inertProse(text: string): string {
  return (
    text
      .replace(/<(https?:\/\/[^\s<>]+)>/g, '$1')
      .replace(/&(?=#?\w+;)/g, '&amp;')
      .replace(/\\(?=[!-/:-@[-`{-~]|$)/g, '&#92;')
      .replaceAll('`', '&#96;')
      // An address that is left open would swallow the backtick of the next code span.
      .replace(/\](?=\((?!(?:[^\s()"']|\([^\s()"']*\))*\)))/g, '\\]')
      .replaceAll('<', '&lt;')
      .replace(IMAGE_OR_FALSE_EMPHASIS, (signs) => signs.replace(/./g, '\\$&'))
      .replace(
        /(?<![A-Za-z\d]|\bhttps:\/\/[a-z\d]{1,60}\.[a-z\d.-]{2,99}\/[\w./-]{0,200})@(?=\w)/g,
        '@&#8203;',
      )
      .replace(new RegExp(`(${CLOSING_KEYWORD})(:?) *(?=${ISSUE})`, 'gi'), '$1$2 issue ')
  );
}

/** Untrusted text as one line of Markdown. */
export function quote(text: string): string {
  const line = text
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}/gu, '')
    .trim();
  let quoted = '';
  let position = 0;
  // Only code spans are wanted: the blanks rule out a comment.
  for (const { start, end } of inlineSpans(line.replaceAll('<', ' '))) {
    quoted += inertProse(line.slice(position, start)) + line.slice(start, end);
    position = end;
  }
  return (quoted + inertProse(line.slice(position)))
    .replace(OPENS_BLOCK, '\\$&')
    .replace(/^(\d+)([.)] )/, '$1\\$2');
}

/** Code shows as typed, so a marker in it is broken by a character that does not show. */
export function withoutMarkers(markdown: string): string {
  return markdown.replace(/<!--(?=\s*pr-ship)/gi, '<!\u200b--');
}

function writePiece({ kind, text, bullet = '-' }: Piece, outermost: number): string {
  if (kind === 'text') return quote(text);
  if (kind === 'quote') return `> ${quote(text)}`;
  if (kind === 'item') {
    const nested = bullet.search(/\S/) > outermost + 1;
    return `${nested ? '   ' : ''}${bullet.trim().replace(/[*+•]/, '-')} ${quote(text)}`;
  }
  const lines = text.split('\n');
  const shown = lines.length > MOST_CODE_LINES ? [...lines.slice(0, MOST_CODE_LINES), '…'] : lines;
  return codeBlock(shown.join('\n'));
}

function writePassage(passage: Passage): string {
  const outermost = passage.find(({ bullet }) => bullet)?.bullet?.search(/\S/) ?? 0;
  const gapBefore = (index: number): string =>
    passage[index]?.kind === 'item' && passage[index - 1]?.kind === 'item' ? '\n' : '\n\n';
  return passage.map((piece, index) => gapBefore(index) + writePiece(piece, outermost)).join('');
}

export function writePassages(passages: readonly Passage[]): string {
  return passages.map(writePassage).join('').trim();
}

/** A list that says how many items it leaves out. Further lines of an item are indented under it. */
export function bullets(items: readonly string[], most = items.length, noun = ''): string {
  const more = `…and ${items.length - most} more ${noun}`.trimEnd();
  const shown = items.length > most + 1 ? [...items.slice(0, most), more] : items;
  return shown.map((item) => `- ${item.replace(/\n(?=.)/g, '\n  ')}`).join('\n');
}

export function codeList(names: readonly string[], most: number): string {
  return listOf(names.map(codeSpan), names.length === most + 1 ? names.length : most);
}

const LONGEST_PATH = 48;

/** A deep path is known by its end. */
export function shortPath(path: string): string {
  const segments = path.split(/\/(?=.)/);
  return path.length > LONGEST_PATH && segments.length > 3
    ? `…/${segments.slice(-2).join('/')}`
    : path;
}

export function pathList(paths: readonly string[], most = 1): string {
  return codeList(paths.map(shortPath), most);
}

export function paragraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}
