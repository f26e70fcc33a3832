// The stored format, described in docs/templates-and-labels.md. Bodies outlive releases, so
// whatever version 1 wrote must be read for good. Unknown attributes are kept and ignored.
//
//   <!-- pr-ship:begin v1 PART CHECKSUM [ATTRIBUTE…] -->TEXT<!-- pr-ship:end PART -->
//   <!-- pr-ship:describe v1 layout=LAYOUT seen=PART,… -->
//
// With the attribute `supplied`, PART may also be `body` or `section-ID`.

import { createHash } from 'node:crypto';
import { isPartName, type PartName } from './parts.js';
import { pastedAmong } from './pasted.js';
import { commentsOf } from './spans.js';
import type { Range } from './structure.js';

const VERSION = 'v1';
const MARKER = /^<!-- pr-ship:([a-z][a-z-]*)(?: ([^\r\n]*))? ?-->$/;
const LEDGER_HINT = '(keep this line, and what you delete stays deleted)';

/** A flag has the value `''`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Text between a pair of markers. The range includes them. */
export interface Enclosure extends Range {
  readonly name: string;
  readonly attributes: Attributes;
  /** With LF line endings. */
  readonly content: string;
  /** Still exactly what pr-ship put there. Otherwise it belongs to whoever changed it. */
  readonly intact: boolean;
}

/** The place of a part. Supplied text is its author's, so here it never counts as `intact`. */
export interface Region extends Enclosure {
  readonly part: PartName;
}

/**
 * Where a part without a section goes. `sections`: under a new heading. `template`: below the
 * summary. `authored`: below the author's text, if it lacks the fact. `exact`: nowhere.
 */
const LAYOUTS = ['sections', 'template', 'authored', 'exact'] as const;
export type Layout = (typeof LAYOUTS)[number];

export interface Ledger {
  readonly layout: Layout;
  /** The parts that have had their turn. One that is no longer in the body was deleted. */
  readonly seen: readonly string[];
}

export interface Markers {
  readonly regions: readonly Region[];
  /** Text that a run was given: for a part, for a section, or as the whole body. */
  readonly supplied: readonly Enclosure[];
  readonly ledger?: Ledger & Range;
  /** Every marker, those of the other writers included, but not those of a pasted description. */
  readonly all: readonly Range[];
  /** The description has been written before, whatever is left of its markers. */
  readonly described: boolean;
  /** A marker has a version that this release cannot read. */
  readonly newer: boolean;
}

interface Marker extends Range {
  readonly name: string;
  readonly words: readonly string[];
}

function toLf(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

function isSupplied({ supplied }: Attributes): boolean {
  return supplied !== undefined;
}

/** Supplied text has a sum of its own, so a release that does not know it leaves it alone. */
function checksum(content: string, attributes: Attributes): string {
  const summed = isSupplied(attributes) ? `supplied${content}` : content;
  return createHash('sha256').update(summed).digest('hex').slice(0, 8);
}

function readAttributes(words: readonly string[]): Attributes {
  const pairs = words.map((word) => /^([a-z][a-z-]*)(?:=([\w,.#/-]+))?$/.exec(word));
  return Object.fromEntries(pairs.flatMap((pair) => (pair ? [[pair[1], pair[2] ?? '']] : [])));
}

function enclosedBy(body: string, begin: Marker, end: Marker | undefined): Enclosure[] {
  const [, name = '', sum, ...words] = begin.words;
  if (begin.name !== 'begin' || end?.name !== 'end' || end.words[0] !== name) return [];
  const attributes = readAttributes(words);
  const content = toLf(body.slice(begin.end, end.start));
  const intact = checksum(content, attributes) === sum;
  return [{ start: begin.start, end: end.end, name, attributes, content, intact }];
}

function asRegion(text: Enclosure): Region[] {
  const intact = text.intact && !isSupplied(text.attributes);
  return isPartName(text.name) ? [{ ...text, part: text.name, intact }] : [];
}

function asLedger({ name, words, start, end }: Marker): (Ledger & Range)[] {
  const attributes = name === 'describe' ? readAttributes(words) : {};
  const layout = LAYOUTS.find((known) => known === attributes.layout);
  if (!layout || attributes.seen === undefined) return [];
  return [{ start, end, layout, seen: attributes.seen.split(',').filter(Boolean) }];
}

/** A marker quoted in code is not one. A marker without its partner encloses nothing. */
export function readMarkers(body: string): Markers {
  const all = commentsOf(body).flatMap(({ start, end }): Marker[] => {
    const match = MARKER.exec(body.slice(start, end));
    if (!match) return [];
    return [{ start, end, name: match[1] ?? '', words: (match[2] ?? '').trim().split(' ') }];
  });
  const pairs = all.filter(({ name }) => name === 'begin' || name === 'end');
  const versioned = all.filter(({ name }) => name === 'begin' || name === 'describe');
  const texts = pairs.flatMap((marker, index) => enclosedBy(body, marker, pairs[index + 1]));
  const ledgers = all.flatMap(asLedger);
  const pasted = pastedAmong(texts, ledgers);
  const own = texts.filter((text) => !pasted.has(text));
  const starts = new Set([...pasted].map(({ start }) => start));
  const ends = new Set([...pasted].map(({ end }) => end));
  return {
    regions: own.flatMap(asRegion),
    supplied: own.filter(({ attributes }) => isSupplied(attributes)),
    ledger: ledgers.find((ledger) => !pasted.has(ledger)),
    all: all.filter(({ start, end }) => !starts.has(start) && !ends.has(end)),
    described: pairs.length + versioned.length > 0,
    newer: versioned.some(
      ({ words: [version = ''] }) => /^v\d+$/.test(version) && version !== VERSION,
    ),
  };
}

/** What stands between the markers for this text. */
export function contentFor(text: string, attributes: Attributes): string {
  if (attributes.inline !== undefined)
    return text.replace(/\n+/g, ' <br> ').replace(/(?<!\\)\|/g, '\\|');
  return text === '' ? '\n' : `\n${text}\n`;
}

export function writeRegion(part: string, text: string, attributes: Attributes): string {
  const content = contentFor(text, attributes);
  const words = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (value === '' ? name : `${name}=${value}`));
  const begin = [VERSION, part, checksum(content, attributes), ...words].join(' ');
  return `<!-- pr-ship:begin ${begin} -->${content}<!-- pr-ship:end ${part} -->`;
}

export function writeLedger({ layout, seen }: Ledger): string {
  const parts = seen.length > 0 ? `seen=${seen.join(',')}` : 'seen';
  return `<!-- pr-ship:describe ${VERSION} layout=${layout} ${parts} ${LEDGER_HINT} -->`;
}
