import { isTodo, type Part, type Parts, TITLES } from '../parts.js';
import type { DescribeSettings } from '../settings.js';
import { contentFor, type Markers, type Region, writeLedger, writeRegion } from './markers.js';
import { outlineOf } from './outline.js';
import { saysSomething, withOwnHeading } from './ownership.js';
import { applySplices, type Splice } from './splice.js';

function textFor(region: Region, part: Part | undefined, answered: boolean): string {
  const { asked, label } = region.attributes;
  if (!part || (part.onRequest && asked === undefined) || (answered && isTodo(part.text)))
    return '';
  return label === undefined ? part.text : `**${TITLES[region.part]}**\n\n${part.text}`;
}

/**
 * Brings every intact region up to date. A TODO goes once a person has written beside it, and a
 * section of pr-ship's own goes, heading and all, when there is nothing left in it.
 */
export function refreshRegions(
  body: string,
  markers: Markers,
  parts: Parts,
  settings: DescribeSettings,
): string {
  const sections = outlineOf(body, markers.regions, settings);
  const splices: Splice[] = [];
  const removed: string[] = [];
  for (const region of markers.regions.filter(({ intact }) => intact)) {
    const neighbours =
      sections.find(({ blocks }) => blocks.some((block) => block.region === region))?.blocks ?? [];
    const part = parts[region.part];
    const text = textFor(region, part, neighbours.some(saysSomething));
    const attributes = { ...region.attributes, source: part?.source };
    const { start } = withOwnHeading(body, region);
    if (text === '' && start < region.start && neighbours.length === 1) {
      const blankLines = /^(?:[ \t]*\r?\n)*/.exec(body.slice(region.end))?.[0].length ?? 0;
      splices.push({ start, end: region.end + blankLines, text: '' });
      removed.push(region.part);
    } else if (
      contentFor(text, attributes) !== region.content ||
      attributes.source !== region.attributes.source
    ) {
      splices.push({
        start: region.start,
        end: region.end,
        text: writeRegion(region.part, text, attributes),
      });
    }
  }
  const { ledger } = markers;
  if (ledger && removed.length > 0) {
    // Nobody deleted these, so they may return.
    const seen = ledger.seen.filter((name) => !removed.includes(name));
    splices.push({ start: ledger.start, end: ledger.end, text: writeLedger({ ...ledger, seen }) });
  }
  return applySplices(body, splices);
}
