import { CLOSING_KEYWORD } from '../../conventions/issues.js';
import { escapeMarkdown } from '../../markdown/escape.js';
import { clip, count } from '../../support/words.js';

/** One line of the release notes. */
export interface Item {
  readonly type?: string;
  readonly scope?: string;
  readonly subject: string;
  readonly breaking: boolean;
  /** `#12`, or a short commit id. */
  readonly reference: string;
}

const BREAKING = 'Breaking changes';
const OTHER = 'Other changes';
const HEADINGS = new Map([
  ['feat', 'Features'],
  ['fix', 'Fixes'],
  ['perf', 'Performance'],
  ['revert', 'Reverts'],
  ['refactor', 'Refactoring'],
  ['docs', 'Documentation'],
  ['test', 'Tests'],
  ['build', 'Build'],
  ['ci', 'CI'],
  ['style', 'Style'],
  ['chore', 'Chores'],
]);

/** Leaves over half of GitHub's 65,536 characters to the template and the author. */
const MAX_CHARACTERS = 30_000;
const MAX_SUBJECT = 200;

function headingOf({ breaking, type = '' }: Item): string {
  return breaking ? BREAKING : (HEADINGS.get(type) ?? OTHER);
}

const CLOSING = new RegExp(String.raw`(${CLOSING_KEYWORD}):? +(?=\S*(?:#|GH-|/issues/)\d)`, 'gi');

/** A title that says "fixes #1" must not close that issue from the notes. */
function inert(text: string): string {
  return escapeMarkdown(text).replace(CLOSING, '$1 issue ');
}

function lineOf({ scope, subject, reference }: Item): string {
  const text = clip(scope ? `${scope}: ${subject}` : subject, MAX_SUBJECT);
  return `- ${inert(text)} (${reference})`;
}

/** Markdown lists by type, breaking changes first. What does not fit is counted instead. */
export function renderItems(items: readonly Item[]): string[] {
  let room = MAX_CHARACTERS;
  return [BREAKING, ...HEADINGS.values(), OTHER].flatMap((heading) => {
    const all = items.filter((item) => headingOf(item) === heading).map(lineOf);
    if (all.length === 0) return [];
    const lines = all.filter((line) => {
      room -= line.length + 1;
      return room >= 0;
    });
    const left = all.length - lines.length;
    if (left > 0) lines.push(`- ${count(left, 'change')} left out for length`);
    return [`**${heading}**\n\n${lines.join('\n')}`];
  });
}
