import { matchAt } from '../../support/text.js';
import { endOf, type Part, partOf, trimPart } from '../fault.js';
import { exactNames, isListed } from '../name-lists.js';
import { findTicket, TICKET_KEY } from '../ticket.js';
import { meaningOf, sameType } from '../types.js';
import type { Style } from './style.js';

/** A title cut into its parts, however loosely it was written. */
export interface Header {
  /** What stands before the type, or before the subject if there is none: emoji, tickets, tags. */
  readonly lead: readonly Part[];
  readonly type?: Part;
  /** One for each pair of brackets, untrimmed. */
  readonly scopes: readonly Part[];
  readonly breaking: boolean;
  readonly subject: Part;
}

type Prefix = Omit<Header, 'lead'> & { readonly type: Part };

// Every repetition is bounded, so that a hostile title takes linear time.
// Letters are given as ranges: each Unicode property costs every run a millisecond to compile.
const TYPE = /(?![.-])[\w.\u00c0-\u1fff\u3041-\u30ff\u4e00-\ud7a3-]{1,40}/y;
const SCOPE = String.raw`[(（[](?<scope>.{0,200}?)[)）\]]`;
const GAP = String.raw`\s{0,9}(?:!\s{0,9})?`;
const COLON = new RegExp(`${GAP}(?:${SCOPE})?${GAP}[:：](?![:/])!?`, 'dy');
/** `feat(api) add`, `fix - crash`, `fix; crash`, and `Feat/add login` as GitHub titles a branch. */
const LOOSE = new RegExp(
  String.raw`${SCOPE}!?(?=\s|$)|!(?=\s)|\s[-–—](?=\s)|[/;]|::(?=\s)|:(?=/\w)`,
  'dy',
);
const UNCLOSED = /\((?<scope>[^():]{0,200}?)!?:/dy;
const TAG = /\s{0,9}!?\[(?<scope>[^[\]]{0,200}?)!?\]/dy;
const AFTER_TAGS = /(?:\s{0,9}!)?(?:\s{0,9}(?::|-(?=\s)))?/y;

const EMOJI = /(?::[a-z\d_+-]{2,40}:|[\p{So}\p{Cf}\p{Emoji_Modifier}]|\ufe0f)+/uy;
const NOTE = new RegExp(
  String.raw`\[(?:${TICKET_KEY}|[^[\]]{0,20}#\d+|WIP|[Ww]ip|Draft|DRAFT)\]:?|(?:${TICKET_KEY}|#\d+)(?::| -)?(?=\s)|WIP\b:?|Draft:`,
  'y',
);
const MAX_LEAD = 6;

function partAt(pattern: RegExp, text: string, start: number): Part | undefined {
  const match = matchAt(pattern, text, start);
  return match ? { text: match[0], start } : undefined;
}

function scopesIn(match: RegExpExecArray): Part[] {
  const span = match.indices?.groups?.scope;
  return span ? [partOf(match.input, ...span)] : [];
}

/** Whether a word is a type to this repository or to people at large, in any case. */
export function isType(word: string, style: Style): boolean {
  const known = meaningOf(word) ?? sameType(word, style.types);
  return known !== undefined || isListed(word, style.types, 'title.types');
}

function prefixEndingAt(end: number, text: string, type: Part, scopes: Part[]): Prefix {
  const isInScope = (at: number): boolean =>
    scopes.some((scope) => scope.start <= at && at < endOf(scope));
  const marks = [...text.slice(0, end).matchAll(/!/g)];
  const breaking = marks.some(({ index }) => index >= endOf(type) && !isInScope(index));
  return { type, scopes, breaking, subject: trimPart(partOf(text, end)) };
}

function colonPrefix(text: string, start: number, style: Style): Prefix | undefined {
  // A configured type may hold what no other does, such as an emoji and a space.
  const unusual = exactNames(style.types)
    .filter((type) => /\W/.test(type) && text.startsWith(type, start))
    .map((type) => ({ text: type, start }));
  for (const type of [...unusual, partAt(TYPE, text, start)]) {
    if (!type) continue;
    const known = isType(type.text, style);
    const after = (known ? [COLON, LOOSE, UNCLOSED] : [COLON]).reduce<RegExpExecArray | null>(
      (found, pattern) => found ?? matchAt(pattern, text, endOf(type)),
      null,
    );
    if (!after) continue;
    const end = after.index + after[0].length;
    if (known || !/\S/.test(text.charAt(end))) {
      return prefixEndingAt(end, text, type, scopesIn(after));
    }
  }
  return undefined;
}

function bracketPrefix(text: string, start: number): Prefix | undefined {
  const tags: Part[] = [];
  let end = start;
  for (let tag = matchAt(TAG, text, end); tag && tags.length < MAX_LEAD; ) {
    tags.push(...scopesIn(tag));
    end += tag[0].length;
    tag = matchAt(TAG, text, end);
  }
  const [type, ...scopes] = tags;
  if (!type?.text.trim()) return undefined;
  end += matchAt(AFTER_TAGS, text, end)?.[0].length ?? 0;
  return prefixEndingAt(end, text, trimPart(type), scopes);
}

/** Never throws, whatever the text. A word before a colon counts as the type even if it is none. */
export function readHeader(text: string, style: Style): Header {
  const lead: Part[] = [];
  let fallback: Header | undefined;
  let rest = trimPart(partOf(text, 0));
  while (lead.length <= MAX_LEAD) {
    const prefix = colonPrefix(text, rest.start, style) ?? bracketPrefix(text, rest.start);
    if (prefix && isType(prefix.type.text, style)) return { lead, ...prefix };
    const note = partAt(EMOJI, text, rest.start) ?? partAt(NOTE, text, rest.start);
    if (!note)
      fallback ??= { lead: [...lead], scopes: [], breaking: false, subject: rest, ...prefix };
    // A tag of any kind may yet be followed by a real type.
    const skipped = note ?? partAt(TAG, text, rest.start);
    if (!skipped) break;
    lead.push(skipped);
    rest = trimPart(partOf(text, endOf(skipped)));
  }
  return fallback ?? { lead, scopes: [], breaking: false, subject: rest };
}

/** `a)(b` and `api)` come from a slip of the brackets; `parse()` is a scope like any other. */
export function withoutStrayBrackets(scope: string): string {
  const isStray = /[()]/.test(scope.replace(/\([^()]*\)/g, ''));
  return isStray ? scope.replaceAll(')(', ',').replace(/[()]/g, '') : scope;
}

/** A repository that asks for a ticket may have it open the title. */
export function leadingTicket({ lead: [first] }: Header, { settings }: Style): Part | undefined {
  const isTicket = first && findTicket(`${first.text} `, settings['ticket-pattern'], 'title');
  return isTicket ? first : undefined;
}

/** The allowed type that the author surely meant. */
export function intendedType(word: string, style: Style): string | undefined {
  return isListed(word, style.types, 'title.types') ? word : sameType(word, style.types);
}

/** All of a title that follows any emoji, ticket or tag at its start. */
export function afterLead(title: string, { lead }: Header): Part {
  const last = lead.at(-1);
  return trimPart(partOf(title, last ? endOf(last) : 0));
}
