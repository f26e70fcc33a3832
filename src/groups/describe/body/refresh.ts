import type { Markers, Region } from '../../../markdown/markers.js';
import { contentFor, writeLedger, writeRegion } from '../../../markdown/markers.js';
import { outlineOf } from '../../../markdown/outline.js';
import { saysSomething, withOwnHeading } from '../../../markdown/ownership.js';
import { isTodo, type Part, type Parts, TITLES } from '../../../markdown/parts.js';
import type { DescribeSettings } from '../settings.js';
import { applySplices, type Splice } from './splice.js';

function textFor(region: Region, part: Part | undefined, answered: boolean): string {
  const { asked, heading, label } = region.attributes;
  if (part?.filler && (part.mute || (heading ?? label) !== undefined)) return '';
  if (!part || (part.onRequest && asked === undefined) || (answered && isTodo(part.text)))
    return '';
  return label === undefined ? part.text : `**${TITLES[region.part]}**\n\n${part.text}`;
}

/** Nothing if the text is the same, so that line endings alone never cause a write. */
function rewrite(region: Region, text: string, source: string | undefined): Splice[] {
  const attributes = { ...region.attributes, source };
  if (contentFor(text, attributes) === region.content && source === region.attributes.source)
    return [];
  return [
    { start: region.start, end: region.end, text: writeRegion(region.part, text, attributes) },
  ];
}

function sectionRemoval(body: string, region: Region): Splice | undefined {
  const { start } = withOwnHeading(body, region);
  const blankLines = /^(?:[ \t]*\r?\n)*/.exec(body.slice(region.end))?.[0].length ?? 0;
  return start < region.start ? { start, end: region.end + blankLines, text: '' } : undefined;
}

/**
 * Gives a function that brings every intact region up to date. A TODO goes once a person has
 * written beside it, and a section of pr-ship's own goes, heading and all, when it is empty.
 */
export function refresherFor(
  body: string,
  markers: Markers,
  settings: DescribeSettings,
): (parts: Parts) => string {
  const sections = outlineOf(body, markers.regions, settings);
  const homes = new Map(
    sections.flatMap(({ blocks }) => {
      const home = { alone: blocks.length === 1, answered: blocks.some(saysSomething) };
      return blocks.map(({ region }) => [region, home] as const);
    }),
  );
  return (parts) => {
    const splices: Splice[] = [];
    const removed: string[] = [];
    for (const region of markers.regions.filter(({ intact }) => intact)) {
      const { alone = false, answered = false } = homes.get(region) ?? {};
      const part = parts[region.part];
      const text = textFor(region, part, answered);
      const removal = text === '' && alone ? sectionRemoval(body, region) : undefined;
      if (removal) removed.push(region.part);
      splices.push(...(removal ? [removal] : rewrite(region, text, part?.source)));
    }
    const { ledger } = markers;
    if (ledger && removed.length > 0) {
      // Nobody deleted these, so they may return.
      const seen = ledger.seen.filter((name) => !removed.includes(name));
      splices.push({
        start: ledger.start,
        end: ledger.end,
        text: writeLedger({ ...ledger, seen }),
      });
    }
    return applySplices(body, splices);
  };
}
