import type { Violation } from '../../../core/finding.js';
import { globMatcher } from '../../../support/glob.js';
import { userPattern } from '../../../support/pattern.js';
import { type ForbiddenFile, forbiddenFile } from '../files.js';
import type { Occurrence, Place } from '../occurrence.js';
import type { Match } from '../scan/match.js';
import { scanText } from '../scan/scan.js';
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

/** The policy of pr-ship's own config, with gitleaks' files laid over it where there are any. */
export async function loadPolicy(context: ScanContext): Promise<Policy> {
  const settings = context.config.secrets;
  const [skips, names] = await Promise.all([
    globMatcher(settings['allow-paths'], 'secrets.allow-paths'),
    context.trusted.list(''),
  ]);
  const allowed = settings['allow-values'].map((source) =>
    userPattern(source, 'secrets.allow-values'),
  );
  const own: Policy = {
    skips,
    scan: (text) => scanText(text),
    forbids: forbiddenFile,
    ignores: () => false,
    ignoreEntry: () => undefined,
    problems: [],
  };
  const policy = names.some((name) => /^\.?(?:git|better)leaks/.test(name))
    ? await (await import('../gitleaks/policy.js')).withGitleaks(own, context, names)
    : own;
  return {
    ...policy,
    scan: (text, place) =>
      policy
        .scan(text, place)
        .filter(({ value }) => !allowed.some((pattern) => pattern.test(value))),
  };
}
