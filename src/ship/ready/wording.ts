import type { Check } from '../../core/checks.js';
import { codeBlock, codeSpan, escapeMarkdown } from '../../markdown/escape.js';
import { clip, count, listOf, shortSha } from '../../support/words.js';
import type { Readiness } from './readiness.js';

/** Opens the one comment that pr-ship keeps on a pull request. */
export const COMMENT_MARKER = '<!-- pr-ship:checks v1 -->';

// With these and the size of an excerpt, a comment stays under GitHub's 65,536 characters.
export const MOST_EXCERPTS = 4;
const MOST_LISTED = 25;
const LINKABLE = /^https?:\/\/[^\s<>\\]{1,300}$/;

const HOW_IT_FAILED: Readonly<Partial<Record<Check['state'], string>>> = {
  cancelled: 'was cancelled',
  'timed-out': 'timed out',
  'not-started': 'could not start',
};

export interface FailedCheck extends Check {
  readonly excerpt?: string;
}

function nameOf({ name }: Check): string {
  return codeSpan(clip(name, 100));
}

function failureItem(check: FailedCheck): string {
  const { state, url = '', description, excerpt } = check;
  const name = LINKABLE.test(url) ? `[${nameOf(check)}](<${url}>)` : nameOf(check);
  const verb = HOW_IT_FAILED[state] ?? 'failed';
  const line = `${name} ${verb}${description ? `: ${escapeMarkdown(clip(description, 140))}` : '.'}`;
  return excerpt ? `${line}\n\n${codeBlock(excerpt)}` : line;
}

export function failureComment(sha: string, failed: readonly FailedCheck[]): string {
  const left = failed.length - MOST_LISTED;
  return [
    `${COMMENT_MARKER}\n**${count(failed.length, 'check')} did not pass on ${shortSha(sha)}.** This draft is marked ready once every check passes.`,
    ...failed.slice(0, MOST_LISTED).map(failureItem),
    ...(left > 0 ? [`And ${left} more.`] : []),
  ].join('\n\n');
}

export function passedComment(sha: string): string {
  return `${COMMENT_MARKER}\nEvery check has passed on ${shortSha(sha)}.`;
}

/** Why a pull request is not green, as the end of a sentence in Markdown. */
export function holdUp({ failed, unfinished }: Readiness): string {
  const names = (checks: readonly Check[]): string => listOf(checks.map(nameOf), 5);
  if (failed.length > 0) return `${names(failed)} did not pass`;
  const unapproved = unfinished.filter(({ state }) => state === 'held');
  if (unapproved.length > 0) return `someone with write access must approve ${names(unapproved)}`;
  if (unfinished.length > 0) return `it waits for ${names(unfinished)}`;
  return 'no other check has passed on its head yet';
}
