import type { Change } from '../../change/change.js';

/** The first and last line of each added run, for every file that the change touches. */
export type ChangedLines = ReadonlyMap<string, readonly (readonly [number, number])[]>;

export async function changedLines(change: Change): Promise<ChangedLines> {
  const ranges = new Map(change.files.map(({ path }): [string, [number, number][]] => [path, []]));
  for await (const entry of change.diff()) {
    if (entry.kind !== 'added') continue;
    ranges.get(entry.path)?.push([entry.line, entry.line + entry.text.split('\n').length - 1]);
  }
  return ranges;
}
