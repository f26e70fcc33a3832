import type { Attributes, Layout, Markers } from '../../../markdown/markers.js';
import { writeLedger, writeRegion } from '../../../markdown/markers.js';
import { headingFor, withOwnHeading } from '../../../markdown/ownership.js';
import {
  PART_NAMES,
  type Part,
  type PartName,
  type Parts,
  WITHIN_ROLLOUT,
} from '../../../markdown/parts.js';
import { spansOf } from '../../../markdown/spans.js';
import type { Form } from '../../../markdown/template/form.js';
import {
  emptyReferenceSlot,
  issueFieldSlot,
  placeholderSlots,
  type Slot,
  sectionSlot,
  topSlot,
} from './slots.js';
import { applySplices, type Splice } from './splice.js';

/** What a reviewer should not have to find out alone, whoever wrote the description. */
const FACTS: readonly PartName[] = [
  'issues',
  'why',
  'breaking',
  'dependencies',
  'rollout',
  'commits',
  'diagram',
];

/** The parts that are added where no section asks for them. */
const UNASKED: Readonly<Record<Layout, readonly PartName[]>> = {
  sections: PART_NAMES,
  template: [...FACTS, 'testing', 'exports', 'review'],
  authored: FACTS,
  exact: [],
};

const ALWAYS: readonly PartName[] = ['summary', 'why', 'testing'];

/** The parts that others gather under. */
const ANCHORS: readonly PartName[] = ['summary', 'changes'];

/** Chosen when a body is first seen, and kept in its ledger. */
export function layoutFor(form: Form): Layout {
  if (placeholderSlots(form).length > 0) return 'exact';
  if (form.sections.every(({ opener, blocks }) => !opener && blocks.length === 0))
    return 'sections';
  return form.isDescribed() ? 'authored' : 'template';
}

/** After everything that shows, but before the markers that end the body and any unclosed fence. */
export function endOf(body: string, markers: Markers, layout: Layout): number {
  const last = spansOf(body).at(-1);
  if (last?.open) return body.lastIndexOf('\n', last.start) + 1;
  const kept = [
    markers.regions.at(-1)?.end,
    markers.supplied.at(-1)?.end,
    layout === 'authored' ? markers.ledger?.end : undefined,
  ];
  let end = body.length;
  for (const marker of markers.all.toReversed()) {
    if (kept.includes(marker.end) || body.slice(marker.end, end).trim() !== '') break;
    end = marker.start;
  }
  return end;
}

/** The end of the summary and of the labelled parts that follow it. */
function belowSummary(body: string, { regions }: Markers): number | undefined {
  let end = regions.findLast(
    ({ part, attributes }) => ANCHORS.includes(part) && attributes.inline === undefined,
  )?.end;
  for (const region of regions) {
    if (end !== undefined && region.start >= end && body.slice(end, region.start).trim() === '')
      end = region.end;
  }
  return end;
}

/** A label heads whatever follows it, so it goes below all that shows in the section. */
function belowTheRest({ sections }: Form, position: number): number {
  const home = sections.findLast(({ opener }) => !opener || opener.start < position);
  const last = home?.blocks.findLast(({ kind }) => kind !== 'comment' && kind !== 'furniture');
  return Math.max(position, last?.end ?? 0);
}

/** Where the body asks for a part. `declined`: it has been answered or taken out by the author. */
function askedSlot(
  form: Form,
  name: PartName,
  part: Part,
  layout: Layout,
): Slot | 'declined' | undefined {
  const section = form.sectionFor(name);
  if (name === 'issues') {
    const slot =
      emptyReferenceSlot(form) ??
      issueFieldSlot(form) ??
      (section && sectionSlot(form, section, name));
    // With no issue to link, only a placeholder is worth replacing.
    return slot?.attributes.asked !== undefined || !part.onRequest ? slot : undefined;
  }
  if (!section) {
    if (name === 'summary' && layout === 'template') return topSlot(form);
    return name !== 'breaking' && form.dropped(name) ? 'declined' : undefined;
  }
  return form.isAnswered(section) ? 'declined' : sectionSlot(form, section, name);
}

function regionAt(name: PartName, { start, end, attributes }: Slot, extra: Attributes): Splice {
  const region = writeRegion(name, '', { ...attributes, ...extra });
  const text = attributes.heading === undefined ? region : `${headingFor(name)}\n\n${region}`;
  return { start, end, text, block: attributes.inline === undefined };
}

/** Where a part goes that nothing asks for: below the summary, or at the end under a heading. */
function unaskedSlot(
  name: PartName,
  part: Part,
  layout: Layout,
  summaryEnd: number | undefined,
  end: number,
): Slot | undefined {
  const always = layout === 'sections' && ALWAYS.includes(name);
  if (!UNASKED[layout].includes(name) || part.filler || (part.onRequest && !always))
    return undefined;
  const staysClose = layout === 'template' || (layout === 'sections' && name === 'issues');
  const start = (staysClose ? summaryEnd : undefined) ?? end;
  const title = staysClose && summaryEnd !== undefined ? { label: '' } : { heading: '' };
  const attributes = { ...(name !== 'issues' && title), ...(always && { asked: '' }) };
  return { start, end: start, attributes };
}

/** A summary that comes with a later push goes above pr-ship's other sections. */
function topOf({ body }: Form, { regions: [first] }: Markers, layout: Layout, end: number): number {
  return first && layout === 'sections' ? Math.min(withOwnHeading(body, first).start, end) : end;
}

function placeBelow(form: Form, name: PartName, summaryEnd?: number): number | undefined {
  return name === 'issues' || summaryEnd === undefined
    ? summaryEnd
    : belowTheRest(form, summaryEnd);
}

interface Placement {
  readonly slots: [PartName, Slot][];
  readonly declined: PartName[];
}

function findSlots(
  form: Form,
  markers: Markers,
  layout: Layout,
  parts: Parts,
  end: number,
): Placement {
  if (layout === 'exact') return { slots: placeholderSlots(form), declined: [] };
  const { slots, declined }: Placement = { slots: [], declined: [] };
  const seen = [...(markers.ledger?.seen ?? []), ...markers.regions.map(({ part }) => part)];
  // Rollout notes that were written whole stay whole, or stay deleted.
  if (seen.includes('rollout')) seen.push(...WITHIN_ROLLOUT);
  const top = topOf(form, markers, layout, end);
  let summaryEnd = belowSummary(form.body, markers);
  for (const name of PART_NAMES) {
    const part = parts[name];
    if (!part || seen.includes(name)) continue;
    const below = placeBelow(form, name, summaryEnd);
    const last = name === 'summary' ? top : end;
    const slot =
      askedSlot(form, name, part, layout) ?? unaskedSlot(name, part, layout, below, last);
    if (slot === 'declined') declined.push(name);
    else if (slot) slots.push([name, slot]);
    if (ANCHORS.includes(name) && typeof slot === 'object') summaryEnd = slot.end;
  }
  return { slots, declined };
}

/** Adds empty regions for the parts that have not had their turn, and notes them in the ledger. */
export function placeParts(form: Form, markers: Markers, layout: Layout, parts: Parts): string {
  const { body } = form;
  const end = endOf(body, markers, layout);
  const { slots, declined } = findSlots(form, markers, layout, parts, end);
  // With nothing to say, the ledger alone spares later runs the search for a template.
  if (slots.length === 0 && (markers.ledger || layout !== 'sections')) return body;

  const placed = slots.map(([name]) => name);
  const shape = {
    whole: placed.includes('why') ? undefined : '',
    brief: placed.includes('changes') ? '' : undefined,
  };
  const tidying = slots.flatMap(([, { tidy = [] }]) => tidy);
  const regions = slots.map(([name, slot]) =>
    regionAt(
      name,
      slot.start > end ? { ...slot, start: end, end } : slot,
      name === 'summary' ? shape : {},
    ),
  );
  const seen = new Set([...(markers.ledger?.seen ?? []), ...declined, ...placed]);
  const text = writeLedger({ layout, seen: [...seen] });
  const ledger = markers.ledger
    ? { start: markers.ledger.start, end: markers.ledger.end, text }
    : { start: end, end, text, block: true };
  // Above the facts that it appends, the ledger outlives an author who deletes them all.
  return applySplices(body, [
    ...tidying,
    ...(layout === 'authored' ? [ledger, ...regions] : [...regions, ledger]),
  ]);
}
