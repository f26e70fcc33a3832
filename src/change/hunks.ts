import type { DiffEntry } from './change.js';

/** Lines that go, and those that come in their place. Either side may be empty. */
export interface Hunk {
  readonly path: string;
  /** Present if the entries were those of commits. */
  readonly commit?: string;
  readonly removed: readonly string[];
  readonly added: readonly string[];
  /** Where it starts in the new file, from 1. */
  readonly line: number;
}

/** Pairs each removed block with the added one that replaces it. A touched file is an empty hunk. */
export async function* hunksOf(
  entries: AsyncIterable<DiffEntry & { readonly commit?: string }>,
  isWanted: (path: string) => boolean,
): AsyncGenerator<Hunk> {
  let open: Hunk | undefined;
  /** How far the hunks so far have moved the rest of the file. */
  let shift = 0;
  let file = '';
  for await (const entry of entries) {
    const { path, commit } = entry;
    if (!isWanted(path)) continue;
    const isSameFile = file === `${commit} ${path}`;
    file = `${commit} ${path}`;
    if (!isSameFile) shift = 0;
    const lines = 'text' in entry ? entry.text.split('\n') : [];
    const replaces = isSameFile && entry.kind === 'added' && open?.line === entry.line;
    if (open && !replaces) yield open;
    if (entry.kind === 'removed') {
      open = { path, commit, removed: lines, added: [], line: entry.line + shift };
      shift -= lines.length;
      continue;
    }
    const removed = (replaces && open?.removed) || [];
    yield { path, commit, removed, added: lines, line: 'line' in entry ? entry.line : 0 };
    open = undefined;
    shift += lines.length;
  }
  if (open) yield open;
}
