import type { Issue } from '../core/pull.js';
import { proseOf } from '../markdown/spans.js';

export const CLOSING_KEYWORD = String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)`;
/** `#1`, `GH-1`, `owner/name#1` or an issue's address. */
export const ISSUE = String.raw`(?:(?:[\w.-]{1,100}/[\w.-]{1,100})?#|\bGH-|https?://[\w.:-]{1,100}/[\w.-]{1,100}/[\w.-]{1,100}/(?:issues|pull)/)[1-9]\d{0,8}\b`;

interface Reference {
  /** `#12` in this repository; otherwise `owner/name#12` or the address, as it was written. */
  readonly issue: string;
  readonly closes: boolean;
  /** The start of its line, up to the keyword or the issue. */
  readonly lead: string;
}

function shortForm(written: string, repositoryUrl: string | undefined): string {
  const [, place = '', number] = /^(.*?)(?:#|GH-|\/(?:issues|pull)\/)(\d+)$/i.exec(written) ?? [];
  const url = repositoryUrl?.toLowerCase();
  const here =
    place === '' || url === place.toLowerCase() || url?.endsWith(`/${place.toLowerCase()}`);
  return here ? `#${number}` : written;
}

/** The issues that a text names outside code and comments, read as GitHub reads them. */
export function referencesIn(text: string, repositoryUrl?: string): Reference[] {
  const pattern = new RegExp(
    `(?:(${CLOSING_KEYWORD})(?::[ \\t]*|[ \\t]+)|(?<![\\w&/.-]))(${ISSUE})`,
    'gi',
  );
  return proseOf(text)
    .split('\n')
    .flatMap((line) =>
      [...line.matchAll(pattern)].map((match) => ({
        issue: shortForm(match[2] ?? '', repositoryUrl),
        closes: match[1] !== undefined,
        lead: line.slice(0, match.index),
      })),
    );
}

/** The number of an issue of this repository. */
export function issueNumber(issue: string): number | undefined {
  return issue.startsWith('#') ? Number(issue.slice(1)) : undefined;
}

/**
 * The issues of this repository that a text closes, once each. Those written as an address or as
 * `owner/name#1` are recognised only with `repositoryUrl`.
 */
export function closingIssues(text: string, repositoryUrl?: string): number[] {
  const closed = referencesIn(text, repositoryUrl).filter(({ closes }) => closes);
  return [...new Set(closed.flatMap(({ issue }) => issueNumber(issue) ?? []))];
}

/** Why a number does not name an open issue, as the words that follow it in a sentence. */
export function whyNotOpen(issue: Issue | undefined): string | undefined {
  if (!issue) return 'does not exist';
  if (issue.isPullRequest) return 'is a pull request';
  return issue.state === 'closed' ? 'is closed' : undefined;
}
