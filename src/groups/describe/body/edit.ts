import { frontMatterOf } from '../../../markdown/blocks.js';
import { type Layout, type Markers, readMarkers } from '../../../markdown/markers.js';
import { humanText } from '../../../markdown/ownership.js';
import { LONGEST_BODY, type Parts, TITLES } from '../../../markdown/parts.js';
import { Form } from '../../../markdown/template/form.js';
import type { DescribeSettings } from '../settings.js';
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
  /** The author wrote the description, so a fact that it already has is not repeated. */
  readonly authored: boolean;
  /** The reason has no place of its own and stays in the summary. */
  readonly whole: boolean;
  /** The list of changes has a place of its own and leaves the summary. */
  readonly brief: boolean;
  /** The parts that have had their turn in the body, whether or not they are still there. */
  readonly placed: readonly string[];
  /** What earlier runs wrote from a source that this run may lack. */
  readonly stored: Parts;
}

interface Writer {
  readonly settings: DescribeSettings;
  /** What an empty body starts from. */
  readonly template: string | undefined;
  /** Every template that the body may have started from. */
  readonly templates: readonly string[];
  compose(page: Page): Parts;
}

function pageOf(body: string, { regions, ledger }: Markers, layout: Layout | undefined): Page {
  const sourced = regions.filter(({ intact, attributes }) => intact && attributes.source);
  return {
    human: humanText(body),
    authored: layout === 'authored',
    whole: regions.some(({ attributes }) => attributes.whole !== undefined),
    brief: regions.some(({ attributes }) => attributes.brief !== undefined),
    placed: [...(ledger?.seen ?? []), ...regions.map(({ part }) => part)],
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

function withNewParts(body: string, writer: Writer): string {
  const markers = readMarkers(body);
  // Without the ledger there is no telling a new part from one that the author deleted.
  if (markers.described && !markers.ledger) return body;
  if (markers.ledger?.layout === 'exact') return body;
  const form = new Form(body, markers.regions, writer.templates, writer.settings);
  const layout = markers.ledger?.layout ?? layoutFor(form);
  return placeParts(form, markers, layout, writer.compose(pageOf(body, markers, layout)));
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

/** The body as it should be, or `undefined` if the author's text leaves no room. */
export function editBody(current: string, writer: Writer): string | undefined {
  if (readMarkers(current).newer) return current;
  const body = rewritten(seeded(current, writer.template), writer);
  // Filling a body changes how it reads. Settle that now, so that the next run has nothing to do.
  return body === undefined || body === current ? body : (rewritten(body, writer) ?? body);
}
