import { referencesIn } from '../../../conventions/issues.js';
import type { Proposal } from '../../../core/context.js';
import { type Part, todo } from '../../../markdown/parts.js';
import type { Page } from '../body/edit.js';
import type { Links } from '../facts/commits/links.js';

interface IssueFacts {
  readonly links: Links;
  readonly proposal: Proposal;
  readonly repositoryUrl: string | undefined;
  readonly trackerUrl: string | undefined;
  /** An open issue that only resembles the change. */
  readonly likely: number | undefined;
}

const MOST_LINKS = 100;

function ticketLink(key: string, url: string | undefined): string {
  if (url === undefined) return key;
  if (url.includes('{key}')) return `[${key}](${url.replaceAll('{key}', key)})`;
  const slash = /[/=]$/.test(url) ? '' : '/';
  return `[${key}](${url}${slash}${key})`;
}

/** The `issues` input comes with one run only, so the marker remembers it. */
export function givenIssues(proposal: Proposal, page: Page): string[] {
  const stored = page.stored.issues?.source?.match(/#\d+/g) ?? [];
  return [...new Set([...stored, ...(proposal.issues ?? []).map((number) => `#${number}`)])];
}

/** Each issue and ticket once, leaving out those that the author has linked. */
export function writeIssues(
  { links, proposal, repositoryUrl, trackerUrl, likely }: IssueFacts,
  page: Page,
): Part {
  const { baseBranch, defaultBranch } = proposal;
  // GitHub closes issues only on a merge into the default branch.
  const canClose =
    baseBranch === undefined || defaultBranch === undefined || baseBranch === defaultBranch;
  const typed = referencesIn(page.human, repositoryUrl);
  const isTyped = (issue: string, closing: boolean): boolean =>
    typed.some((other) => other.issue === issue && (other.closes || !closing));
  const given = givenIssues(proposal, page);
  const closes = [...new Set([...given, ...links.closes])];
  const lines = [
    ...closes
      // An author who wrote the description has said how it stands to an issue that it names.
      .filter(
        (issue) =>
          !isTyped(issue, canClose && (page.layout !== 'authored' || given.includes(issue))),
      )
      .map((issue) => `${canClose ? 'Closes' : 'Refs'} ${issue}`),
    ...links.refs
      .filter((issue) => !closes.includes(issue) && !isTyped(issue, false))
      .map((issue) => `Refs ${issue}`),
    ...links.tickets
      .filter((key) => !new RegExp(`${key}\\b`).test(page.human))
      .map((key) => `Refs ${ticketLink(key, trackerUrl)}`),
    ...(likely === undefined || isTyped(`#${likely}`, false) || links.refs.includes(`#${likely}`)
      ? []
      : [`Might address #${likely}`]),
  ];
  const source = given.join(',') || undefined;
  const more = lines.length > MOST_LINKS ? [`…and ${lines.length - MOST_LINKS} more`] : [];
  if (lines.length > 0)
    return { text: [...lines.slice(0, MOST_LINKS), ...more].join('\n'), source };
  const isLinked =
    typed.some((reference) => reference.closes) ||
    closes.length + links.refs.length + links.tickets.length > 0;
  const text = isLinked ? '' : todo('link the issue, if there is one.');
  return { text, onRequest: true, filler: !isLinked, source };
}
