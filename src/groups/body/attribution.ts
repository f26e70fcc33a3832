import { namesAiTool } from '../../conventions/bots.js';
import type { Violation } from '../../core/finding.js';
import { proseOf } from '../../markdown/spans.js';
import { anyOf, wordList } from '../../support/word-list.js';
import { clip } from '../../support/words.js';

const VERBS = anyOf(wordList('assisted co-authored created generated made powered written'));
const SUBJECT = '(?:this )?(?:pr|pull request|description) (?:was )?';
const MADE_BY = `(?:auto(?:matically)?[- ]?)?${VERBS}(?: automatically)?[- ](?:with|by|using)`;
/** Only at the start of a line: a sentence about such a tool is no footer. */
const CREDIT = String.raw`^[^\p{L}]*(?:<\w+>)?(?:${SUBJECT})?(?:${MADE_BY}|summary by)\b`;

export function checkAttribution(body: string): Violation[] {
  const credit = new RegExp(CREDIT, 'iu');
  return proseOf(body)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => credit.test(line) && namesAiTool(line))
    .map((line) => ({
      rule: 'body/attribution',
      message: `The body credits a tool: "${clip(line, 120)}".`,
      fix: 'Edit the body and delete that line.',
    }));
}
