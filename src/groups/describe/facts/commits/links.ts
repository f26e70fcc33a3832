import type { Commit } from '../../../../change/change.js';
import { referencesIn } from '../../../../conventions/issues.js';

export interface Links {
  readonly closes: readonly string[];
  /** Named as related, without a promise to close them. */
  readonly refs: readonly string[];
  readonly tickets: readonly string[];
}

const NEGATED = /(?:\b(?:not|never|without|partially|partly|might|may)|n['’]t)(?: \w+){0,2} $/i;
const RELATED =
  /\b(?:refs?|references?|see(?: also)?|relate[sd](?: to)?|part of|towards?|addresses|issues?):? $|^\W*(?:close|fix|resolve|ref)\w*:? \S+\d(?:,? (?:and )?\S+\d)*,? (?:and )?$/i;
/** A bare number could be anything, as in `fix/404-page`. */
const ISSUE_BRANCH = /(?:^|[/_-])(?:issue|gh)[-_/]?([1-9]\d{0,8})(?:[/_-]|$)/i;
const TICKET = /(?<![A-Za-z\d])[A-Z][A-Z\d]{1,9}-[1-9]\d{0,6}(?![\dA-Za-z]|\.\d)/g;
/** Standards and algorithms are named like tickets. */
const NOT_A_PROJECT =
  /^(?:UTF|UCS|SHA\d?|MD|AES|RSA|CRC|ISO|IEC|IEEE|RFC|PEP|JEP|JSR|PSR|CVE|CWE|GHSA|RUSTSEC|GH|PR|ISSUE|HTTP|TLS|SSL|ES|ECMA|GPT|GPL|[AL]GPL|BSD|X\d*|ARM|WCAG|BASE|COVID|UTC|GMT|JDK|JAVA|NODE|PHP)-/;

/** Where a commit names its ticket: opening the subject, in brackets, or in a trailer. */
function ticketText({ subject, body }: Commit): string {
  const opening = /^(?:\w+(?:\([^)]*\))?!?: )?(\S*)/.exec(subject)?.[1] ?? '';
  const bracketed = subject.match(/[[(][^[\]()]*[\])]/g) ?? [];
  const trailers =
    body.match(
      /^(?:refs?|jira|tickets?|issues?|close[sd]?|fix(?:e[sd])?|resolve[sd]?|see|part of|relate[sd] to)\b.*/gim,
    ) ?? [];
  return [opening, ...bracketed, ...trailers].join('\n');
}

/** The issues and tickets that the commits and the branch name, once each. */
export function linksOf(
  commits: readonly Commit[],
  branch: string | undefined,
  repositoryUrl: string | undefined,
): Links {
  const references = commits.flatMap(({ subject, body }) =>
    referencesIn(`${subject}\n\n${body}`, repositoryUrl),
  );
  const closing = references.filter(({ closes, lead }) => closes && !NEGATED.test(lead.slice(-60)));
  const closes = new Set(closing.map(({ issue }) => issue));
  const related = references.filter(
    (reference) =>
      !closes.has(reference.issue) &&
      (reference.closes || RELATED.test(reference.lead.slice(-120))),
  );
  const openings = commits.map(({ subject }) => /^\[?#([1-9]\d{0,8})[\]:]/.exec(subject)?.[1]);
  const mentioned = [...openings, ISSUE_BRANCH.exec(branch ?? '')?.[1]]
    .flatMap((number) => (number ? `#${number}` : []))
    .filter((issue) => !closes.has(issue));
  const keys = [branch ?? '', ...commits.map(ticketText)].join('\n').match(TICKET) ?? [];
  return {
    closes: [...closes],
    refs: [...new Set([...related.map(({ issue }) => issue), ...mentioned])],
    tickets: [...new Set(keys)].filter((key) => !NOT_A_PROJECT.test(key)),
  };
}
