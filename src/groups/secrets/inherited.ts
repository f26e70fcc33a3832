import type { Change } from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import type { Policy } from './allow/policy.js';
import type { Leak } from './leaks.js';
import { isBlocking } from './occurrence.js';

/** Past this many files, a moved secret is simply reported as new. */
const MOST_FILES = 200;

/**
 * The blocking values that the base already holds. Reformatting or moving a line adds it anew, but
 * stopping that pull request would protect nothing.
 */
export async function inheritedValues(
  change: Change,
  leaks: readonly Leak[],
  policy: Policy,
): Promise<Set<string>> {
  const open = leaks
    .map(({ occurrence }) => occurrence)
    .filter((occurrence) => isBlocking(occurrence) && occurrence.place.in === 'file');
  const wanted = new Set(open.map(({ value }) => value));
  const holders = new Set(open.map(({ place }) => place.path));
  const inherited = new Set<string>();
  const sources = change.files
    .filter((file) => file.status !== 'added' && file.kind === 'file')
    .filter((file) => holders.has(file.path) || file.deletions > 0 || file.previousPath)
    .sort((a, b) => Number(holders.has(b.path)) - Number(holders.has(a.path)))
    .slice(0, MOST_FILES);
  for (const { path, previousPath = path } of sources) {
    if (inherited.size === wanted.size) break;
    const text = (await readIfSmall(change.before, previousPath)) ?? '';
    for (const { value } of policy.scan(text, { in: 'file', path, commit: change.base })) {
      if (wanted.has(value)) inherited.add(value);
    }
  }
  return inherited;
}
