import type { ChangedFile } from '../../../change/change.js';
import { frontMatterOf } from '../../../markdown/blocks.js';
import type { ClassifiedChange } from '../../../project/changed-files.js';
import { readPassages } from './commits/message.js';

const LOG = /(?:^|\/)(?:change(?:log|s)|history|news|release[-_]notes)(?:\.(?:md|rst|txt|adoc))?$/i;
/** One file for each entry, as Changesets, towncrier and their like keep them. */
const FRAGMENT =
  /(?:^|\/)(?:\.changeset|change(?:log|s)(?:\.d)?|newsfragments)\/(?!readme)[^/]+\.(?:md|rst|txt|feature|bugfix)$/i;

/** More than this is a release, or a changelog being rewritten. */
const MOST_LINES = 30;
const MOST_ENTRIES = 3;
const LONGEST_ENTRY = 600;
const FEWEST_WORDS = 4;

const LINK = String.raw`\[?[#@][\w-]+(?:\]\([^()\s]*\)|\](?:\[\])?)?`;
const OPENING = new RegExp(String.raw`^(?:${LINK}:? |[a-z]+(?:\([^()]*\))?!?: )`);
/** The pull request, the issue and the author, as they follow an entry. */
const CREDIT = new RegExp(
  String.raw`(?:(?<=[.)_\]]) |,? (?:-- )?by | (?=[(:]|https?:))[(_*]*(?:${LINK}|:[a-z]+:\x60[^\x60]+\x60|https?://\S+/(?:pull|issues)/\d+)[)_*]*\.?$`,
);

function holdsNewEntries({ path, status, additions, deletions }: ChangedFile): boolean {
  if (additions > MOST_LINES || deletions > 0) return false;
  return status === 'added' ? FRAGMENT.test(path) : LOG.test(path);
}

/** The text that the change adds to changelogs, if it also changes what they could be about. */
export async function changelogTexts(change: ClassifiedChange): Promise<string[]> {
  const logs = new Set(change.files.filter(holdsNewEntries).map(({ path }) => path));
  if (logs.size === 0 || !change.files.some((file) => file.product && !logs.has(file.path)))
    return [];
  const texts: string[] = [];
  for await (const entry of change.diff()) {
    if (entry.kind !== 'added' || !logs.has(entry.path)) continue;
    // In a whole changelog only list items are entries. The rest is headings and dates.
    const start = FRAGMENT.test(entry.path)
      ? frontMatterOf(entry.text).length
      : entry.text.search(/^ {0,2}[-*] /m);
    if (start !== -1) texts.push(entry.text.slice(start));
  }
  return texts;
}

function withoutCredits(entry: string): string {
  const shorter = entry.replace(CREDIT, '');
  return shorter === entry ? entry : withoutCredits(shorter);
}

/** The entries in those texts, each on one line. A double backtick is code in reStructuredText. */
export function entriesIn(texts: readonly string[]): string[] {
  const entries = texts
    .flatMap((text) => readPassages(text, (line) => !/^(?:#|[-=~^]{3,}$)/.test(line)).flat())
    .filter(({ kind, text }) => kind !== 'code' && text.length <= LONGEST_ENTRY)
    .map(({ text }) => withoutCredits(text.replace(OPENING, '')).replaceAll('``', '`'))
    .filter((text) => text.split(' ').length >= FEWEST_WORDS);
  const unique = [...new Set(entries)];
  return unique.length > MOST_ENTRIES ? [] : unique;
}
