import type { Change, HistoryEntry, OpaqueFile } from '../change/change.js';
import { hasMarker } from './allow/inline.js';
import type { Policy } from './allow/policy.js';
import { withWholeKeys } from './blocks.js';
import type { Collector } from './collector.js';
import { readIfSmall } from './inherited.js';
import type { Sighting } from './sighting.js';

export type Unread = OpaqueFile & { readonly commit: string };

/** What the history holds besides the secrets in its lines. */
export interface Files {
  /** For each path that the change creates, the commits that write it. */
  readonly created: ReadonlyMap<string, readonly string[]>;
  readonly unread: ReadonlyMap<string, Unread>;
}

/** Scans what every commit adds. */
export async function scanHistory(
  change: Change,
  policy: Policy,
  collector: Collector,
): Promise<Files> {
  const created = new Map<string, string[]>();
  const unread = new Map<string, Unread>();
  const take = (entry: HistoryEntry): void => {
    const { path, commit } = entry;
    if (entry.kind === 'added')
      collector.scan(entry.text, { in: 'file', path, commit, line: entry.line });
    if (entry.kind === 'opaque' && !unread.has(path)) unread.set(path, entry);
    if (entry.kind !== 'file' || entry.type !== 'file') return;
    if (entry.created && !created.has(path)) created.set(path, []);
    created.get(path)?.push(commit);
  };
  for await (const entry of withWholeKeys(change.history())) {
    if (!policy.skips(entry.path, entry.commit)) take(entry);
  }
  return { created, unread };
}

/** The sightings of files that must not be committed: one for each version of each. */
export async function* forbiddenFiles(
  change: Change,
  { created, unread }: Files,
  policy: Policy,
): AsyncGenerator<Sighting> {
  const origins = new Map(change.files.map(({ path, previousPath }) => [path, previousPath]));
  for (const [path, commits] of created) {
    const file = policy.forbids(path);
    const origin = origins.get(path);
    // Moving a file that the base already has commits nothing new.
    if (!file || (origin !== undefined && policy.forbids(origin))) continue;
    for (const commit of commits) {
      const text = unread.has(path) ? undefined : await readIfSmall(change.treeAt(commit), path);
      const confidence = file.grade(text, path);
      if (!confidence) continue;
      yield {
        kind: 'file',
        detector: file.id ?? 'file',
        name: file.name,
        value: `the file at the path ${path}`,
        confidence,
        place: { in: 'file', commit, path, line: text === undefined ? undefined : 1 },
        marked: text !== undefined && hasMarker(text),
      };
    }
  }
}
