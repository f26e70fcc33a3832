import type { Commit } from '../../../../change/change.js';
import { CLOSING_KEYWORD, referencesIn } from '../../../../conventions/issues.js';
import { ticketsIn } from '../../../../conventions/ticket.js';
import { anyOf, phraseList, wordList } from '../../../../support/word-list.js';

export interface Links {
  readonly closes: readonly string[];
  /** Named as related, without a promise to close them. */
  readonly refs: readonly string[];
  readonly tickets: readonly string[];
}

const HEDGES = anyOf(wordList('may might never not partially partly without'));
const NEGATED = new RegExp(String.raw`(?:\b${HEDGES}|n['’]t)(?: \w+){0,2} $`, 'i');
const RELATING = phraseList(`addresses, issue, issues, part of, ref, refs, reference, references,
  related, related to, relates, relates to, see, see also, toward, towards`);
const RELATED = new RegExp(String.raw`\b${anyOf(RELATING)}:? $`, 'i');
/** What stands before `#3` in `Fixes #1, #2 and #3`. */
const LIST_SO_FAR = /^\W*(?:close|fix|resolve|ref)\w*:? \S+\d(?:,? (?:and )?\S+\d)*,? (?:and )?$/i;
const TICKET_WORDS = phraseList(`issue, issues, jira, part of, ref, refs, related to, relates to,
  see, ticket, tickets`);
const TRAILER = new RegExp(String.raw`^(?:${CLOSING_KEYWORD}|${anyOf(TICKET_WORDS)})\b.*`, 'gim');
/** A bare number could be anything, as in `fix/404-page`. */
const ISSUE_BRANCH = /(?:^|[/_-])(?:issue|gh)[-_/]?([1-9]\d{0,8})(?:[/_-]|$)/i;

/** Where a commit names its ticket: opening the subject, in brackets, or in a trailer. */
function ticketText({ subject, body }: Commit): string {
  const opening = /^(?:\w+(?:\([^)]*\))?!?: )?(\S*)/.exec(subject)?.[1] ?? '';
  const bracketed = subject.match(/[[(][^[\]()]*[\])]/g) ?? [];
  return [opening, ...bracketed, ...(body.match(TRAILER) ?? [])].join('\n');
}

/** The issues and tickets that the commits and the branch name, once each. */
export function linksOf(
  commits: readonly Commit[],
  branch: string | undefined,
  repositoryUrl: string | undefined,
): Links {
  // `git merge --squash` indents the messages that it gathers, which makes no code of them.
  const references = commits.flatMap(({ subject, body }) =>
    referencesIn(`${subject}\n\n${body.replace(/^[ \t]+/gm, '')}`, repositoryUrl),
  );
  const closing = references.filter(({ closes, lead }) => closes && !NEGATED.test(lead.slice(-60)));
  const closes = new Set(closing.map(({ issue }) => issue));
  const relates = (lead: string): boolean => RELATED.test(lead) || LIST_SO_FAR.test(lead);
  const related = references.filter((one) => one.closes || relates(one.lead.slice(-120)));
  const openings = commits.map(({ subject }) => /^\[?#([1-9]\d{0,8})[\]:]/.exec(subject)?.[1]);
  const numbers = [...openings, ISSUE_BRANCH.exec(branch ?? '')?.[1]].filter(Boolean);
  const refs = new Set([...related.map(({ issue }) => issue), ...numbers.map((n) => `#${n}`)]);
  const tickets = ticketsIn([branch ?? '', ...commits.map(ticketText)].join('\n'));
  return {
    closes: [...closes],
    refs: [...refs].filter((issue) => !closes.has(issue)),
    tickets: [...new Set(tickets.map(({ text }) => text))],
  };
}
