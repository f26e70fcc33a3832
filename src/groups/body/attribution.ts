import type { Violation } from '../../core/finding.js';
import { proseOf } from '../../markdown/spans.js';
import { clip } from '../../support/words.js';

const TOOL =
  /\b(?:claude|copilot|chatgpt|gpt-?\d|codex|cursor|devin|gemini|jules|aider|windsurf|openhands|opencode|coderabbit|cline|sourcery|amp|an? (?:ai|llm))\b/i;
/** Only at the start of a line: a sentence about such a tool is no footer. */
const CREDIT =
  /^[^\p{L}]*(?:<\w+>)?(?:(?:this )?(?:pr|pull request|description) (?:was )?)?(?:(?:auto(?:matically)?[- ]?)?(?:generated|created|made|written|co-authored|assisted|powered)(?: automatically)?[- ](?:with|by|using)\b|summary by\b)/iu;

export function checkAttribution(body: string): Violation[] {
  return proseOf(body)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => CREDIT.test(line) && TOOL.test(line))
    .map((line) => ({
      rule: 'body/attribution',
      message: `The body credits a tool: "${clip(line, 120)}".`,
      fix: 'Edit the body and delete that line.',
    }));
}
