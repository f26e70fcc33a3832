import type { Finding } from '../core/finding.js';
import type { CheckResult, Report } from '../core/report.js';
import type { Severity } from '../core/rule.js';
import { count, listOf, shortSha } from '../support/words.js';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'notice'];

/** How findings are counted and listed: a waived one apart from the other notices. */
export const KINDS = ['error', 'waived finding', 'warning', 'notice'] as const;

export type Kind = (typeof KINDS)[number];

export function kindOf({ severity, waivedBy }: Finding): Kind {
  return waivedBy === undefined ? severity : 'waived finding';
}

/** `2 errors and 1 warning`, or nothing. */
export function countWords(findings: readonly Finding[]): string {
  const counts = KINDS.flatMap((kind) => {
    const amount = findings
      .filter((finding) => kindOf(finding) === kind)
      .reduce((sum, finding) => sum + (finding.count ?? 1), 0);
    return amount > 0 ? [count(amount, kind)] : [];
  });
  return listOf(counts);
}

/** `waived by the label "skip-title"`, or nothing. */
export function waiverWords({ waivedBy = [] }: Finding | CheckResult): string | undefined {
  const labels = [waivedBy].flat().map((label) => `"${label}"`);
  if (labels.length === 0) return undefined;
  return `waived by the ${labels.length > 1 ? 'labels' : 'label'} ${listOf(labels)}`;
}

/** `failed with 2 errors and 1 warning`, or `passed`. */
export function verdictWords({ result, findings, judged }: Report): string {
  const isIdle = judged?.every(({ commits, files }) => commits + files === 0);
  if (isIdle && findings.length === 0) return 'had no change to check';
  const verb = result === 'pass' ? 'passed' : 'failed';
  return findings.length > 0 ? `${verb} with ${countWords(findings)}` : verb;
}

/** `src/a.ts:3:7`, the form that terminals and editors open. */
export function fileOf({ path, line, column }: Finding): string | undefined {
  if (path === undefined) return undefined;
  return [path, line, line && column].filter(Boolean).join(':');
}

/** Whether its detail is what a formatter would change, and not the end of some output. */
export function showsDiff({ rule, line, detail }: Finding): boolean {
  return rule.endsWith('/command') && line !== undefined && detail !== undefined;
}

/** The finding's commit, unless its message already names it. */
export function commitOf({ commit, message }: Finding): string | undefined {
  return commit && !message.includes(shortSha(commit)) ? `commit ${shortSha(commit)}` : undefined;
}

/** The command with its folder, when that is not the root. */
export function commandOf({ command, cwd }: CheckResult): string | undefined {
  return command && cwd && cwd !== '.' ? `${command} (in ${cwd})` : command;
}

export interface CheckRow extends CheckResult {
  readonly groups: string;
}

/** Groups that were skipped for one reason share a row. */
export function checkRows(checks: readonly CheckResult[]): CheckRow[] {
  const rows = new Map<CheckResult | string | undefined, CheckRow>();
  for (const check of checks) {
    const key = check.status === 'skipped' && !check.command ? check.reason : check;
    const earlier = rows.get(key);
    rows.set(key, {
      ...check,
      groups: earlier ? `${earlier.groups}, ${check.group}` : check.group,
    });
  }
  return [...rows.values()];
}
