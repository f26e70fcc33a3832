import type { Policy } from '../allow/policy.js';
import type { Occurrence } from '../occurrence.js';
import { GENERIC_RULE, gitleaksIdsOf } from './rule-ids.js';

interface Entry {
  readonly commit?: string;
  readonly rule: string;
  readonly line: number;
}

const ENTRY = /^(?:([\da-f]{40}|[\da-f]{64}):)?(?:\.\/)?(.+):([^:]+):(\d+)$/;

function entriesByPath(text: string): Map<string, Entry[]> {
  const byPath = new Map<string, Entry[]>();
  for (const row of text.split('\n').map((line) => line.trim().replaceAll('\\', '/'))) {
    const [, commit, path, rule = '', line] = ENTRY.exec(row) ?? [];
    if (path === undefined || row.startsWith('#')) continue;
    const entries = byPath.get(path) ?? [];
    entries.push({ commit, rule, line: Number(line) });
    byPath.set(path, entries);
  }
  return byPath;
}

function names(entry: Entry, { place, detector, kind }: Occurrence): boolean {
  if (place.in !== 'file' || (entry.commit ?? place.commit) !== place.commit) return false;
  // gitleaks gives a finding about a whole file the line 0.
  if (entry.line !== (kind === 'file' ? 0 : place.line)) return false;
  // Where either tool fell back on its generic rule, the other may know the vendor.
  const ids = gitleaksIdsOf({ detector, kind });
  return ids.includes(entry.rule) || entry.rule === GENERIC_RULE || kind === 'generic';
}

/** Honours a `.gitleaksignore`: `path:rule:line`, with or without a commit in front. */
export function withIgnoreFile(policy: Policy, file: string, text: string): Policy {
  const byPath = entriesByPath(text);
  return {
    ...policy,
    ignores: (occurrence) =>
      byPath.get(occurrence.place.path ?? '')?.some((entry) => names(entry, occurrence)) === true,
    ignoreEntry({ place, detector, kind }) {
      if (place.in !== 'file') return undefined;
      // Without the commit, so that the entry outlives a squash or a rebase.
      const [rule] = gitleaksIdsOf({ detector, kind });
      return { file, entry: `${place.path}:${rule}:${kind === 'file' ? 0 : place.line}` };
    },
  };
}
