import { closingIssues, issueNumber } from '../../../conventions/issues.js';
import { meaningOf } from '../../../conventions/types.js';
import type { Issue } from '../../../core/pull.js';
import { type Part, todo } from '../../../markdown/parts.js';
import type { Page } from '../body/edit.js';
import { reasonOfIssue } from '../facts/issue-reason.js';
import type { DescribeContext } from '../settings.js';
import { givenIssues } from './links.js';
import { paragraphs, quote } from './quote.js';
import type { Reading } from './reading.js';
import type { Screen } from './symbols.js';
import { prose } from './wording.js';

type Linked = Pick<Issue, 'number' | 'title' | 'body'>;

const NEEDS_REASON = ['feat', 'revert'];

function fromIssue({ number, title, body = '' }: Linked, redact: Screen): string {
  const reason = reasonOfIssue(redact(body));
  return paragraphs(
    quote(`Addresses #${number}: ${redact(title)}`),
    reason && `> ${quote(reason)}`,
  );
}

/** A fix or upkeep is its own reason, and an author who wrote prose has said what they meant to. */
function withoutSource({ facts, log, reasons }: Reading): Part {
  if (reasons.implied) return { text: 'See the summary.', filler: true };
  const isWanted =
    !facts.edits.isTrivial &&
    NEEDS_REASON.includes(meaningOf(log.title.type ?? 'feat') ?? 'feat') &&
    reasons.what.length + log.entries.length === 0;
  return { text: todo('say why this change is needed.'), filler: !isWanted };
}

/** From the leading commit, or else from the issue that the change closes. */
export function writeWhy(sources: DescribeContext & Reading, page: Page, issue?: Linked): Part {
  const { forge, proposal, repository, links, reasons, redact } = sources;
  const hasPlace = page.placed.includes('why');
  // A summary that was written whole has the commit's reason in it.
  if (reasons.why.length > 0 && !page.whole)
    return { text: prose(reasons.why), filler: !reasons.standsApart && !hasPlace };
  if (reasons.why.length > 0) return { text: 'See the summary.', filler: true };
  const linked = [...givenIssues(proposal, page), ...links.closes].flatMap(
    (name) => issueNumber(name) ?? [],
  );
  const [number] = [...linked, ...closingIssues(page.human, repository?.url)];
  if (number === undefined) return withoutSource(sources);
  // The marker remembers which issue was quoted, which spares later runs an API call.
  const source = `#${number}`;
  if (issue?.number === number) return { text: fromIssue(issue, redact), source };
  if (page.stored.why?.source === source) return page.stored.why;
  // With a forge, this holds the place until the issue is read.
  return { text: `See ${source}.`, filler: forge === undefined };
}
