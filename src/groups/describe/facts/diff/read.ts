import { type Hunk, hunksOf } from '../../../../change/hunks.js';
import { type ClassifiedChange, linesChanged } from '../../../../project/changed-files.js';

const MOST_IN_FILE = 5000;
const MOST_LINES = 50_000;

/** The hunks of the files that people wrote, as far as a description has use for them. */
export async function readHunks(change: ClassifiedChange): Promise<Hunk[]> {
  const wanted = new Set<string>();
  let lines = 0;
  for (const file of change.files) {
    if (file.machineWritten || linesChanged(file) > MOST_IN_FILE || lines > MOST_LINES) continue;
    wanted.add(file.path);
    lines += linesChanged(file);
  }
  const hunks: Hunk[] = [];
  if (lines === 0) return hunks;
  for await (const hunk of hunksOf(change.diff(), (path) => wanted.has(path))) hunks.push(hunk);
  return hunks;
}
