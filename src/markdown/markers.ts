// The stored format, described in docs/templates-and-labels.md. Bodies outlive releases, so
// whatever version 1 wrote must be read for good. Unknown attributes are kept and ignored.
//
//   <!-- pr-ship:begin v1 PART CHECKSUM [ATTRIBUTE…] -->TEXT<!-- pr-ship:end PART -->
//   <!-- pr-ship:describe v1 layout=LAYOUT seen=PART,… -->

import { createHash } from 'node:crypto';
import { isPartName, type PartName } from './parts.js';
import { commentsOf } from './spans.js';
import type { Range } from './structure.js';

const VERSION = 'v1';
const MARKER = /^<!-- pr-ship:([a-z][a-z-]*)(?: ([^\r\n]*))? ?-->$/;
const LEDGER_HINT = '(keep this line, and what you delete stays deleted)';

/** A flag has the value `''`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Text between a pair of markers. The range includes them. */
export interface Region extends Range {
  readonly part: PartName;
  readonly attributes: Attributes;
  /** With LF line endings. */
  readonly content: string;
  /** Still exactly what pr-ship wrote. Otherwise it belongs to whoever changed it. */
  readonly intact: boolean;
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
  readonly ledger?: Ledger & Range;
  /** Every marker, those of the other writers included. */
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

function checksum(content: string): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 8);
}

function readAttributes(words: readonly string[]): Attributes {
  const pairs = words.map((word) => /^([a-z][a-z-]*)(?:=([\w,.#/-]+))?$/.exec(word));
  return Object.fromEntries(pairs.flatMap((pair) => (pair ? [[pair[1], pair[2] ?? '']] : [])));
}

function regionBetween(body: string, begin: Marker, end: Marker | undefined): Region[] {
  const [, part = '', sum, ...attributes] = begin.words;
  if (begin.name !== 'begin' || end?.name !== 'end') return [];
  if (end.words[0] !== part || !isPartName(part)) return [];
  const content = toLf(body.slice(begin.end, end.start));
  const intact = checksum(content) === sum;
  const range = { start: begin.start, end: end.end };
  return [{ ...range, part, attributes: readAttributes(attributes), content, intact }];
}

function ledgerOf(marker: Marker | undefined): Markers['ledger'] {
  const attributes = readAttributes(marker?.words ?? []);
  const layout = LAYOUTS.find((name) => name === attributes.layout);
  if (!marker || !layout || attributes.seen === undefined) return undefined;
  const seen = attributes.seen.split(',').filter(Boolean);
  return { start: marker.start, end: marker.end, layout, seen };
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
  return {
    regions: pairs.flatMap((marker, index) => regionBetween(body, marker, pairs[index + 1])),
    ledger: ledgerOf(all.find(({ name }) => name === 'describe')),
    all,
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

export function writeRegion(part: PartName, text: string, attributes: Attributes): string {
  const content = contentFor(text, attributes);
  const words = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (value === '' ? name : `${name}=${value}`));
  const begin = [VERSION, part, checksum(content), ...words].join(' ');
  return `<!-- pr-ship:begin ${begin} -->${content}<!-- pr-ship:end ${part} -->`;
}

export function writeLedger({ layout, seen }: Ledger): string {
  const parts = seen.length > 0 ? `seen=${seen.join(',')}` : 'seen';
  return `<!-- pr-ship:describe ${VERSION} layout=${layout} ${parts} ${LEDGER_HINT} -->`;
}
