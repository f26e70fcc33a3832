import type { Change } from './change.js';
import type { Git } from './git.js';
import { inClone } from './in-clone.js';
import { readChange } from './read.js';
import { commitIndex, scratchStore } from './scratch-store.js';

/** What a merge brings in is not its author's work: only what none of its parents has is. */
async function ownPartOfMerge(change: Change): Promise<Change> {
  const own = new Set<string>();
  for await (const { path } of change.history()) own.add(path);
  return {
    ...change,
    files: change.files.filter(({ path }) => own.has(path)),
    diff: change.history,
  };
}

/** What committing the index would add to `head`. It can be read for as long as `scratch` exists. */
export async function readStaged(
  own: Git,
  head: string | undefined,
  scratch: string,
): Promise<Change> {
  const store = await scratchStore(own, scratch);
  const staged = await commitIndex(store, head);
  const known = { mergeBase: head, boundary: head ? [head, ...store.merging] : [] };
  const change = await readChange(store.git, { base: head ?? '', head: staged, known });
  const judged = store.merging.length > 0 ? await ownPartOfMerge(change) : change;
  return inClone(judged, store.git, { staged });
}
