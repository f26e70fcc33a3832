import type { Finding } from './finding.js';
import type { GroupName } from './rule.js';

export interface CheckResult {
  readonly group: GroupName;
  readonly status: 'passed' | 'failed' | 'skipped';
  readonly reason?: string;
  readonly command?: string;
  readonly cwd?: string;
}

/** The public JSON report. Fields may be added; none is removed or changes meaning. */
export interface Report {
  readonly version: 1;
  readonly result: 'pass' | 'fail';
  /** Commit ids; empty when the run failed before it knew them. */
  readonly base: string;
  readonly head: string;
  readonly checks: readonly CheckResult[];
  readonly findings: readonly Finding[];
}

export function verdictOf(findings: readonly Finding[]): Report['result'] {
  return findings.some((finding) => finding.severity === 'error') ? 'fail' : 'pass';
}

/** The report with more findings, such as those of the writes that follow the checks. */
export function withFindings(report: Report, more: readonly Finding[]): Report {
  const findings = [...report.findings, ...more];
  return { ...report, result: verdictOf(findings), findings };
}
