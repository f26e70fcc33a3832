import type { Block } from './blocks.js';
import { type Region, readMarkers } from './markers.js';
import { TITLES } from './parts.js';
import { replaceRanges } from './spans.js';
import type { Range } from './structure.js';
import { isEmptyReference, isStandIn } from './template/placeholders.js';

export function headingFor(part: Region['part']): string {
  return `## ${TITLES[part]}`;
}

/** The region, with the heading above it if pr-ship wrote that and it is unchanged. */
export function withOwnHeading(body: string, region: Region): Range {
  const above = body.slice(0, region.start).trimEnd();
  const heading = headingFor(region.part);
  const own =
    region.attributes.heading !== undefined && above.slice(above.lastIndexOf('\n') + 1) === heading;
  return { start: own ? above.length - heading.length : region.start, end: region.end };
}

/** The body without what pr-ship wrote. Text that a person changed inside a marker is theirs. */
export function humanText(body: string): string {
  const { regions, all } = readMarkers(body);
  const written = regions
    .filter(({ intact }) => intact)
    .map((region) => withOwnHeading(body, region));
  const ours = [...written, ...all].sort((a, b) => a.start - b.start);
  return replaceRanges(body, ours, () => '').trim();
}

/** Whether a block says something, as far as one can tell without the template. */
export function saysSomething({ kind, text }: Block): boolean {
  if (kind === 'text') return !isStandIn(text, false) && !isEmptyReference(text, false);
  return kind === 'table' || (kind === 'code' && text !== '');
}
