import type { Violation } from '../../../core/finding.js';
import type { ForbiddenFile } from '../files.js';
import type { Occurrence, Place } from '../occurrence.js';
import type { Match } from '../scan/match.js';
import type { SecretsContext } from '../settings.js';

export type ScanContext = Pick<
  SecretsContext,
  'config' | 'change' | 'proposal' | 'trusted' | 'redactor'
>;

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
  /** What was wrong with the repository's settings. */
  readonly problems: readonly Violation[];
}
