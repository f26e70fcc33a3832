// A commit message is not Markdown: its indentation, angle brackets and underlines mean other things.

import { BREAKING_FOOTER } from '../../../../conventions/commits/message.js';
import { isCourtesy, sentencesOf } from '../../../../conventions/english.js';
import { ticketsIn } from '../../../../conventions/ticket.js';
import { anyPhrase } from '../../../../markdown/template/phrases.js';
import { wordSet } from '../../../../support/word-list.js';
import { byLabel } from './labelled.js';

/** A paragraph with its wrapping undone, one item of a list, preformatted lines, or a quotation. */
export interface Piece {
  readonly kind: 'text' | 'item' | 'code' | 'quote';
  readonly text: string;
  /** For an item: its indentation and bullet or number. */
  readonly bullet?: string;
}

/** A paragraph with the list or code that it introduces. */
export type Passage = readonly Piece[];

export interface Message {
  /** All that is under none of the labels below. */
  readonly passages: readonly Passage[];
  readonly why: readonly Passage[];
  readonly testing: readonly Passage[];
  readonly breaking: readonly Passage[];
  readonly releaseNote?: string;
}

const TRAILER_KEYS = anyPhrase(`cc, bug, link, jira, ticket, issue(s), ref(s), reference(s),
  changelog, addresses review comment(s)`);
const TRAILERS = [
  new RegExp(String.raw`^(?:${TRAILER_KEYS}|see-also|release-notes?|\w+-RevId): `, 'i'),
  /^[a-z]+(?:-[a-z]+)*-(?:by|to|id|on|with|url|session): /i,
  /^(?:\(cherry picked from|This reverts commit|\W*(?:Generated|Made) (?:with|by)) /i,
  /^\[(?:skip ci|ci skip)\]$/i,
  // What is left of git's own sentence about a revert.
  /^(?:changes made to |and )?[\da-f]{40}[.,]?$/,
];
const REFERENCE = /^(?:[\w./-]*#\d+|GH-\d+|https?:\/\/\S+\/(?:issues|pull)\/\d\S*)$/;
const LINKING_WORDS = wordSet(`- * this close closes closed fix fixes fixed resolve resolves
  resolved ref refs see also relates related to part of and issue issues`);
const BULLET = /^( {0,8}(?:[-*+•]|\d{1,2}[.)])) +(?:\[[ xX]\] )?/;
const LOOKS_LIKE_CODE = /[;{}]$|^(?:\$ |>>> |at \S+ \(|[|│┌└+][-─ ])|\S {3,}\S|^\S+:\d+:/;
const LONGEST_MESSAGE = 20_000;
/** A line at least this long was probably ended by wrapping. */
const WRAPPED = 60;
const SHORT_LINE = 25;
const LINK_DEFINITION = /^\[([^[\]\n]{1,80})\]: +(https?:\/\/[^\s()]+)[ \t]*$/gm;

function unwrap(above: string, line: string): string {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}。、，]$/u.test(above.slice(-1));
  return above + (wide ? '' : ' ') + line.trim();
}

/** Wrapping can put a plus or a dash at the start of a line, in the middle of a sentence. */
function withoutFalseBullet(lines: readonly string[]): readonly string[] {
  const bulleted = lines.flatMap((line, index) => (BULLET.test(line) ? index : []));
  const [only = 0] = bulleted;
  const above = lines[only - 1] ?? '';
  if (bulleted.length !== 1 || above.length < WRAPPED || /[.:!?]$/.test(above)) return lines;
  return lines.toSpliced(only - 1, 2, unwrap(above, lines[only] ?? ''));
}

/** A paragraph that is all quotation or all code. */
function blockOf(lines: readonly string[]): Piece | undefined {
  if (lines.length > 0 && lines.every((line) => /^>(?!>)/.test(line)))
    return { kind: 'quote', text: lines.map((line) => line.replace(/^(?:> ?)+/, '')).join(' ') };
  const hasList = lines.some((line) => BULLET.test(line));
  const codeLike = lines.filter((line) => /^(?: {4}|\t)/.test(line) || LOOKS_LIKE_CODE.test(line));
  return !hasList && codeLike.length * 2 > lines.length
    ? { kind: 'code', text: lines.join('\n') }
    : undefined;
}

function piecesOf(typed: readonly string[]): Piece[] {
  const lines = withoutFalseBullet(typed);
  const block = blockOf(lines);
  if (block) return [block];
  const pieces: Piece[] = [];
  for (const line of lines) {
    const [marker, bullet] = BULLET.exec(line) ?? [];
    const last = pieces.at(-1);
    const preformatted =
      /^(?: {2}|\t)/.test(line) &&
      last?.kind !== 'item' &&
      (last?.kind === 'code' || last?.text.endsWith(':'));
    if (marker) pieces.push({ kind: 'item', bullet, text: line.slice(marker.length) });
    else if (last?.kind === 'code' && preformatted)
      pieces.splice(-1, 1, { ...last, text: `${last.text}\n${line}` });
    else if (preformatted) pieces.push({ kind: 'code', text: line });
    else if (last && last.kind !== 'code')
      pieces.splice(-1, 1, { ...last, text: unwrap(last.text, line) });
    else pieces.push({ kind: 'text', text: line.trim() });
  }
  return pieces;
}

function isReference(word: string): boolean {
  return REFERENCE.test(word) || ticketsIn(word)[0]?.text === word;
}

/** A line such as `Fixes #1, #2.`, which the issues part tells. The end of a wrapped sentence is not one. */
function isOnlyReferences(line: string): boolean {
  const words = line
    .replace(/\.$/, '')
    .split(/[\s,;]+|:(?!\/)/)
    .filter(Boolean);
  const opensWell = !isReference(words[0] ?? '') || !line.endsWith('.');
  return (
    opensWell &&
    words.some(isReference) &&
    words.every((word) => isReference(word) || LINKING_WORDS.has(word.toLowerCase()))
  );
}

function isContent(line: string): boolean {
  const text = line.trim();
  if (TRAILERS.some((trailer) => trailer.test(text))) return false;
  if (text.length < SHORT_LINE && isCourtesy(text) && sentencesOf(text).length === 1) return false;
  return !isOnlyReferences(text) && !/^#+ |^#\t|^#$|^[-=_*]{3,}$/.test(text);
}

function readPieces(body: string, keep: (line: string) => boolean): Piece[] {
  // The odd entries are what stood between fences.
  return body.split(/^[ \t]*```.*$/m).flatMap((stretch, index): Piece[] => {
    if (index % 2 === 1)
      return stretch.trim() === ''
        ? []
        : [{ kind: 'code', text: stretch.replace(/^\n+/, '').trimEnd() }];
    return stretch
      .replace(/<!--.*?(?:-->|$)/gs, (comment) => (comment.endsWith('-->') ? '' : comment))
      .split(/\n[ \t]*\n|\n(?=BREAKING[ -]CHANGE)/)
      .flatMap((paragraph) =>
        piecesOf(
          paragraph
            .split('\n')
            .map((line) => line.trimEnd())
            .filter((line) => line !== '' && keep(line)),
        ),
      );
  });
}

/** Text as people type it in a terminal. `keep` chooses among the lines outside fences. */
export function readPassages(text: string, keep = (_line: string): boolean => true): Passage[] {
  const passages: Piece[][] = [];
  for (const piece of readPieces(text.slice(0, LONGEST_MESSAGE).replace(/\r\n?/g, '\n'), keep)) {
    const last = passages.at(-1);
    const belongs =
      last &&
      (piece.kind !== 'text' || last.at(-1)?.text.endsWith(':')) &&
      !BREAKING_FOOTER.test(piece.text);
    const above = last?.at(-1);
    if (piece.kind === 'code' && above?.kind === 'code')
      last?.splice(-1, 1, { ...above, text: `${above.text}\n\n${piece.text}` });
    else if (belongs) last.push(piece);
    else passages.push([piece]);
  }
  return passages;
}

/** A definition would be lost with its paragraph, so each link gets its address in place. */
function withInlineLinks(body: string): string {
  const addresses = new Map([...body.matchAll(LINK_DEFINITION)].map(([, id, url]) => [id, url]));
  const used = new Set<string>();
  return body
    .replace(
      /(\[[^[\]]{1,200}\])?\[([^[\]\n]{1,80})\](?!: +http|[([])/g,
      (link, text, id: string) => {
        if (!addresses.has(id)) return link;
        used.add(id);
        return `${text ?? link}(${addresses.get(id)})`;
      },
    )
    .replace(LINK_DEFINITION, (definition, id: string) => (used.has(id) ? '' : definition));
}

/** A last sentence such as `Fixes #1.` is left to the issues part, like a line of its own. */
function withoutLastReferences(piece: Piece): Piece {
  const start = piece.text.lastIndexOf('. ') + 2;
  const last = piece.text.slice(start);
  const drops = piece.kind !== 'code' && start > 1 && /^[A-Z]/.test(last) && isOnlyReferences(last);
  return drops ? { ...piece, text: piece.text.slice(0, start - 1) } : piece;
}

/** A commit's body without its trailers and its lines of bare issue references. */
export function readMessage(body: string): Message {
  const labelled = byLabel(withInlineLinks(body.slice(0, LONGEST_MESSAGE)));
  const [what = [], why = [], testing = []] = [labelled.what, labelled.why, labelled.testing].map(
    (text) => readPassages(text, isContent).map((passage) => passage.map(withoutLastReferences)),
  );
  const isBreaking = (passage: Passage): boolean => BREAKING_FOOTER.test(passage[0]?.text ?? '');
  const withoutKeyword = (passage: Passage): Passage =>
    passage
      .map((piece) => ({ ...piece, text: piece.text.replace(BREAKING_FOOTER, '') }))
      .filter((piece) => piece.text !== '');
  return {
    passages: what.filter((passage) => !isBreaking(passage)),
    why: why.filter((passage) => !isBreaking(passage)),
    // One word, such as "CI", is no plan.
    testing: testing.filter(
      (one) => !isBreaking(one) && one.some(({ text }) => /\s|[^ -~]/.test(text)),
    ),
    breaking: [...what, ...why, ...testing]
      .filter(isBreaking)
      .map(withoutKeyword)
      .filter((passage) => passage.length > 0),
    releaseNote: /^Release-notes?: *(\S.*)/im.exec(body)?.[1],
  };
}
