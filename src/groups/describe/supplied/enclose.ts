import {
  type Attributes,
  contentFor,
  type Enclosure,
  writeRegion,
} from '../../../markdown/markers.js';
import type { Splice } from '../body/splice.js';

/** Supplied text in its markers. */
export function enclosed(name: string, text: string, attributes: Attributes = {}): string {
  return writeRegion(name, text, { ...attributes, source: undefined, supplied: '' });
}

/** Nothing if it is there already, so that line endings alone never cause a write. */
export function replacement(old: Enclosure, text: string): Splice[] {
  const { start, end, name, attributes, content } = old;
  const isSame = attributes.supplied !== undefined && content === contentFor(text, attributes);
  return isSame ? [] : [{ start, end, text: enclosed(name, text, attributes) }];
}
