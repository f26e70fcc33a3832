// The stored `source` of a part that a language model wrote, described in docs/model.md.

import { readMarkers, writeRegion } from './markers.js';
import { isTodo } from './parts.js';
import { replaceRanges } from './spans.js';

const BY_MODEL = 'model-';
/** Without the model there would be a TODO here, or nothing. */
const FOR_A_GAP = `${BY_MODEL}gap-`;

/** `digest` stands for what the model was asked, and `plain` is the text that its own replaces. */
export function modelSource(digest: string, plain: string): string {
  return (plain === '' || isTodo(plain) ? FOR_A_GAP : BY_MODEL) + digest;
}

export function isModelSource(source: string | undefined, digest: string): boolean {
  return source === BY_MODEL + digest || source === FOR_A_GAP + digest;
}

/**
 * The body for a check to judge: a model's words are gone, and their section is filled just if it
 * would be without them. A job that skips `describe` has only the marker to tell that by.
 */
export function withoutModelText(body: string): string {
  const written = readMarkers(body).regions.filter(
    ({ intact, attributes }) => intact && attributes.source?.startsWith(BY_MODEL),
  );
  return written.reduceRight((rest, region) => {
    const { part, attributes } = region;
    const text = attributes.source?.startsWith(FOR_A_GAP) ? '' : 'A summary.';
    return replaceRanges(rest, [region], () => writeRegion(part, text, attributes));
  }, body);
}
