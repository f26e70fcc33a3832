import type { Git } from '../../../change/git.js';
import { wordList } from '../../../support/word-list.js';

/** Lines that differ between two texts. A side with no lines starts at the line that follows. */
export interface Hunk {
  readonly old: number;
  readonly removed: number;
  readonly now: number;
  readonly added: number;
}

const DIFF = wordList(`-c core.autocrlf=false diff --no-index --no-color --no-ext-diff --no-textconv
  --text --inter-hunk-context=0`);
const HUNK = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm;

/** A unified diff of a file on disk with another file, or with a text. */
export async function diffFiles(
  git: Git,
  file: string,
  other: { readonly file: string } | { readonly text: string },
  options: readonly string[],
): Promise<string> {
  const [second, input] = 'file' in other ? [other.file] : ['-', other.text];
  return (await git.attempt([...DIFF, ...options, '--', file, second], { input })).stdout;
}

/** From a diff without context. */
export function hunksIn(diff: string): Hunk[] {
  return [...diff.matchAll(HUNK)].map(([, old, removed = 1, now, added = 1]) => ({
    old: Number(old) + (Number(removed) === 0 ? 1 : 0),
    removed: Number(removed),
    now: Number(now) + (Number(added) === 0 ? 1 : 0),
    added: Number(added),
  }));
}

/** The old number of a line that stayed as it was, or else the hunk that wrote it. */
export function originOf(line: number, hunks: readonly Hunk[]): number | Hunk {
  const hunk = hunks.findLast(({ now }) => now <= line);
  if (!hunk) return line;
  const past = line - (hunk.now + hunk.added);
  return past < 0 ? hunk : hunk.old + hunk.removed + past;
}

/** The hunk that removed or rewrote a line of the old text. */
export function hunkOver(line: number, hunks: readonly Hunk[]): Hunk | undefined {
  return hunks.find(({ old, removed }) => old <= line && line < old + removed);
}
