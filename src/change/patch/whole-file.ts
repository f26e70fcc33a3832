import { decodeText, detectUtf16 } from '../../support/decode.js';
import type { DiffEntry, TextBlock } from '../change.js';
import type { Git } from '../git.js';
import { readObject } from '../objects.js';
import { decodeLines, isLfsPointer, looksBinary } from './content.js';
import type { FileHeader } from './header.js';

function linesOf(content: Buffer): string[] | undefined {
  if (detectUtf16(content)) return decodeText(content).replace(/\n$/, '').split('\n');
  const bytes = content.toString('latin1');
  return looksBinary(bytes) ? undefined : decodeLines(bytes).replace(/\n$/, '').split('\n');
}

/** How many lines the two have in common at their start, or with `step` -1 at their end. */
function sharedLines(a: readonly string[], b: readonly string[], step: 1 | -1): number {
  const at = (count: number): number => (step === 1 ? count : -1 - count);
  let count = 0;
  while (count < a.length && a.at(at(count)) === b.at(at(count))) count++;
  return count;
}

function blocksNotIn(
  lines: readonly string[],
  earlier: readonly (readonly string[])[],
  path: string,
): TextBlock[] {
  // In most merges one parent has the top of the file and another the rest.
  const first = Math.max(0, ...earlier.map((old) => sharedLines(lines, old, 1)));
  const last = lines.length - Math.max(0, ...earlier.map((old) => sharedLines(lines, old, -1)));
  const unknown = new Set(lines.slice(first, last));
  for (const old of earlier) {
    for (const line of unknown.size > 0 ? old : []) unknown.delete(line);
  }
  const blocks: TextBlock[] = [];
  for (let start = first; start < last; start++) {
    let end = start;
    while (end < last && unknown.has(lines[end] ?? '')) end++;
    if (end === start) continue;
    blocks.push({ kind: 'added', path, line: start + 1, text: lines.slice(start, end).join('\n') });
    start = end;
  }
  return blocks;
}

/**
 * The lines of a file that none of its earlier versions has. This serves where git's hunks do not:
 * they cut UTF-16 inside characters, and those of a merge obey `.gitattributes` despite `--text`.
 */
export async function compareWholeFile(git: Git, file: FileHeader): Promise<DiffEntry[]> {
  const { path, newBlob, oldBlobs } = file;
  if (newBlob === undefined) return [];
  const content = await readObject(git, newBlob);
  if (!content) return [{ kind: 'opaque', path, reason: 'too-large' }];
  const lines = linesOf(content);
  if (!lines) return [{ kind: 'opaque', path, reason: 'binary' }];
  if (lines.length === 3 && isLfsPointer(lines.join('\n'))) {
    return [{ kind: 'opaque', path, reason: 'lfs' }];
  }
  const earlier = await Promise.all(oldBlobs.map((blob) => readObject(git, blob)));
  return blocksNotIn(
    lines,
    earlier.map((old) => (old && linesOf(old)) ?? []),
    path,
  );
}
