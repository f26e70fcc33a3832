import { codeSpan } from '../../../markdown/escape.js';
import { groupBy } from '../../../support/group-by.js';
import { anyOf, phraseList, wordList } from '../../../support/word-list.js';
import { capitalise } from '../../../support/words.js';
import { shorten } from '../body/shorten.js';
import type { Guide } from '../facts/areas.js';
import type { CommitLog, ParsedCommit } from '../facts/commits/log.js';
import type { Passage } from '../facts/commits/message.js';
import type { Facts } from '../facts/gather.js';
import { footprint, onlyPlace, readingGuide } from './footprint.js';
import { bullets, paragraphs, quote, writePassages } from './quote.js';

const MOST_COMMITS = 12;
/** Many commits to a few files rework one another, so the list is cut to the change's size. */
const FEWEST_COMMITS = 5;
const MOST_GROUPS = 5;
const MOST_IN_GROUP = 4;
/** Up to this many commits, each may have its note; above it, they may be grouped. */
const FEW_COMMITS = 6;
const LONGEST_NOTE = 320;
const USUAL_PROSE = 1500;
const LONGEST_PROSE = 3000;
/** Kinds of commit that go with a change rather than make it. */
const SUPPORTING = ['test', 'docs', 'style', 'chore', 'ci', 'build'];
/** A subject that opens with one of these already reads as a remedy. */
const REMEDY_STEMS = phraseList(`accept, add, allow, apply, avoid, close the, closing the, correct,
  disabl, do not, don't, enabl, ensur, exclud, fix, guard, handl, hono, ignor, improv, includ, keep,
  mak, prefer, preserv, prevent, rais, reject, remov, renam, replac, report, resolv, respect,
  restor, restrict, return, show, skip, stop, support, throw, treat, updat, validat`);
/** These count only whole, since they also start `user`, `dropdown` and `password`. */
const REMEDY_WORDS = wordList('drop hide hiding move moving pass set trim use using');
const REMEDY = String.raw`^${anyOf(REMEDY_STEMS)}|^${anyOf(REMEDY_WORDS)}\b|\bfix|[^ -~]`;
/** Without its type, "docs: add coupons" would add coupons and "fix: open redirects" open them. */
const LABELS = new Map([
  ['fix', { label: 'Fix', unless: new RegExp(REMEDY, 'i') }],
  ['docs', { label: 'Docs', unless: /doc|readme|guide|comment/i }],
  ['test', { label: 'Tests', unless: /test|spec|cover/i }],
  ['ci', { label: 'CI', unless: /\bci\b|workflow/i }],
]);

/** An identifier keeps its case. */
function sentenceCase(text: string): string {
  return /^[a-z]+(?:[ ,]|$)/.test(text) ? capitalise(text) : text;
}

/** As many whole passages as a reader will have patience for. */
export function prose(passages: readonly Passage[]): string {
  const written = passages.map((passage) => sentenceCase(writePassages([passage])));
  let length = 0;
  const kept = written.filter((text, index) => {
    length += text.length;
    return index === 0 || length <= USUAL_PROSE;
  });
  const more = kept.length < written.length ? '_The commit message has more._' : undefined;
  return paragraphs(shorten(paragraphs(...kept), LONGEST_PROSE), more);
}

export function commitLine({ type = '', subject }: Pick<ParsedCommit, 'type' | 'subject'>): string {
  const kind = LABELS.get(type);
  return quote(
    kind && !kind.unless.test(subject) ? `${kind.label}: ${subject}` : sentenceCase(subject),
  );
}

/** The first paragraph of a commit's body, if it is short enough to sit under its subject. */
function noteOn({ passages: [first = []] }: ParsedCommit): string | undefined {
  const text = writePassages([first]);
  return text.length <= LONGEST_NOTE ? text : undefined;
}

function isList(passage: Passage | undefined): boolean {
  return passage?.[0]?.kind === 'item';
}

interface Listing {
  readonly lead: ParsedCommit | undefined;
  readonly guide: Guide | undefined;
  readonly most: number;
  readonly notes: boolean;
}

/** In the order of the commits, with supporting ones last. A long list keeps the largest. */
function listOfCommits(
  commits: readonly ParsedCommit[],
  { lead, guide, most, notes }: Listing,
): string {
  const weight = (commit: ParsedCommit): number =>
    commit === lead ? Number.MAX_SAFE_INTEGER : (guide?.commits.get(commit.sha)?.size ?? 0);
  const heaviest = new Set(commits.toSorted((a, b) => weight(b) - weight(a)).slice(0, most));
  const rank = (commit: ParsedCommit): number =>
    heaviest.has(commit) ? Number(commit !== lead && SUPPORTING.includes(commit.type ?? '')) : 2;
  const scopes = commits.flatMap(({ scope }) => scope ?? []);
  const showScope = new Set(scopes).size > 1;
  // A scope that most commits share tells none of them apart.
  const usual = scopes.find(
    (scope) => scopes.filter((other) => other === scope).length > Math.max(2, commits.length / 2),
  );
  const itemOf = (commit: ParsedCommit): string => {
    const { scope, subject, passages } = commit;
    const isNews = showScope && scope && scope !== usual && !subject.includes(scope);
    const line = commitLine(commit) + (isNews ? ` (${quote(scope)})` : '');
    const note = notes && (commit !== lead || isList(passages[0])) && noteOn(commit);
    return note ? `${line}\n${note}` : line;
  };
  const items = commits.toSorted((a, b) => rank(a) - rank(b)).map(itemOf);
  return bullets(items, most, 'commits');
}

/** Groups help only when several areas have several commits each. */
function groupedCommits({ telling: commits, lead }: CommitLog, guide?: Guide): string | undefined {
  if (!guide || commits.length <= FEW_COMMITS) return undefined;
  const byArea = groupBy(commits, ({ sha }) => guide.commits.get(sha)?.area);
  const areas = guide.areas
    .filter((area) => (byArea.get(area)?.length ?? 0) > 1)
    .slice(0, MOST_GROUPS);
  if (areas.length < 2) return undefined;
  const elsewhere = commits.filter(
    ({ sha }) => !areas.includes(guide.commits.get(sha)?.area ?? ''),
  );
  const group = (title: string, members: readonly ParsedCommit[] = []): string | undefined =>
    members.length === 0
      ? undefined
      : `**${title}**\n\n${listOfCommits(members, { lead, guide, most: MOST_IN_GROUP, notes: false })}`;
  return paragraphs(
    ...areas.map((area) => group(codeSpan(area), byArea.get(area))),
    group('Elsewhere', elsewhere),
  );
}

function sentenceOf(commit: Pick<ParsedCommit, 'type' | 'subject'>): string {
  return commitLine(commit).replace(/(?<![.。!?])$/, '.');
}

function leadSentence({ lead }: CommitLog): string | undefined {
  return lead && !lead.silent ? sentenceOf(lead) : undefined;
}

/** The commits as a list, or for a single one where in the code it is. */
export function writeChanges(log: CommitLog, facts: Facts): string {
  const { guide, files } = facts;
  const { telling: commits, lead } = log;
  if (commits.length < 2)
    return paragraphs(
      guide && guide.areas.length > 2 ? undefined : footprint(facts),
      guide && readingGuide(guide, true),
    );
  const grouped = groupedCommits(log, guide);
  const most = Math.min(MOST_COMMITS, Math.max(FEWEST_COMMITS, files.length));
  const list =
    grouped ?? listOfCommits(commits, { lead, guide, most, notes: commits.length <= FEW_COMMITS });
  return paragraphs(list, guide && readingGuide(guide, grouped === undefined));
}

/** Beside a list of commits, the leading commit's own list would read as more of them. */
function leadProse(log: CommitLog, passages: readonly Passage[]): string {
  return prose(log.telling.length < 2 ? passages : passages.filter((passage) => !isList(passage)));
}

/** For a template that asks for a summary and, apart from it, for the changes. */
export function writeOverview(log: CommitLog, passages: readonly Passage[]): string {
  // One subject of several would pass for the whole change. The title does speak for all of it.
  const isOneOfMany = log.telling.length > 1 && log.title.subject !== '';
  const sentence = isOneOfMany ? sentenceOf(log.title) : leadSentence(log);
  return leadProse(log, passages) || (sentence ?? '');
}

/** `passages` is as much of the leading commit's body as no other part tells. */
export function writeSummary(log: CommitLog, passages: readonly Passage[], facts: Facts): string {
  const words = leadProse(log, passages);
  const changes = writeChanges(log, facts);
  if (log.telling.length > 1) return paragraphs(words, changes);
  const subject = leadSentence(log);
  const news = paragraphs(log.lead?.repeatsTitle ? undefined : subject, words);
  if (news !== '') return paragraphs(news, facts.guide && readingGuide(facts.guide, true));
  // The title has said it all. Names from the code add to it; a bare file name needs the subject.
  const place = onlyPlace(facts);
  return subject && place ? `${subject.replace(/[.。]$/, '')} (${place}).` : changes;
}
