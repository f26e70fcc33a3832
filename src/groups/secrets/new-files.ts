import type { Change } from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import { hasMarker, type Policy } from './allow/policy.js';
import type { ForbiddenFile } from './files.js';
import type { Files } from './history.js';
import type { Occurrence } from './occurrence.js';

function occurrenceOf(
  file: ForbiddenFile,
  text: string | undefined,
  { path, commit }: { readonly path: string; readonly commit: string },
): Occurrence | undefined {
  const confidence = file.grade(text, path);
  if (!confidence) return undefined;
  return {
    kind: 'file',
    detector: file.id ?? 'file',
    name: file.name,
    value: `the file at the path ${path}`,
    confidence,
    note: confidence === 'possible' ? file.caution : undefined,
    place: { in: 'file', commit, path, line: text === undefined ? undefined : 1 },
    marked: text !== undefined && hasMarker(text),
  };
}

/** The occurrences of files that must not be committed: one for each version of each. */
export async function* forbiddenFiles(
  change: Change,
  { created, unread }: Files,
  policy: Policy,
): AsyncGenerator<Occurrence> {
  const origins = new Map(change.files.map(({ path, previousPath }) => [path, previousPath]));
  for (const [path, commits] of created) {
    const file = policy.forbids(path);
    const origin = origins.get(path);
    // Moving a file that the base already has commits nothing new.
    if (!file || (origin !== undefined && policy.forbids(origin))) continue;
    for (const commit of commits) {
      const text = unread.has(path) ? undefined : await readIfSmall(change.treeAt(commit), path);
      const occurrence = occurrenceOf(file, text, { path, commit });
      if (occurrence) yield occurrence;
    }
  }
}
