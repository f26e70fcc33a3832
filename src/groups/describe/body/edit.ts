import { frontMatterOf } from '../../../markdown/blocks.js';
import { type Layout, type Markers, readMarkers } from '../../../markdown/markers.js';
import { humanText } from '../../../markdown/ownership.js';
import {
  isPartName,
  LONGEST_BODY,
  type PartName,
  type Parts,
  TITLES,
} from '../../../markdown/parts.js';
import { type Edited, hasText, type Offer, partsNamedIn } from '../supplied/offer.js';
import { withSuppliedParts } from '../supplied/parts.js';
import { withSuppliedBody } from '../supplied/whole-body.js';
import { type Backdrop, formOf } from './form.js';
import { layoutFor, placeParts } from './place.js';
import { refresherFor } from './refresh.js';
import { shortenParts } from './shorten.js';
import { applySplices } from './splice.js';

/** Leaves room for the other writers' markers. */
const MAX_BODY = LONGEST_BODY - 536;
const SHORTEST_PART = 200;

/** What the wording of the parts depends on, besides the change. */
export interface Page {
  readonly human: string;
  /** With `authored`, the author wrote the description, so a fact that it has is not repeated. */
  readonly layout: Layout | undefined;
  /** The reason has no place of its own and stays in the summary. */
  readonly whole: boolean;
  /** The list of changes has a place of its own and leaves the summary. */
  readonly brief: boolean;
  /** The parts that have had their turn in the body, whether or not they are still there. */
  readonly placed: readonly string[];
  /** What earlier runs wrote from a source that this run may lack. */
  readonly stored: Parts;
  /** The parts whose text was supplied, to this run or an earlier one. */
  readonly supplied: readonly PartName[];
}

interface Writer extends Backdrop {
  readonly offer: Offer;
  compose(page: Page): Parts;
}

function pageOf(body: string, markers: Markers, layout: Layout | undefined): Page {
  const { regions, ledger } = markers;
  const sourced = regions.filter(({ intact, attributes }) => intact && attributes.source);
  return {
    human: humanText(body),
    layout,
    whole: regions.some(({ attributes }) => attributes.whole !== undefined),
    brief: regions.some(({ attributes }) => attributes.brief !== undefined),
    placed: [...(ledger?.seen ?? []), ...regions.map(({ part }) => part)],
    supplied: markers.supplied.map(({ name }) => name).filter(isPartName),
    stored: Object.fromEntries(
      sourced.map(({ part, content, attributes: { source, label } }) => {
        const text = label === undefined ? content : content.replace(`**${TITLES[part]}**`, '');
        return [part, { text: text.trim(), source }];
      }),
    ),
  };
}

/** Nothing in it but white space and the other writers' markers. */
export function isBlank(body: string): boolean {
  return !readMarkers(body).described && humanText(body) === '';
}

/** Front matter means nothing in a pull request, where it would show as a heading. */
function seeded(body: string, template: string | undefined): string {
  if (template === undefined || !isBlank(body)) return body;
  const text = template.slice(frontMatterOf(template).length).trim();
  return applySplices(body.trim(), [{ start: 0, end: 0, text, block: true }]);
}

/** `awaited` are parts that have no draft to go by, and need a place all the same. */
function withNewParts(body: string, writer: Writer, awaited: Parts = {}): string {
  const markers = readMarkers(body);
  // Without the ledger there is no telling a new part from one that the author deleted.
  if (markers.described && !markers.ledger) return body;
  if (markers.ledger?.layout === 'exact') return body;
  const form = formOf(body, markers, writer);
  const layout = markers.ledger?.layout ?? layoutFor(form);
  const parts = { ...writer.compose(pageOf(body, markers, layout)), ...awaited };
  return placeParts(form, markers, layout, parts);
}

function filled(body: string, writer: Writer): string | undefined {
  const markers = readMarkers(body);
  const parts = writer.compose(pageOf(body, markers, markers.ledger?.layout));
  const refresh = refresherFor(body, markers, writer.settings);
  for (let length = MAX_BODY; length >= SHORTEST_PART; length = Math.floor(length * 0.8)) {
    const result = refresh(shortenParts(parts, length));
    if (result.length <= MAX_BODY) return result;
  }
  return undefined;
}

function rewritten(body: string, writer: Writer): string | undefined {
  const grown = filled(withNewParts(body, writer), writer);
  return grown ?? (readMarkers(body).described ? filled(body, writer) : undefined);
}

function settled(start: string, current: string, writer: Writer): string | undefined {
  const body = rewritten(start, writer);
  // Filling a body changes how it reads. Settle that now, so that the next run has nothing to do.
  return body === undefined || body === current ? body : (rewritten(body, writer) ?? body);
}

function withOffer(current: string, writer: Writer): Edited | undefined {
  const { offer } = writer;
  const whole = withSuppliedBody(current, offer.body, writer);
  const start = seeded(whole.body, writer.template);
  const placed = offer.parts.length > 0 ? withNewParts(start, writer, partsNamedIn(offer)) : start;
  const parted = withSuppliedParts(placed, offer.parts, writer);
  // Where both do not fit, pr-ship's own text gives way.
  const body =
    settled(parted.body, current, writer) ??
    (parted.body === current ? undefined : filled(parted.body, { ...writer, compose: () => ({}) }));
  return body === undefined ? undefined : { body, remarks: [...whole.remarks, ...parted.remarks] };
}

/** The body as it should be, or `undefined` if the author's text leaves no room. */
export function editBody(current: string, writer: Writer): Edited | undefined {
  if (readMarkers(current).newer) return { body: current, remarks: [] };
  const isOffered = hasText(writer.offer);
  const offered = isOffered ? withOffer(current, writer) : undefined;
  if (offered) return offered;
  const body = settled(seeded(current, writer.template), current, writer);
  return body === undefined
    ? undefined
    : { body, remarks: isOffered ? [{ kind: 'too-long' }] : [] };
}
