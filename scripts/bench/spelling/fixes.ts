// The rule for what counts as a typo fix. It asks no dictionary and no spellchecker, so it also
// takes slips that are words themselves, such as "then" for "than".

import type { Git } from '../../../src/change/git.js';
import { editDistance } from '../../../src/support/nearest.js';

/** A word that a commit corrected. */
export interface Fix {
  readonly commit: string;
  readonly parent: string;
  readonly wrong: string;
  readonly right: string;
  /** The line before the fix. */
  readonly text: string;
}

const SUBJECT = /\btypos?\b|\bspelling\b|\bmisspel/i;
const MAX_CHANGED_LINES = 20;
const MAX_EDITS = 2;
/** The words of prose and of names, and each other character by itself. */
const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\S/g;

/** The one word in which two lines differ, if that is all and it is not just its case. */
function correctionIn(text: string, after: string): Omit<Fix, 'commit' | 'parent'>[] {
  const [old, now] = [text.match(PIECE) ?? [], after.match(PIECE) ?? []];
  const pairs = old.map((piece, at) => [piece, now[at] ?? '']).filter(([a, b]) => a !== b);
  const [wrong = '', right = ''] = pairs[0] ?? [];
  if (old.length !== now.length || pairs.length !== 1) return [];
  if (![wrong, right].every((piece) => /^[a-z]+$/i.test(piece))) return [];
  const edits = editDistance(wrong.toLowerCase(), right.toLowerCase());
  return edits > 0 && edits <= MAX_EDITS ? [{ wrong, right, text }] : [];
}

function correctionsIn(patch: string): ReturnType<typeof correctionIn> {
  const hunks = patch
    .split(/^diff --git /m)
    .flatMap((file) => file.split(/^@@.*\n/m).slice(1))
    .map((hunk) => ({
      removed: hunk.match(/(?<=^-).*/gm) ?? [],
      added: hunk.match(/(?<=^\+).*/gm) ?? [],
    }));
  const size = hunks.reduce(
    (sum, hunk) => sum + Math.max(hunk.removed.length, hunk.added.length),
    0,
  );
  if (size > MAX_CHANGED_LINES) return [];
  return hunks
    .filter(({ removed, added }) => removed.length === added.length)
    .flatMap(({ removed, added }) =>
      removed.flatMap((line, at) => correctionIn(line, added[at] ?? '')),
    );
}

/** Of each small commit whose subject speaks of typos or spelling, the first word that it corrects. */
export async function mineFixes(git: Git): Promise<Fix[]> {
  const log = await git.fields([
    'log',
    '-z',
    '--min-parents=1',
    '--no-merges',
    '--format=%H %P %s',
  ]);
  const fixes: Fix[] = [];
  for (const entry of log.filter((line) => SUBJECT.test(line))) {
    const [commit = '', parent = ''] = entry.split(' ');
    // A partial clone lacks some files.
    const patch = await git.maybe(['diff-tree', '-r', '-p', '-U0', '-M', parent, commit]);
    const [first] = correctionsIn(patch ?? '');
    if (first) fixes.push({ commit, parent, ...first });
  }
  return fixes;
}
