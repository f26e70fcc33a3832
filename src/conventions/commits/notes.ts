// Changesets, towncrier and their like keep one file for each entry, and the file says its kind.

import type { Change } from '../../change/change.js';
import type { StandardType } from '../types.js';

const CHANGESET = /^\.changeset\/[^/]+\.md$/;
const FRONT_MATTER = /^\s*---\r?\n(?:(.*?)\r?\n)??---[ \t]*(?:\r?\n|$)/s;
const BUMP = /\b(?:major|minor|patch)(?=["']?[ \t\r]{0,9}$)/gm;
const FRAGMENT =
  /(?:^|\/)(?:change(?:log|s)(?:\.d)?|newsfragments)\/[^/]+\.(breaking|feature|bugfix|doc)(?:\.[^/]+)?$/;
const KINDS: Readonly<Record<string, StandardType>> = {
  minor: 'feat',
  feature: 'feat',
  patch: 'fix',
  bugfix: 'fix',
  doc: 'docs',
};

/** Only the text of a changeset is needed. */
function marksOf(path: string, text: string): readonly string[] {
  if (CHANGESET.test(path)) return FRONT_MATTER.exec(text)?.[1]?.match(BUMP) ?? [];
  return FRAGMENT.exec(path)?.slice(1) ?? [];
}

export function withoutFrontMatter(text: string): string {
  return text.replace(FRONT_MATTER, '');
}

export function announcesBreak(path: string, text: string): boolean {
  return marksOf(path, text).some((mark) => mark === 'major' || mark === 'breaking');
}

/** The notes that a change adds, as paths and texts. */
export async function addedNotes({ files, after }: Change): Promise<[string, string][]> {
  const paths = files.filter(({ status }) => status === 'added').map(({ path }) => path);
  const notes: [string, string][] = [];
  for (const path of paths) {
    if (CHANGESET.test(path)) notes.push([path, (await after.read(path)) ?? '']);
    else if (FRAGMENT.test(path)) notes.push([path, '']);
  }
  return notes;
}

export async function kindsOfNotes(change: Change): Promise<StandardType[]> {
  const marks = (await addedNotes(change)).flatMap(([path, text]) => marksOf(path, text));
  return marks.flatMap((mark) => KINDS[mark] ?? []);
}
