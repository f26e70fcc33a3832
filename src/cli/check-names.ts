import { buffer } from 'node:stream/consumers';
import type { Config } from '../config/config.js';
import type { Finding, Violation } from '../core/finding.js';
import { bySeverity, grade } from '../core/grade.js';
import { type Report, verdictOf } from '../core/report.js';
import { redactFinding } from '../gate/compile.js';
import { withheldViolations } from '../gate/withheld.js';
import { paint, renderFindings } from '../report/terminal.js';
import { decodeText } from '../support/decode.js';
import { UserError } from '../support/errors.js';
import { inertLine } from '../support/inert.js';
import { count } from '../support/words.js';
import type { ExitCode, Invocation } from './command.js';
import { localConfig } from './local-config.js';
import { print, printJson, redactor } from './output.js';

export interface Verdict {
  readonly input: string;
  readonly result: Report['result'];
  /** Why the rules for names were not applied, if they were not. */
  readonly skipped?: string;
  readonly findings: readonly Finding[];
}

/** The argument, or else each line of stdin that is not blank. */
async function inputsOf({ positionals }: Invocation, what: string): Promise<readonly string[]> {
  if (positionals.length > 0) return positionals;
  const text = process.stdin.isTTY ? '' : decodeText(await buffer(process.stdin));
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (lines.length > 0) return lines;
  throw new UserError(
    `There is no ${what} to check.`,
    'Give one as an argument, or one on each line of standard input.',
  );
}

function renderVerdict({ input, result, skipped, findings }: Verdict): string {
  const unfailed = skipped ? paint('dim', '-') : paint('green', '✓');
  const mark = result === 'pass' ? unfailed : paint('red', '✗');
  const note = skipped ? paint('dim', `  title rules skipped: ${skipped}`) : '';
  const heading = `${mark} ${inertLine(input)}${note}`;
  if (findings.length === 0) return heading;
  return `${heading}\n${renderFindings(findings).replace(/^(?=.)/gm, '  ')}\n`;
}

function renderVerdicts(verdicts: readonly Verdict[]): string {
  const text = verdicts.map(renderVerdict).join('\n').trimEnd();
  if (verdicts.length === 1) return text;
  const failed = verdicts.filter(({ result }) => result === 'fail').length;
  return `${text}\n\n${count(verdicts.length, 'line')} checked, ${failed} failed.`;
}

export function printVerdicts({ format }: Invocation, verdicts: readonly Verdict[]): ExitCode {
  if (format === 'json') printJson(verdicts);
  else print(renderVerdicts(verdicts));
  return verdicts.some(({ result }) => result === 'fail') ? 1 : 0;
}

/** What the `title` and `branch` commands share. */
export async function checkNames(
  invocation: Invocation,
  what: string,
  check: (input: string, config: Config) => Violation[],
): Promise<ExitCode> {
  const config = await localConfig(invocation);
  const { redact, screen } = redactor;
  const verdicts = (await inputsOf(invocation, what)).map((input): Verdict => {
    const found = check(input, config);
    const findings = grade(redactor.fault() ? withheldViolations(found) : found, config).sort(
      bySeverity,
    );
    return {
      input: redact(input),
      result: verdictOf(findings),
      findings: findings.map((finding) => redactFinding(finding, screen)),
    };
  });
  return printVerdicts(invocation, verdicts);
}
