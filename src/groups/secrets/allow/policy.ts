import type { ForbiddenFile } from '../files.js';
import type { Occurrence, Place } from '../occurrence.js';
import type { Match, Span } from '../scan/match.js';
import type { SecretsContext } from '../settings.js';

export type ChangeContext = Pick<
  SecretsContext,
  'config' | 'change' | 'trusted' | 'redactor' | 'purpose'
>;
export type ScanContext = ChangeContext & Pick<SecretsContext, 'proposal'>;

/** What this repository looks for and what it excuses. */
export interface Policy {
  /** True for a file that is left out altogether. */
  skips(path: string, commit: string): boolean;
  /** The secrets in a text that no allow-list of values excuses, in text order. */
  scan(text: string, place: Place): Match[];
  /** The kind of file that must not be committed at this path. */
  forbids(path: string): ForbiddenFile | undefined;
  /** True when an ignore file names this very place. */
  ignores(occurrence: Occurrence): boolean;
  /** The line that would ignore it, where the repository keeps such a file. */
  ignoreEntry(occurrence: Occurrence): { file: string; entry: string } | undefined;
}

const MARKER = /(?:pr-ship|gitleaks|betterleaks):allow/g;

/** Tells whether a marker stands on one of the lines that a span touches. Ask in text order. */
export function markedLines(text: string): (span: Span) => boolean {
  const lines: Span[] = [];
  for (const { index } of text.matchAll(MARKER)) {
    if (index < (lines.at(-1)?.end ?? 0)) continue;
    const end = text.indexOf('\n', index);
    lines.push({ start: text.lastIndexOf('\n', index) + 1, end: end < 0 ? text.length : end });
  }
  let next = 0;
  return ({ start, end }) => {
    while ((lines[next]?.end ?? start) < start) next++;
    return (lines[next]?.start ?? end) < end;
  };
}

export function hasMarker(text: string): boolean {
  return text.search(MARKER) >= 0;
}
