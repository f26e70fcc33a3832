import type { Change } from '../../change/change.js';
import { capitalise } from '../../rules/naming/english.js';
import { codeSpan } from '../../support/markdown.js';
import { shorten } from '../body/shorten.js';
import type { Passage } from '../facts/commits/message.js';
import type { Step, Story } from '../facts/commits/story.js';
import { groupBy } from '../facts/files.js';
import type { Facts } from '../facts/gather.js';
import { footprint, readingGuide } from './footprint.js';
import { bullets, paragraphs, quote, writePassages } from './quote.js';

const MOST_STEPS = 15;
const MOST_GROUPS = 8;
const MOST_IN_GROUP = 6;
const MOST_EXPLAINED = 6;
const LONGEST_NOTE = 450;
const LONGEST_PROSE = 3000;
/** Kinds of commit that go with a change rather than make it. */
const SUPPORTING = ['test', 'docs', 'style', 'chore', 'ci', 'build'];

/** An identifier keeps its case. */
export function sentenceCase(subject: string): string {
  return quote(/^[a-z]+(?:[ ,]|$)/.test(subject) ? capitalise(subject) : subject);
}

export function prose(passages: readonly Passage[]): string {
  return shorten(writePassages(passages), LONGEST_PROSE);
}

function stepLine(step: Step, showScope: boolean): string {
  const kind =
    step.type === 'docs' || step.type === 'test' || step.type === 'ci' ? step.type : undefined;
  // "docs: add coupons" does not add coupons.
  const needsKind = kind !== undefined && !new RegExp(kind.slice(0, 3), 'i').test(step.subject);
  const label = [needsKind ? kind : undefined, showScope ? step.scope : undefined]
    .filter(Boolean)
    .join(', ');
  return label === '' ? sentenceCase(step.subject) : quote(`${label}: ${step.subject}`);
}

/** The first paragraph of a commit's body, if it is short enough to sit under its subject. */
function noteOn({ passages: [first = []] }: Step): string | undefined {
  const text = writePassages([first]);
  return text.length <= LONGEST_NOTE ? text : undefined;
}

function listOfSteps(steps: readonly Step[], lead: Step | undefined, most: number): string {
  const showScope = new Set(steps.flatMap(({ scope }) => scope ?? [])).size > 1;
  const isMinor = (step: Step): number =>
    Number(step !== lead && SUPPORTING.includes(step.type ?? ''));
  const items = steps
    .toSorted((a, b) => isMinor(a) - isMinor(b))
    .map((step) => {
      const note =
        step !== lead && most === MOST_STEPS && steps.length <= MOST_EXPLAINED
          ? noteOn(step)
          : undefined;
      return [stepLine(step, showScope), note].filter(Boolean).join('\n');
    });
  return bullets(items, most, 'commits');
}

/** Groups help only when there are several, and they hold more than a line each. */
function groupedSteps(steps: readonly Step[], { guide }: Facts): string | undefined {
  if (!guide || steps.length <= MOST_EXPLAINED) return undefined;
  const ranked = guide.areas.slice(0, MOST_GROUPS - 1);
  const groups = groupBy(steps, ({ sha }) =>
    ranked.find((area) => area === guide.areaOfCommit.get(sha)),
  );
  if (groups.size < 2 || groups.size > steps.length / 2) return undefined;
  return paragraphs(
    ...[...ranked, undefined].map((area) => {
      const members = groups.get(area);
      return (
        members &&
        `**${area === undefined ? 'Elsewhere' : codeSpan(area)}**\n\n${listOfSteps(members, undefined, MOST_IN_GROUP)}`
      );
    }),
  );
}

/** `passages` is as much of the leading commit's body as no other part tells. */
export function writeSummary(
  { steps, lead }: Story,
  passages: readonly Passage[],
  facts: Facts,
  change: Change,
): string {
  const telling = steps.filter(({ silent }) => !silent);
  const grouped = groupedSteps(telling, facts);
  const guide = facts.guide && readingGuide(facts.guide, grouped === undefined);
  if (telling.length > 1)
    return paragraphs(prose(passages), grouped ?? listOfSteps(telling, lead, MOST_STEPS), guide);
  const subject =
    lead && !lead.silent && !lead.repeatsTitle
      ? `${stepLine(lead, false).replace(/[.。]$/, '')}.`
      : undefined;
  return paragraphs(subject, prose(passages), guide) || footprint(change, facts.symbols.files);
}
