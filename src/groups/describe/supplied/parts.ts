// Puts each supplied text in its place, unless a person has got there first.

import {
  type Attributes,
  type Enclosure,
  type Markers,
  readMarkers,
  writeLedger,
} from '../../../markdown/markers.js';
import { isPartName, TITLES } from '../../../markdown/parts.js';
import type { Form } from '../../../markdown/template/form.js';
import { groupBy } from '../../../support/group-by.js';
import { type Backdrop, formOf } from '../body/form.js';
import { endOf, layoutFor } from '../body/place.js';
import { type Slot, sectionSlot } from '../body/slots.js';
import { applySplices, type Splice } from '../body/splice.js';
import { quote } from '../write/quote.js';
import { enclosed, replacement } from './enclose.js';
import type { Edited, Entry, Remark } from './offer.js';
import { keyNear, type Target, targetOf } from './targets.js';

/** The text under the name that pr-ship gives it, where it has no heading of the template's. */
function titled({ key, text }: Entry, name: string, attributes: Attributes): string {
  const title = isPartName(name) ? TITLES[name] : quote(key);
  if (attributes.titled !== undefined) return `## ${title}\n\n${text}`;
  return attributes.label === undefined ? text : `**${title}**\n\n${text}`;
}

function placesOf(name: string, { regions, supplied }: Markers): Enclosure[] {
  const drafts = regions.filter(({ attributes }) => attributes.supplied === undefined);
  return [...drafts, ...supplied].filter((place) => place.name === name);
}

/** Why a text that has no place yet may not get one. */
function obstacle(
  { name, section }: Target,
  form: Form,
  markers: Markers,
): Remark['kind'] | undefined {
  if (section && form.isAnswered(section)) return 'answered';
  if (markers.described && !markers.ledger) return 'no-ledger';
  return markers.ledger?.seen.includes(name) ? 'removed' : undefined;
}

function slotFor({ name, section }: Target, form: Form, end: number): Slot {
  if (!section) return { start: end, end, attributes: { titled: '' } };
  const last = Math.min((section.blocks.at(-1) ?? section.opener)?.end ?? end, end);
  const slot = sectionSlot(form, section, isPartName(name) ? name : undefined);
  return slot && slot.end <= end ? slot : { start: last, end: last, attributes: {} };
}

/** A new place for the text, and its name in the ledger. */
function addition(entry: Entry, target: Target, form: Form, markers: Markers): Splice[] {
  const { ledger } = markers;
  const layout = ledger?.layout ?? layoutFor(form);
  const end = endOf(form.body, markers, layout);
  const { tidy = [], attributes, ...range } = slotFor(target, form, end);
  const text = enclosed(target.name, titled(entry, target.name, attributes), attributes);
  const region = { ...range, text, block: true };
  const line = writeLedger({ layout, seen: [...(ledger?.seen ?? []), target.name] });
  if (ledger) return [...tidy, region, { start: ledger.start, end: ledger.end, text: line }];
  const first = { start: end, end, text: line, block: true };
  return [...tidy, ...(layout === 'authored' ? [first, region] : [region, first])];
}

function withEntry(body: string, entry: Entry, backdrop: Backdrop): Edited {
  const { key } = entry;
  const markers = readMarkers(body);
  const form = formOf(body, markers, backdrop);
  const target = targetOf(key, form, markers, backdrop);
  const places = placesOf(target.name, markers);
  if (places.length > 0) {
    const splices = places
      .filter(({ intact }) => intact)
      .flatMap((place) => replacement(place, titled(entry, target.name, place.attributes)));
    const isEdited = places.some(({ intact }) => !intact);
    return {
      body: applySplices(body, splices),
      remarks: isEdited ? [{ kind: 'edited', key }] : [],
    };
  }
  const kind = obstacle(target, form, markers);
  if (kind) return { body, remarks: [{ kind, key }] };
  return {
    body: applySplices(body, addition(entry, target, form, markers)),
    remarks: target.unknown ? [{ kind: 'unmatched', key, near: keyNear(key, form) }] : [],
  };
}

/** Two keys may stand for one place, as `why` and "Motivation" do. Both texts go there. */
function joined(body: string, entries: readonly Entry[], backdrop: Backdrop): Entry[] {
  const markers = readMarkers(body);
  const form = formOf(body, markers, backdrop);
  const byName = groupBy(entries, ({ key }) => targetOf(key, form, markers, backdrop).name);
  return [...byName.values()].map((same) => ({
    key: same[0]?.key ?? '',
    text: [...new Set(same.map(({ text }) => text))].join('\n\n'),
  }));
}

export function withSuppliedParts(
  start: string,
  entries: readonly Entry[],
  backdrop: Backdrop,
): Edited {
  let body = start;
  const remarks: Remark[] = [];
  for (const entry of joined(start, entries, backdrop)) {
    const next = withEntry(body, entry, backdrop);
    body = next.body;
    remarks.push(...next.remarks);
  }
  return { body, remarks };
}
