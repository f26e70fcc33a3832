import type { Change } from '../../../change/change.js';
import { codeSpan } from '../../../markdown/escape.js';
import { groupBy } from '../../../support/group-by.js';
import { capitalise } from '../../../support/words.js';
import { shorten } from '../body/shorten.js';
import type { Guide } from '../facts/areas.js';
import type { Passage } from '../facts/commits/message.js';
import type { Step, Story } from '../facts/commits/story.js';
import type { Facts } from '../facts/gather.js';
import { footprint, onlyPlace, readingGuide } from './footprint.js';
import { bullets, paragraphs, quote, writePassages } from './quote.js';

const MOST_STEPS = 12;
/** Many commits to a few files rework one another, so the list is cut to the change's size. */
const FEWEST_STEPS = 5;
const MOST_GROUPS = 5;
const MOST_IN_GROUP = 4;
/** Up to this many commits, each may have its note; above it, they may be grouped. */
const FEW_STEPS = 6;
const LONGEST_NOTE = 320;
const USUAL_PROSE = 1500;
const LONGEST_PROSE = 3000;
/** Kinds of commit that go with a change rather than make it. */
const SUPPORTING = ['test', 'docs', 'style', 'chore', 'ci', 'build'];
/** Without its type, "docs: add coupons" would add coupons and "fix: open redirects" open them. */
const LABELS = new Map([
  [
    'fix',
    {
      label: 'Fix',
      unless:
        /^(?:fix|handl|prevent|avoid|correct|stop|resolv|ensur|add|remov|mak|us(?:e|ing)\b|keep|preserv|hono|respect|restor|guard|skip|reject|ignor|allow|replac|updat|do not|don't|support|report|accept|return|rais|throw|restrict|exclud|includ|enabl|disabl|drop\b|trim\b|pass\b|validat|prefer|treat|apply|clos(?:e|ing) the|set\b|show|hid(?:e|ing)\b|mov(?:e|ing)\b|renam|improv)|\bfix|[^ -~]/i,
    },
  ],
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

export function stepLine({ type = '', subject }: Pick<Step, 'type' | 'subject'>): string {
  const kind = LABELS.get(type);
  return quote(
    kind && !kind.unless.test(subject) ? `${kind.label}: ${subject}` : sentenceCase(subject),
  );
}

/** The first paragraph of a commit's body, if it is short enough to sit under its subject. */
function noteOn({ passages: [first = []] }: Step): string | undefined {
  const text = writePassages([first]);
  return text.length <= LONGEST_NOTE ? text : undefined;
}

function isList(passage: Passage | undefined): boolean {
  return passage?.[0]?.kind === 'item';
}

interface Listing {
  readonly lead: Step | undefined;
  readonly guide: Guide | undefined;
  readonly most: number;
  readonly notes: boolean;
}

/** In the order of the commits, with supporting ones last. A long list keeps the largest. */
function listOfSteps(steps: readonly Step[], { lead, guide, most, notes }: Listing): string {
  const weight = (step: Step): number =>
    step === lead ? Number.MAX_SAFE_INTEGER : (guide?.commits.get(step.sha)?.size ?? 0);
  const heaviest = new Set(steps.toSorted((a, b) => weight(b) - weight(a)).slice(0, most));
  const rank = (step: Step): number =>
    heaviest.has(step) ? Number(step !== lead && SUPPORTING.includes(step.type ?? '')) : 2;
  const scopes = steps.flatMap(({ scope }) => scope ?? []);
  const showScope = new Set(scopes).size > 1;
  // A scope that most commits share tells none of them apart.
  const usual = scopes.find(
    (scope) => scopes.filter((other) => other === scope).length > Math.max(2, steps.length / 2),
  );
  const items = steps
    .toSorted((a, b) => rank(a) - rank(b))
    .map((step) => {
      const scope =
        showScope && step.scope && step.scope !== usual && !step.subject.includes(step.scope)
          ? ` (${quote(step.scope)})`
          : '';
      return [
        stepLine(step) + scope,
        notes && (step !== lead || isList(step.passages[0])) && noteOn(step),
      ]
        .filter(Boolean)
        .join('\n');
    });
  return bullets(items, most, 'commits');
}

/** Groups help only when several areas have several commits each. */
function groupedSteps(
  steps: readonly Step[],
  lead: Step | undefined,
  guide: Guide | undefined,
): string | undefined {
  if (!guide || steps.length <= FEW_STEPS) return undefined;
  const byArea = groupBy(steps, ({ sha }) => guide.commits.get(sha)?.area);
  const areas = guide.areas
    .filter((area) => (byArea.get(area)?.length ?? 0) > 1)
    .slice(0, MOST_GROUPS);
  if (areas.length < 2) return undefined;
  const elsewhere = steps.filter(({ sha }) => !areas.includes(guide.commits.get(sha)?.area ?? ''));
  const group = (title: string, members: readonly Step[] = []): string | undefined =>
    members.length === 0
      ? undefined
      : `**${title}**\n\n${listOfSteps(members, { lead, guide, most: MOST_IN_GROUP, notes: false })}`;
  return paragraphs(
    ...areas.map((area) => group(codeSpan(area), byArea.get(area))),
    group('Elsewhere', elsewhere),
  );
}

function tellingSteps({ steps }: Story): Step[] {
  return steps.filter(({ silent }) => !silent);
}

function sentenceOf(step: Pick<Step, 'type' | 'subject'>): string {
  return stepLine(step).replace(/(?<![.。!?])$/, '.');
}

function leadSentence({ lead }: Story): string | undefined {
  return lead && !lead.silent ? sentenceOf(lead) : undefined;
}

/** The commits as a list, or for a single one where in the code it is. */
export function writeChanges(story: Story, { guide, symbols }: Facts, change: Change): string {
  const steps = tellingSteps(story);
  const { lead } = story;
  if (steps.length < 2)
    return paragraphs(
      guide && guide.areas.length > 2 ? undefined : footprint(change, symbols.files),
      guide && readingGuide(guide, true),
    );
  const grouped = groupedSteps(steps, lead, guide);
  const most = Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, change.files.length));
  const list =
    grouped ?? listOfSteps(steps, { lead, guide, most, notes: steps.length <= FEW_STEPS });
  return paragraphs(list, guide && readingGuide(guide, grouped === undefined));
}

/** Beside a list of commits, the leading commit's own list would read as more of them. */
function leadProse(story: Story, passages: readonly Passage[]): string {
  return prose(
    tellingSteps(story).length < 2 ? passages : passages.filter((passage) => !isList(passage)),
  );
}

/** For a template that asks for a summary and, apart from it, for the changes. */
export function writeOverview(story: Story, passages: readonly Passage[]): string {
  // One subject of several would pass for the whole change. The title does speak for all of it.
  const isOneOfMany = tellingSteps(story).length > 1 && story.title.subject !== '';
  const sentence = isOneOfMany ? sentenceOf(story.title) : leadSentence(story);
  return leadProse(story, passages) || (sentence ?? '');
}

/** `passages` is as much of the leading commit's body as no other part tells. */
export function writeSummary(
  story: Story,
  passages: readonly Passage[],
  facts: Facts,
  change: Change,
): string {
  const words = leadProse(story, passages);
  const changes = writeChanges(story, facts, change);
  if (tellingSteps(story).length > 1) return paragraphs(words, changes);
  const subject = leadSentence(story);
  const news = paragraphs(story.lead?.repeatsTitle ? undefined : subject, words);
  if (news !== '') return paragraphs(news, facts.guide && readingGuide(facts.guide, true));
  // The title has said it all. Names from the code add to it; a bare file name needs the subject.
  const place = onlyPlace(change, facts.symbols.files);
  return subject && place ? `${subject.replace(/[.。]$/, '')} (${place}).` : changes;
}
