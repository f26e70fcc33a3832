import type { Commit } from '../../../../change/change.js';
import { isDependencyBot } from '../../../../conventions/bots.js';
import { withoutPullNumber } from '../../../../conventions/commits/message.js';
import { isNoise } from '../../../../conventions/commits/noise.js';
import { CLOSING_KEYWORD, ISSUE } from '../../../../conventions/issues.js';
import { titleParts } from '../../../../conventions/title/parse.js';
import type { TitleConfig } from '../../../../conventions/title/settings.js';
import { plainWords } from '../../../../markdown/template/meaning.js';
import { groupBy } from '../../../../support/group-by.js';
import { listOf } from '../../../../support/words.js';
import { type Message, type Passage, readMessage } from './message.js';

/** One commit, as a description tells it. */
export interface ParsedCommit extends Message {
  readonly sha: string;
  readonly type?: string;
  readonly scope?: string;
  /** Without its type, and without the references that the issues part repeats. */
  readonly subject: string;
  readonly marked: boolean;
  /** Its subject says nothing, or nothing new. */
  readonly silent: boolean;
  readonly repeatsTitle: boolean;
}

export interface CommitLog {
  /** Oldest first. */
  readonly commits: readonly ParsedCommit[];
  /** Those that are not silent. */
  readonly telling: readonly ParsedCommit[];
  /** The commit that the title is about. */
  readonly lead: ParsedCommit | undefined;
  readonly title: ReturnType<typeof titleParts>;
  /** What the author wrote in the changelog. */
  readonly entries: readonly string[];
}

/** Subjects that are true, but that no one would put in a summary. */
const HOUSEKEEPING = [
  // GitHub's and bots' own.
  /update \S+\.\w+|apply suggestions? from .*|rename \d+\.\S+ to \d+\.\S+/,
  /(?:ci: )?apply automated fixes|\[(?:autofix\.ci|pre-commit\.ci)\].*/,
  // What goes with any change.
  /(?:(?:add|updat|mov|fix|edit)\w* (?:\S+ ){0,5})?change ?(?:log|set)s?(?:\.md| entry)?/,
  /(?:add|update) (?:the |readme )?doc(?:s|umentation)?|(?:add |more )?test(?:s|ing| cases?)/,
  /(?:re)?run (?:the )?build\b.{0,10}|(?:update|rebuild) dist/,
  // Tidying.
  /(?:fix: )?(?:apply|run) (?:\S+ ){0,2}(?:\w*fmt|formatt(?:er|ing)|prettier|linter)/,
  /remove (?:commented|debug)\S*(?: \w+){1,2}|(?:add|remove) (?:a )?newline|[a-z]+/,
];
const HOUSEKEEPING_SUBJECT = new RegExp(
  `^(?:(?:chore|docs|build|style): )?(?:${HOUSEKEEPING.map(({ source }) => source).join('|')})$`,
  'i',
);

const CLOSES = `${CLOSING_KEYWORD}:? ${ISSUE}`;
const ASIDE = new RegExp(
  String.raw`[[(]${CLOSES}[\])]|^(?:${CLOSES}[:,]?|#\d+:) (?:- )?|[,.;] ${CLOSES}\.?$|\[(?:skip ci|ci skip)\]`,
  'gi',
);

function bareSubject(subject: string): string {
  const bare = subject.slice(0, 500).replace(ASIDE, '').trim();
  return bare.replace(/(?<!\.)\.$/, '') || subject;
}

function wordsIn(subject: string): string[] {
  // The title may have the same words in another mood, or have lost "fix" to its type.
  const words = plainWords(withoutPullNumber(bareSubject(subject))).replace(/^fix\w* /, '');
  return words.split(' ').map((word) => word.replace(/(?<=...)(?:ing|e[sd]?|s)$/, ''));
}

/** A bot's body is another project's changelog, and a squashed one lists subjects that are gone. */
function ownWords({ author, subject, body }: Commit): string {
  if (isDependencyBot(author.name)) return '';
  const isSquashed = withoutPullNumber(subject) !== subject && body.startsWith('* ');
  return isSquashed ? body.replace(/^\* .*/gm, '') : body;
}

/** Projects without types open a subject with its area: `net: …`, `[net] …`. */
const AREA = /^(?:\[([\w./ -]{1,40})\]:?|([\w./-]{1,40}):) +(?=\S)/;

function areaOf(subject: string): string | undefined {
  const [, bracketed, plain] = AREA.exec(subject) ?? [];
  return (bracketed ?? plain)?.toLowerCase();
}

export function readLog(
  history: readonly Commit[],
  title: string,
  entries: readonly string[],
  config: TitleConfig,
): CommitLog {
  const titled = titleParts(title, config);
  const area = titled.scope?.toLowerCase() ?? areaOf(titled.subject);
  // The title has named its area for all the commits.
  const partsOf = (text: string): CommitLog['title'] => {
    const parts = titleParts(text, config);
    const named = area !== undefined && areaOf(parts.subject) === area;
    return named ? { ...parts, subject: parts.subject.replace(AREA, '') } : parts;
  };
  const titleWords = wordsIn(partsOf(title).subject);
  const told = new Set<string>();
  // Commits that differ only in scope are told once, with all their scopes.
  const namesakes = groupBy(
    history.map(({ subject }) => partsOf(subject)),
    ({ subject }) => wordsIn(subject).join(' '),
  );
  const commits = history.map((commit): ParsedCommit => {
    const { type, breaking, subject } = partsOf(commit.subject);
    const words = wordsIn(subject).join(' ');
    const scopes = new Set(namesakes.get(words)?.flatMap(({ scope }) => scope ?? []));
    const scope = listOf([...scopes], 4) || undefined;
    const silent =
      isNoise(commit) ||
      (history.length > 1 && HOUSEKEEPING_SUBJECT.test(commit.subject.trim())) ||
      told.has(words);
    told.add(words);
    return {
      ...readMessage(ownWords(commit)),
      sha: commit.sha,
      type,
      scope,
      subject: bareSubject(subject),
      marked: breaking,
      silent,
      repeatsTitle: words === titleWords.join(' '),
    };
  });
  const closeness = (commit: ParsedCommit): number =>
    wordsIn(commit.subject).filter((word) => word.length > 3 && titleWords.includes(word)).length +
    (commit.type === titled.type ? 0.5 : 0) +
    // The fixes on a feature's branch mend the feature, in words much like the title's.
    (titled.type === 'feat' && commit.type === 'feat' ? 4 : 0) +
    (commit.repeatsTitle ? 100 : 0);
  const telling = commits.filter(({ silent }) => !silent);
  const candidates =
    telling.length > 0 ? telling : commits.filter(({ passages }) => passages.length > 0);
  const [lead] = candidates
    .map((commit) => ({ commit, score: closeness(commit) }))
    .sort((a, b) => b.score - a.score);
  return { commits, telling, lead: lead?.commit, title: titled, entries };
}

/** The changelog entries that say more than the title or a subject does. */
export function untoldEntries({ entries, commits, title }: CommitLog): Passage[] {
  const subjects = [title, ...commits].map(({ subject }) => new Set(wordsIn(subject)));
  const addsTo = (known: ReadonlySet<string>, entry: string): boolean =>
    wordsIn(entry).filter((word) => !known.has(word)).length > 2;
  return entries
    .filter((entry) => subjects.every((known) => addsTo(known, entry)))
    .map((text) => [{ kind: 'text', text }]);
}
