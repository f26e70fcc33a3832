// What a run was given, made ready to stand between markers. It is otherwise left as typed.

import { stripVTControlCharacters } from 'node:util';
import type { Redactor } from '../../../core/redactor.js';
import { isPartName, type Parts } from '../../../markdown/parts.js';
import { commentsOf, spansOf } from '../../../markdown/spans.js';
import { applySplices } from '../body/splice.js';
import type { DescribeContext } from '../settings.js';
import { withoutMarkers } from '../write/quote.js';

export interface Entry {
  /** A part's name or a heading, on one line. */
  readonly key: string;
  readonly text: string;
}

export interface Offer {
  readonly body?: string;
  readonly parts: readonly Entry[];
}

/** Something to tell the supplier. Without a `key` it is about the whole body, or all the text. */
export interface Remark {
  readonly kind:
    | 'edited'
    | 'removed'
    | 'answered'
    | 'no-ledger'
    | 'omitted'
    | 'unmatched'
    | 'redacted'
    | 'too-long'
    | 'skipped';
  readonly key?: string;
  /** The key that may have been meant. */
  readonly near?: string;
}

export interface Edited {
  readonly body: string;
  readonly remarks: readonly Remark[];
}

/** Markers come along when `describe`'s own output is edited and handed back. */
function unmarked(text: string): string {
  const markers = commentsOf(text).filter(({ start }) => text.startsWith('<!-- pr-ship:', start));
  const cuts = markers
    .filter(
      ({ start, end, open }) =>
        !open &&
        !text.startsWith('<!-- pr-ship:allow', start) &&
        !text.slice(start, end).includes('\n'),
    )
    .map(({ start, end }) => {
      const hasOwnLine = (text[start - 1] ?? '\n') === '\n' && text[end] === '\n';
      return { start, end: hasOwnLine ? end + 1 : end, text: '' };
    });
  return withoutMarkers(applySplices(text, cuts));
}

/** A fence or a comment that is left open would swallow the end marker and all below it. */
function closed(text: string): string {
  const last = spansOf(text).at(-1);
  if (!last?.open) return text;
  const [before, open] = [text.slice(0, last.start), text.slice(last.start)];
  if (last.kind === 'code') return `${text}\n${/`{3,}|~{3,}/.exec(open)?.[0] ?? '```'}`;
  return closed(before + open.replaceAll('<!--', '&lt;!--'));
}

/** The first line keeps its indentation, which may make it code. */
function trimmed(text: string): string {
  return text.trimEnd().replace(/^\s*\n/, '');
}

/** A test run's output is often pasted with its colours. */
function plain(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])\p{Cc}|\p{Cs}/gu, '');
}

export function hasText({ body, parts }: Offer): boolean {
  return body !== undefined || parts.length > 0;
}

/** The parts that the keys name outright. */
export function partsNamedIn({ parts }: Offer): Parts {
  return Object.fromEntries(
    parts.filter(({ key }) => isPartName(key)).map(({ key, text }) => [key, { text }]),
  );
}

function keyOf(typed: string, redactor: Redactor): string {
  const key = redactor
    .redact(plain(typed))
    .replace(/\s+/g, ' ')
    .replace(/^ ?#+ /, '')
    .trim();
  const name = key.replace('_', '-');
  return isPartName(name) ? name : key;
}

export function offerOf({ config, proposal, redactor }: DescribeContext): {
  offer: Offer;
  remarks: Remark[];
} {
  const remarks: Remark[] = [];
  const ready = (typed: string, key?: string): string => {
    const text = plain(typed);
    const redacted = redactor.redact(text);
    if (redacted !== text) remarks.push({ kind: 'redacted', key });
    return closed(trimmed(unmarked(redacted)));
  };
  const { why, supplied } = proposal;
  const given = [...(why ? [['why', why] as const] : []), ...(supplied?.parts ?? [])];
  const parts = given.flatMap(([typed, text]): Entry[] => {
    const key = keyOf(typed, redactor);
    if (!isPartName(key) || !config.describe.omit.includes(key))
      return [{ key, text: ready(text, key) }];
    remarks.push({ kind: 'omitted', key });
    return [];
  });
  const body = ready(supplied?.body ?? '') || undefined;
  return { offer: { body, parts: parts.filter(({ text }) => text !== '') }, remarks };
}
