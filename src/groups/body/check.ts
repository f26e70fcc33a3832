import { isDependencyBot, namesAiTool } from '../../conventions/bots.js';
import { issueNumber, referencesIn, whyNotOpen } from '../../conventions/issues.js';
import type { Violation } from '../../core/finding.js';
import { isOn } from '../../core/grade.js';
import { withoutModelText } from '../../markdown/model-text.js';
import { readSections, sectionsCalled } from '../../markdown/sections.js';
import { proseOf } from '../../markdown/spans.js';
import { findTemplates } from '../../markdown/template/find.js';
import { once } from '../../support/once.js';
import { piecesOf } from '../../support/text.js';
import { anyOf, wordList } from '../../support/word-list.js';
import { clip } from '../../support/words.js';
import { checkProse } from './prose/check.js';
import type { BodyContext } from './settings.js';

const NOT_AN_ANSWER = "The template's own text, a TODO and empty boxes do not count.";

function howToFill(name: string, heading: string | undefined, isOpen: boolean): string {
  if (!isOpen)
    return `Supply its text under the key "${heading ?? name}", with --parts or the parts input. ${NOT_AN_ANSWER}`;
  return heading
    ? `Edit the body and write that section. ${NOT_AN_ANSWER}`
    : `Edit the body: add the heading "## ${name}" and write the section.`;
}

async function checkRequiredSections(
  body: string,
  { config, proposal, trusted }: BodyContext,
): Promise<Violation[]> {
  const templates = (await findTemplates(trusted)).map(({ text }) => text);
  const sections = readSections(body, config, templates);
  return config.body.required.flatMap((name): Violation[] => {
    const found = sectionsCalled(name, sections);
    if (found.some(({ filled }) => filled)) return [];
    const heading = found[0]?.heading;
    return [
      {
        rule: 'body/required-section',
        message: heading
          ? `The body's "${heading}" section is not filled in.`
          : `The body has no "${name}" section.`,
        fix: howToFill(name, heading, proposal.number !== undefined),
      },
    ];
  });
}

const VERBS = anyOf(wordList('assisted co-authored created generated made powered written'));
const SUBJECT = '(?:this )?(?:pr|pull request|description) (?:was )?';
const MADE_BY = `(?:auto(?:matically)?[- ]?)?${VERBS}(?: automatically)?[- ](?:with|by|using)`;
/** Only at the start of a line: a sentence about such a tool is no footer. */
const CREDIT = String.raw`^[^\p{L}]*(?:<\w+>)?(?:${SUBJECT})?(?:${MADE_BY}|summary by)\b`;

function checkAttribution(body: string): Violation[] {
  const credit = new RegExp(CREDIT, 'iu');
  return piecesOf(proseOf(body), '\n')
    .filter((line) => credit.test(line) && namesAiTool(line))
    .map((line) => ({
      rule: 'body/attribution',
      message: `The body credits a tool: "${clip(line, 120)}".`,
      fix: 'Edit the body and delete that line.',
    }));
}

/** Each one costs an API call. */
const MOST_LOOKUPS = 10;
const LINK_FIX =
  'Edit the body and link an open issue, for example with "Closes #123" or "Refs #123".';

/** Whatever the body closes must be an open issue. If it closes none, one open mention will do. */
async function checkLinkedIssue(body: string, context: BodyContext): Promise<Violation[]> {
  const { forge, repository } = context;
  const references = referencesIn(body, repository?.url);
  if (references.length === 0) {
    return [{ rule: 'body/linked-issue', message: 'The body links no issue.', fix: LINK_FIX }];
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
    return fault ? [{ rule: 'body/linked-issue', message, fix: LINK_FIX }] : [];
  });
  const oneMentionHolds = closing.length === 0 && violations.length < linked.length;
  return oneMentionHolds ? [] : violations;
}

/**
 * `freshBody` is what pr-ship would write from nothing. Either body is asked for only if a rule
 * needs it. Gives a reason when there is nothing to check.
 */
export async function checkBody(
  context: BodyContext,
  plannedBody: () => string,
  freshBody: () => string = () => '',
): Promise<Violation[] | string> {
  const { config, proposal } = context;
  if (isDependencyBot(proposal.author)) return 'A dependency bot writes its own body.';
  const body = once(() => withoutModelText(plannedBody()));
  return [
    ...(config.body.required.length > 0 ? await checkRequiredSections(body(), context) : []),
    ...(isOn('body/attribution', config) ? checkAttribution(body()) : []),
    ...(isOn('body/linked-issue', config) ? await checkLinkedIssue(body(), context) : []),
    ...(await checkProse(context, body, freshBody)),
  ];
}
