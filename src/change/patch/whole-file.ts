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

function blocksNotIn(
  lines: readonly string[],
  known: ReadonlySet<string>,
  path: string,
): TextBlock[] {
  const blocks: TextBlock[] = [];
  for (let start = 0; start < lines.length; start++) {
    let end = start;
    while (end < lines.length && !known.has(lines[end] ?? '')) end++;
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
  return blocksNotIn(lines, new Set(earlier.flatMap((old) => (old && linesOf(old)) ?? [])), path);
}
