import type { Hunk } from '../../../change/hunks.js';
import { announcesBreak, withoutFrontMatter } from '../../../conventions/commits/notes.js';
import { type ClassifiedFile, isReleaseNote, linesIn } from '../../../project/changed-files.js';
import { isCode } from '../../../project/file-kinds.js';
import { codeWords, likeness } from '../../../support/code-words.js';
import { withCodeSpans } from './code/doc-comments.js';
import { readPassages } from './commits/message.js';

/** What the author added to a changelog, or one entry of that. */
export interface Note {
  readonly path: string;
  readonly text: string;
  readonly breaks: boolean;
}

const LOG =
  /(?:^|\/)(?:change(?:log|s)|history|news|releases|release[-_]notes)(?:\.(?:md|rst|txt|adoc|rdoc))?$/i;
/** One file for each entry, as Changesets, towncrier and their like keep them. */
const FRAGMENT =
  /(?:^|\/)(?:\.changeset|change(?:log|s)(?:\.d)?|news(?:fragments)?)\/(?!readme)[^/]+\.(?:md|rst|txt|feature|bugfix|removal|doc|misc)$/i;
const VERSION_HEADING = /^(?:#+ |=+ |version )?\W?v?\d+\.\d+/im;

/** More than this is a release, or a changelog being rewritten. */
const MOST_LINES = 30;
const MOST_ENTRIES = 8;
const LONGEST_ENTRY = 800;
/** A change to less code than this, with a new version's heading, only sets that version. */
const VERSION_LINES = 4;

const ALIKE = 0.4;

const LINK = String.raw`\[?[#@][\w-]+(?:\]\([^()\s]*\)|\](?:\[\])?)?`;
const OPENING = new RegExp(String.raw`^(?:${LINK}:? |[a-z]+(?:\([^()]*\))?!?: )`);
const REFERENCE = String.raw`${LINK}|:(?:issue|pr|pull|user|gh\w*|bug):\x60[^\x60]+\x60|\{(?:issue|pr|user)\}\x60[^\x60]+\x60|https?://\S+/(?:pull|issues)/\d+`;
/** The pull request, the issue and the author, as they follow an entry. */
const CREDIT = new RegExp(
  String.raw`(?:(?<=[.)_\]\x60]) |,? (?:-- )?(?:by|[Ss]ee) |, | (?=[(:{]|\[#|https?:))[(_*]*(?:${REFERENCE})[)_*]*\.?$`,
);

/** What is left of a sentence that only led up to a reference. */
const LEAD_IN = /(?<=[.!,]) (?:this |it )?(?:fix(?:es)?|close[sd]?|resolves?|see)$/i;

function isFragment({ path, status }: ClassifiedFile): boolean {
  return status === 'added' && FRAGMENT.test(path);
}

/** In a whole changelog only new list items are entries. The rest is headings, dates and corrections. */
function newItems({ removed, added }: Hunk): string | undefined {
  const text = added.join('\n');
  const old = removed.map((line) => codeWords(line.toLowerCase()));
  const isReworded = (item: string): boolean =>
    item.split('\n').some((line) => {
      const words = codeWords(line.toLowerCase());
      return old.some((other) => likeness(words, other) >= ALIKE);
    });
  const items = text.split(/^(?= {0,4}[-*] )/m).filter((item) => /^ {0,4}[-*] /.test(item));
  return items.filter((item) => !isReworded(item)).join('') || undefined;
}

/** The text that the change adds to changelogs, if it also changes what they could be about. */
export function changelogTexts(files: readonly ClassifiedFile[], hunks: readonly Hunk[]): Note[] {
  const isLog = (file: ClassifiedFile): boolean =>
    isFragment(file) || (file.status === 'modified' && LOG.test(file.path));
  const others = files.filter((file) => !isLog(file) && !isReleaseNote(file.path));
  if (others.length === 0) return [];
  const code = others.filter(({ path }) => isCode(path));
  const changesCode = linesIn(code) > VERSION_LINES;
  const isRelease = (file: ClassifiedFile): boolean =>
    !changesCode &&
    !isFragment(file) &&
    hunks.some(({ path, added }) => path === file.path && VERSION_HEADING.test(added.join('\n')));
  return files
    .filter((file) => isLog(file) && file.additions <= MOST_LINES && !isRelease(file))
    .flatMap((file) =>
      hunks.flatMap((hunk): Note[] => {
        const { path } = file;
        if (hunk.path !== path) return [];
        const whole = hunk.added.join('\n');
        const text = isFragment(file) ? withoutFrontMatter(whole) : newItems(hunk);
        return text ? [{ path, text, breaks: announcesBreak(path, whole) }] : [];
      }),
    );
}

function withoutCredits(entry: string): string {
  const shorter = entry.replace(CREDIT, '');
  return shorter === entry ? entry : withoutCredits(shorter.replace(LEAD_IN, ''));
}

function entriesOf({ path, text }: Note): string[] {
  const pieces = readPassages(text, (line) => !/^(?:#|[-=~^]{3,}$|\.\. )/.test(line)).flat();
  // A fragment is one entry, and what follows its first paragraph goes into detail.
  const isOne = FRAGMENT.test(path) && pieces[0]?.kind === 'text';
  return (isOne ? pieces.slice(0, 1) : pieces.filter(({ kind }) => kind === 'item'))
    .filter((piece) => piece.text.length <= LONGEST_ENTRY)
    .map((piece) => withCodeSpans(withoutCredits(piece.text.replace(OPENING, ''))))
    .map((entry) => entry.replace(/:$/, '.'))
    .filter((entry) => entry.includes(' ') || /[^ -~]/.test(entry));
}

/** The entries in those texts, each on one line. */
export function entriesIn(notes: readonly Note[]): Note[] {
  const entries = notes.flatMap((note) => entriesOf(note).map((text) => ({ ...note, text })));
  const unique = [...new Map(entries.map((entry) => [entry.text, entry])).values()];
  return unique.length > MOST_ENTRIES ? unique.filter(({ breaks }) => breaks) : unique;
}

const ISSUE_ROLE = /(?<=:issue:`|\{issue\}`)\d{1,9}(?=`)/g;

/** The issues that Sphinx's role names in those texts. A bare number may be the pull request's own. */
export function issuesIn(notes: readonly Note[]): string[] {
  return notes.flatMap(({ text }) => text.match(ISSUE_ROLE) ?? []).map((number) => `#${number}`);
}
