import type { Finding } from '../core/finding.js';
import type { Report } from '../core/report.js';
import { inertLine, inertText } from '../support/inert.js';
import { judgedWords, leftOutWords } from './scope.js';
import {
  type CheckRow,
  checkRows,
  commandOf,
  commitOf,
  fileOf,
  showsDiff,
  verdictWords,
  waiverWords,
} from './wording.js';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const SEVERITY_COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const;
const STATUS_MARKS = {
  passed: ['green', '✓'],
  failed: ['red', '✗'],
  skipped: ['dim', '-'],
} as const;

export function paint(style: keyof typeof CODES, text: string): string {
  const { NO_COLOR, TERM } = process.env;
  const coloured = process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb';
  return coloured ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}

function indented(text: string, first: string, rest = ' '.repeat(first.length)): string[] {
  return inertText(text)
    .split('\n')
    .map((line, index) => `${index === 0 ? first : rest}${line}`.trimEnd());
}

function detailLines(finding: Finding): string[] {
  const lines = finding.detail ? indented(finding.detail, '  │ ', '  │ ') : [];
  if (!showsDiff(finding)) return lines;
  return lines.map((line) =>
    line.replace(/(?<=^ {2}│ )[-+].*/, (text) =>
      paint(text.startsWith('-') ? 'red' : 'green', text),
    ),
  );
}

function findingLines(finding: Finding): string[] {
  const { severity, rule, message, fix, suggestion } = finding;
  const place = [fileOf(finding), commitOf(finding), waiverWords(finding)]
    .filter(Boolean)
    .join(', ');
  const label = paint(SEVERITY_COLOURS[severity], severity);
  return [
    `${label} ${paint('bold', rule)} ${inertText(place.replaceAll('\n', ' '))}`.trimEnd(),
    ...indented(message, '  '),
    ...detailLines(finding),
    ...indented(fix, '  Fix: '),
    ...(suggestion ? indented(suggestion, '  Try: ').map((line) => paint('green', line)) : []),
  ];
}

/** The findings with a blank line between them, and no final newline. */
export function renderFindings(findings: readonly Finding[]): string {
  return findings.map((finding) => findingLines(finding).join('\n')).join('\n\n');
}

function checkLine(row: CheckRow): string {
  const [style, mark] = STATUS_MARKS[row.status];
  const reason = row.status === 'skipped' ? `skipped: ${row.reason}` : row.reason;
  const about = inertText(
    [commandOf(row), reason, waiverWords(row)].filter(Boolean).join(': ').replaceAll('\n', ' '),
  );
  const name = about ? `${row.groups.padEnd(8)} ${paint('dim', about)}` : row.groups;
  return `${paint(style, mark)} ${name}`;
}

export function verdictLine(report: Report): string {
  return paint(report.result === 'pass' ? 'green' : 'red', `pr-ship ${verdictWords(report)}.`);
}

function sections(...texts: readonly string[]): string {
  return texts.filter(Boolean).join('\n\n');
}

function renderPart({ findings, checks, judged = [] }: Report): string {
  const scope = judged.map(judgedWords).map(inertLine).join('\n');
  return sections(renderFindings(findings), checkRows(checks).map(checkLine).join('\n'), scope);
}

/** Each part by itself. The verdict on the whole comes last, where a terminal leaves the reader. */
export function renderParts(parts: readonly Report[], whole: Report): string {
  const leftOut = (whole.leftOut ?? []).map((each) =>
    paint('yellow', inertLine(leftOutWords(each))),
  );
  return sections([sections(...parts.map(renderPart)), ...leftOut].join('\n'), verdictLine(whole));
}

export function renderReport(report: Report): string {
  return renderParts([report], report);
}
