import type { Commit } from '../../../../change/change.js';
import { isDependencyBot } from '../../../../conventions/bots.js';
import { isHousekeeping } from '../../../../conventions/commits/housekeeping.js';
import { withoutPullNumber } from '../../../../conventions/commits/message.js';
import { isNoise } from '../../../../conventions/commits/noise.js';
import { isOutdated, type Weight, type Weights } from '../../../../conventions/commits/weights.js';
import { isFiller, verbOf } from '../../../../conventions/english.js';
import { titleParts } from '../../../../conventions/title/parse.js';
import type { TitleConfig } from '../../../../conventions/title/settings.js';
import { guessType } from '../../../../conventions/types.js';
import { isTest } from '../../../../project/file-kinds.js';
import { groupBy } from '../../../../support/group-by.js';
import { listOf } from '../../../../support/words.js';
import type { Note } from '../changelog.js';
import { type Message, type Passage, readMessage } from './message.js';
import { bareSubject, wordsIn } from './subjects.js';

/** One commit, as a description tells it. */
export interface ParsedCommit extends Message {
  readonly sha: string;
  readonly type?: string;
  readonly scope?: string;
  /** Without its type, and without the references that the issues part repeats. */
  readonly subject: string;
  readonly marked: boolean;
  /** It is yet to be made, and will have another id. */
  readonly staged?: true;
  /** Its subject says nothing, nothing new, or nothing that the net change bears out. */
  readonly silent: boolean;
  /** Absent if the commits were not weighed. */
  readonly weight?: Weight;
  readonly repeatsTitle: boolean;
}

export interface CommitLog {
  /** Oldest first. */
  readonly commits: readonly ParsedCommit[];
  /** Those that are not silent. */
  readonly telling: readonly ParsedCommit[];
  /** The commit that the title is about. */
  readonly lead: ParsedCommit | undefined;
  /** Other commits have most of the change, so the lead's words are about its own part. */
  readonly isShared: boolean;
  readonly title: ReturnType<typeof titleParts>;
  /** What the author wrote in the changelog. */
  readonly entries: readonly Note[];
}

/** A commit with less of the change than this, that only reworks earlier ones, is a step on the way. */
const WORTH_TELLING = 0.3;
const MOST = 0.55;

/** A bot's body is another project's changelog. A squashed one lists a branch's steps, of which only the first tells its purpose. */
function ownWords({ author, subject, body }: Commit): string {
  if (isDependencyBot(author.name)) return '';
  if (withoutPullNumber(subject) === subject || !body.startsWith('* ')) return body;
  const [own, first = '', ...later] = body.replaceAll('\r', '').split(/(?:^|\n\n)\* .*(?=\n\n|$)/);
  const footers = later.flatMap((text) => /^BREAKING[ -]CHANGE.*/ms.exec(text)?.[0] ?? []);
  return [own, first, ...footers].join('\n\n');
}

/** "Api compat" and "Change protocol", but not "Handle commas". */
function isCurt(subject: string): boolean {
  const [, first] = /^([a-z]+) [a-z]+$/i.exec(subject) ?? [];
  return first !== undefined && (isFiller(first) || verbOf(first) === undefined);
}

function isMinor({ subject, body }: Commit, weight: Weight | undefined): boolean {
  if (isHousekeeping(subject)) return true;
  if (!weight) return false;
  if (weight.isAside || isOutdated(subject, weight)) return true;
  if (isCurt(subject) && body === '') return weight.share < WORTH_TELLING;
  const addsTests = guessType(subject) === 'test' && isTest(weight.paths[0] ?? '');
  return !weight.opens && (addsTests || weight.share < WORTH_TELLING);
}

/** Without the paragraphs about what later commits took back. */
function stillTrue(message: Message, weight: Weight | undefined): Message {
  const holds = (passage: Passage): boolean =>
    weight?.share !== 0 && !passage.some(({ text }) => isOutdated(text, weight));
  return { ...message, passages: message.passages.filter(holds), why: message.why.filter(holds) };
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
  { entries, weights }: { entries: readonly Note[]; weights: Weights },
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
    const weight = weights.get(commit.sha);
    const repeatsTitle = words === titleWords.join(' ');
    const isSlight = history.length > 1 && !repeatsTitle && isMinor(commit, weight);
    const silent = isNoise(commit) || isSlight || told.has(words);
    if (!silent) told.add(words);
    return {
      ...stillTrue(readMessage(ownWords(commit)), weight),
      sha: commit.sha,
      type,
      scope,
      subject: bareSubject(subject),
      marked: breaking,
      staged: commit.staged,
      silent,
      weight,
      repeatsTitle,
    };
  });
  const closeness = (commit: ParsedCommit): number =>
    wordsIn(commit.subject).filter((word) => word.length > 3 && titleWords.includes(word)).length +
    (commit.type === titled.type ? 0.5 : 0) +
    // The fixes on a feature's branch mend the feature, in words much like the title's.
    (titled.type === 'feat' && commit.type === 'feat' ? 4 : 0) +
    2 * (commit.weight?.share ?? 0) +
    (commit.repeatsTitle ? 100 : 0);
  const telling = commits.filter(({ silent }) => !silent);
  const speaksForAll = ({ passages, why, weight }: ParsedCommit): boolean =>
    passages.length + why.length > 0 && (weight?.share ?? 1) >= WORTH_TELLING;
  const candidates = telling.length > 0 ? telling : commits.filter(speaksForAll);
  const [lead] = candidates
    .map((commit) => ({ commit, score: closeness(commit) }))
    .sort((a, b) => b.score - a.score);
  const others = telling.filter((commit) => commit !== lead?.commit);
  const isShared = others.reduce((sum, { weight }) => sum + (weight?.share ?? 0), 0) > MOST;
  return { commits, telling, lead: lead?.commit, isShared, title: titled, entries };
}
