// A runner checks out the merge of the head into the base. Where the base has renamed a file that
// the change edits, tools find it under a name that the head does not have.

import type { Change, ChangedFile } from '../../change/change.js';
import { Git } from '../../change/git.js';
import type { Violation } from '../../core/finding.js';

export interface Merged {
  /** With its files under the names that they have on disk. */
  readonly change: Change;
  atHead(violation: Violation): Violation;
}

export async function asMerged(
  change: Change,
  root: string,
  absent: readonly ChangedFile[],
): Promise<Merged> {
  const renames = await change.renamedIn(new Git(root));
  const pairs = absent.flatMap(({ path }): [string, string][] => {
    const moved = renames.get(path);
    return moved ? [[path, moved]] : [];
  });
  const [onDisk, inHead] = [new Map(pairs), new Map(pairs.map(([head, disk]) => [disk, head]))];
  const moved = <T extends { path: string }>(one: T): T => ({
    ...one,
    path: onDisk.get(one.path) ?? one.path,
  });
  return {
    change: {
      ...change,
      files: change.files.map(moved),
      after: { ...change.after, read: (path) => change.after.read(inHead.get(path) ?? path) },
      async *diff() {
        for await (const entry of change.diff()) yield moved(entry);
      },
    },
    atHead(violation) {
      const { path: found = '', fix } = violation;
      const path = inHead.get(found);
      return path ? { ...violation, path, fix: fix.replaceAll(found, () => path) } : violation;
    },
  };
}
