import type { Finding } from '../core/finding.js';
import type { Outcome, Report } from '../core/report.js';
import { groupOf } from '../core/rule.js';
import { codeBlock, codeSpan, escapeMarkdown } from '../markdown/escape.js';
import { clip, count } from '../support/words.js';
import * as wording from './wording.js';

// GitHub discards a summary over 1 MiB. These budgets and a body of 65,536 characters stay below
// it even at three bytes a character.
const CHARACTERS_PER_KIND = 60_000;
const MOST_CHECK_ROWS = 100;

const HEADINGS = {
  error: 'To fix',
  'waived finding': 'Waived',
  warning: 'Warnings',
  notice: 'Notices',
} as const;
const STATUS = { passed: '✅ Passed', failed: '❌ Failed', skipped: '➖ Skipped' } as const;
const WAIVED = '☑️ Waived';

/** Such as `actions/checkout@v5`. Escaping would hide a character in it, and spoil a copy. */
const PINNED = /(?<![\w./-])([\w./-]+@\w(?:[\w.-]*\w)?)/;

function withCode(text: string, code: RegExp, rest: (text: string) => string): string {
  return text
    .split(code)
    .map((part, index) => (index % 2 === 1 ? codeSpan(part) : rest(part)))
    .join('');
}

/** Plain text as one line of Markdown, in which what it quotes in backticks shows as code. */
function prose(text: string): string {
  return withCode(clip(text, 2000), /(?<![`\\])`([^`\n]+)`(?!`)/, (rest) =>
    withCode(rest, PINNED, escapeMarkdown),
  );
}

/** In a table a bar ends the cell, inside a code span too. */
function cell(markdown: string): string {
  return markdown.replace(/(?<!\\)\|/g, '\\|');
}

function findingItem(finding: Finding): string {
  const { rule, message, fix, suggestion, detail, waivedBy } = finding;
  const file = wording.fileOf(finding);
  const label = [
    `**${rule}**`,
    file && codeSpan(file),
    wording.commitOf(finding),
    waivedBy && `waived by the label ${codeSpan(waivedBy)}`,
  ].filter(Boolean);
  const sentences = [
    `${label.join(' · ')} — ${prose(message)}`,
    `**Fix:** ${fix.split('\n').map(prose).join('<br>\n')}`,
    suggestion && `**Try:** ${codeSpan(suggestion)}`,
  ];
  const blocks = [
    sentences.filter(Boolean).join('<br>\n'),
    detail && codeBlock(clip(detail, 6000), wording.showsDiff(finding) ? 'diff' : 'text'),
  ];
  const text = blocks.filter(Boolean).join('\n');
  return `- ${text.replace(/\r\n?|\n/g, '\n  ')}`;
}

function findingsSection(report: Report, kind: wording.Kind): string[] {
  const findings = report.findings.filter((finding) => wording.kindOf(finding) === kind);
  if (findings.length === 0) return [];
  const items: string[] = [];
  let budget = CHARACTERS_PER_KIND;
  for (const finding of findings) {
    const item = findingItem(finding);
    budget -= item.length;
    if (budget < 0) break;
    items.push(item);
  }
  const left = findings.length - items.length;
  const rest = left > 0 ? [`The JSON report holds ${count(left, `more ${kind}`)}.`] : [];
  return [`### ${HEADINGS[kind]}`, ...items, ...rest];
}

/** A check that passed with warnings should not read as if it had nothing to say. */
function tally({ findings, checks }: Report, group: string): string {
  const hasOneRow = checks.filter((check) => check.group === group).length === 1;
  return hasOneRow
    ? wording.countWords(findings.filter(({ rule }) => groupOf(rule) === group))
    : '';
}

function checksSection(report: Report): string[] {
  const { checks } = report;
  if (checks.length === 0) return [];
  const rows = wording.checkRows(checks).map((row) => {
    const command = wording.commandOf(row);
    const notes = [
      command && codeSpan(clip(command, 200)),
      prose(clip(row.reason ?? '', 400)) || tally(report, row.groups),
    ];
    const status = row.status === 'passed' && row.waivedBy ? WAIVED : STATUS[row.status];
    return `| ${row.groups} | ${status} | ${cell(notes.filter(Boolean).join(' '))} |`;
  });
  const table = ['| Check | Result | Notes |', '|---|---|---|', ...rows.slice(0, MOST_CHECK_ROWS)];
  const left = rows.length - MOST_CHECK_ROWS;
  const rest = left > 0 ? [`The JSON report holds ${count(left, 'more check')}.`] : [];
  return ['### Checks', table.join('\n'), ...rest];
}

function labelList(labels: readonly string[]): string {
  return labels.map(codeSpan).join(', ');
}

function unwrittenSection({ unwritten }: Outcome): string[] {
  if (!unwritten) return [];
  const { reason, title, body, addLabels, removeLabels, comment } = unwritten;
  const changes = [
    title && `- Title: ${codeSpan(title)}`,
    addLabels.length > 0 && `- Labels to add: ${labelList(addLabels)}`,
    removeLabels.length > 0 && `- Labels to remove: ${labelList(removeLabels)}`,
    body && '- Body:',
  ];
  const list = changes.filter(Boolean).join('\n');
  return [
    '### Planned, but not written',
    prose(reason),
    list,
    body ? codeBlock(body, 'markdown') : '',
    ...(comment ? ['- Comment:', codeBlock(comment, 'markdown')] : []),
  ];
}

function pullLine({ pull, operation, labels = [], unwritten }: Outcome): string[] {
  if (!pull || (operation !== 'created' && operation !== 'updated')) return [];
  const verb = operation === 'created' ? 'Opened' : 'Updated';
  const labelled = labels.length > 0 && !unwritten ? ` Labels: ${labelList(labels)}.` : '';
  return [`${verb} [pull request #${pull.number}](${pull.url}).${labelled}`];
}

/** The job summary: the verdict and what to fix come first. */
export function renderSummary(outcome: Outcome): string {
  const { report, notes = [] } = outcome;
  const [errors = [], ...lesser] = wording.KINDS.map((kind) => findingsSection(report, kind));
  const blocks = [
    `## ${report.result === 'pass' ? '✅' : '❌'} pr-ship ${wording.verdictWords(report)}`,
    ...errors,
    ...pullLine(outcome),
    ...notes,
    ...lesser.flat(),
    ...checksSection(report),
    ...unwrittenSection(outcome),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
