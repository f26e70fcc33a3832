import { issueNumber, referencesIn, whyNotOpen } from '../../conventions/issues.js';
import type { Violation } from '../../core/finding.js';
import type { BodyContext } from './settings.js';

/** Each one costs an API call. */
const MOST_LOOKUPS = 10;
const FIX = 'Edit the body and link an open issue, for example with "Closes #123" or "Refs #123".';

/** Whatever the body closes must be an open issue. If it closes none, one open mention will do. */
export async function checkLinkedIssue(body: string, context: BodyContext): Promise<Violation[]> {
  const { forge, repository } = context;
  const references = referencesIn(body, repository?.url);
  if (references.length === 0) {
    return [{ rule: 'body/linked-issue', message: 'The body links no issue.', fix: FIX }];
  }
  const closing = references.filter(({ closes }) => closes);
  const linked = [
    ...new Set((closing.length > 0 ? closing : references).map(({ issue }) => issue)),
  ];
  // The token cannot see other repositories' issues, so those are taken on trust.
  const numbers = linked.flatMap((issue) => issueNumber(issue) ?? []).slice(0, MOST_LOOKUPS);
  if (!forge) return [];
  const faults = await Promise.all(numbers.map(async (n) => whyNotOpen(await forge.issue(n))));
  const violations = faults.flatMap((fault, index): Violation[] => {
    const message = `The body links #${numbers[index]}, which ${fault}.`;
    return fault ? [{ rule: 'body/linked-issue', message, fix: FIX }] : [];
  });
  const oneMentionHolds = closing.length === 0 && violations.length < linked.length;
  return oneMentionHolds ? [] : violations;
}
