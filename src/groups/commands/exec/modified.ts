import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import type { Git } from '../../../change/git.js';
import { wordList } from '../../../support/word-list.js';
import { isRegularFile } from '../disk.js';

/** The content of each tracked file that differs from HEAD. A person's tree may start out dirty. */
export type Snapshot = ReadonlyMap<string, string>;

async function digest(file: string): Promise<string> {
  if (!isRegularFile(file)) return 'absent';
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest('hex');
}

export async function snapshot(git: Git): Promise<Snapshot> {
  const options = wordList('--porcelain -z --untracked-files=no --no-renames --ignore-submodules');
  const entries = await git.fields(['-c', 'core.fsmonitor=false', 'status', ...options]);
  const digests = new Map<string, string>();
  for (const entry of entries) {
    const path = entry.slice(3);
    digests.set(path, await digest(join(git.directory, path)));
  }
  return digests;
}

export function modifiedBetween(before: Snapshot, after: Snapshot): string[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .sort();
}
