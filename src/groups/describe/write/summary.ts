import type { Part } from '../../../markdown/parts.js';
import type { Page } from '../body/edit.js';
import type { CommitLog, ParsedCommit } from '../facts/commits/log.js';
import type { Passage } from '../facts/commits/message.js';
import type { Reasons } from '../facts/commits/reasons.js';
import { saysMore } from '../facts/commits/subjects.js';
import type { Facts } from '../facts/gather.js';
import { writeCommitList } from './commit-list.js';
import { type DiffFact, NEW_TEST } from './diff-facts.js';
import { highlights, MOST_FACTS } from './highlights.js';
import { bullets, paragraphs, pathList, quote } from './quote.js';
import { prose, sentenceCase, sentenceOf } from './wording.js';

export interface Material {
  readonly log: CommitLog;
  readonly facts: Facts;
  readonly reasons: Reasons;
  readonly found: readonly DiffFact[];
  /** As much of the leading commit's body as no other part tells. */
  readonly passages: readonly Passage[];
}

/** The two halves of a summary, which some templates ask for apart. Either may be empty. */
interface Halves {
  readonly overview: string;
  readonly changes: string;
  /** The changes are others than the overview tells. */
  readonly isMore: boolean;
}

/** Prose shorter than this is a remark, which leaves room for what the diff says. */
const REMARK = 160;

/** The changelog entries that say more than is said. A breaking one has its own part. */
function untoldEntries({ entries }: CommitLog, said: string): string[] {
  return entries
    .filter(({ text, breaks }) => !breaks && saysMore(text, [said]))
    .map(({ text }) => sentenceCase(quote(text)));
}

function inFewWords(items: readonly string[]): string {
  return items.length === 1 ? (items[0] ?? '') : bullets(items);
}

/** One item for each fact, but one for all the tests. */
function itemsOf(chosen: readonly DiffFact[], { found }: Material): string[] {
  const isTest = ({ kind }: DiffFact): boolean => kind === 'test';
  const tests = chosen.filter(isTest);
  if (tests.length < 2) return chosen.map(({ text }) => text);
  const isAll = tests.length === found.filter(isTest).length;
  const names = bullets(tests.map(({ text }) => text.slice(NEW_TEST.length)));
  const others = chosen.filter((fact) => !isTest(fact)).map(({ text }) => text);
  return [...others, `New tests${isAll ? '' : ' include'}:\n${names}`];
}

/** The commits that need a line, besides what the lead's prose and the changelog's `entries` say. */
function commitsToList(
  { lead, telling }: CommitLog,
  own: string,
  entries: readonly string[],
): readonly ParsedCommit[] {
  const others = telling.filter((commit) => commit !== lead);
  if (entries.length > 0)
    return others.filter((one) => one.weight?.opens !== false && saysMore(one.subject, entries));
  return own === '' && others.length > 0 ? telling : others;
}

/** The author's prose is enough, if there is some. Else the changelog speaks, the commits and the diff. */
function halvesOf(material: Material): Halves {
  const { log, facts, found, passages } = material;
  const { lead, title } = log;
  const isNamed = lead && !lead.silent && (!lead.repeatsTitle || log.isShared);
  const subject = isNamed ? sentenceOf(lead) : undefined;
  // An entry sums up a change of which no commit has the most.
  const own = log.isShared && untoldEntries(log, title.subject).length > 0 ? '' : prose(passages);
  const isFull = own.length >= REMARK || own.split('\n').filter(Boolean).length > 2;
  const entries = isFull ? [] : untoldEntries(log, `${title.subject} ${own}`);
  const isTold = own !== '' || entries.length > 0;
  const listed = commitsToList(log, own, entries);
  const needsSubject =
    own === '' ? listed.length === 0 : !own.startsWith(subject?.slice(0, -1) ?? '');
  const overview = paragraphs(inFewWords(entries) || (needsSubject ? subject : ''), own);
  const chosen = highlights(found, facts.edits, {
    said: [title.subject, overview, ...listed.map((commit) => commit.subject)].join('\n'),
    isFeature: title.type === 'feat',
    isTold: isTold || listed.length + material.reasons.why.length > 0,
    room:
      isFull || title.type === 'style'
        ? 0
        : Math.max(0, MOST_FACTS - entries.length - Math.max(0, listed.length - 2)),
  });
  const items = itemsOf(chosen, material);
  if (listed.length === 0) return { overview, changes: inFewWords(items), isMore: false };
  const list = [writeCommitList(listed, log, facts), bullets(items)];
  return { overview, changes: list.join('\n').trim(), isMore: isTold };
}

function withGuide(text: string, { guide }: Facts): string {
  const first = guide?.readFirst ?? [];
  return paragraphs(text, first.length > 0 ? `Start with ${pathList(first, 3)}.` : undefined);
}

/** With nothing to add, the title's words stand in for a summary where one cannot be left out. */
function orTitle(text: string, { lead, title }: CommitLog, isNeeded: boolean): Part | undefined {
  if (text !== '') return { text };
  const told = lead?.repeatsTitle ? lead : title;
  return lead && !lead.silent && told.subject !== ''
    ? { text: sentenceOf(told), filler: true, mute: !isNeeded }
    : undefined;
}

export function writeSummary(
  material: Material,
  { brief, layout }: Page,
): { summary: Part | undefined; changes: string } {
  const { log, facts } = material;
  const { overview, changes, isMore } = halvesOf(material);
  const whole = withGuide(paragraphs(overview, isMore ? 'Also:' : undefined, changes), facts);
  // A placeholder may stand in a sentence, and a list of changes wants a line above it.
  const isNeeded = layout === 'exact' || (brief && changes !== '');
  return {
    summary: orTitle(brief ? overview : whole, log, isNeeded),
    changes: withGuide(changes, facts),
  };
}
