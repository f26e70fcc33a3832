import { stripVTControlCharacters } from 'node:util';
import type { Redactor } from '../../core/context.js';
import { clip } from '../../support/words.js';

const MOST_LINES = 30;
const MOST_COLUMNS = 200;

/** The last lines of a failed step, redacted. */
export function logExcerpt(step: string, redactor: Redactor): string {
  // Redact before cutting: half of a key no longer looks like one.
  return redactor
    .redact(stripVTControlCharacters(step))
    .split(/[\r\n]/)
    .filter((line) => line.trim() !== '')
    .slice(-MOST_LINES)
    .map((line) => clip(line.trimEnd(), MOST_COLUMNS))
    .join('\n');
}
