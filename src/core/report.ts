import type { Finding } from './finding.js';
import type { GroupName } from './rule.js';
import type { Writes } from './writes.js';

export interface CheckResult {
  readonly group: GroupName;
  readonly status: 'passed' | 'failed' | 'skipped';
  readonly reason?: string;
  readonly command?: string;
  readonly cwd?: string;
  /** The labels that waived some of its findings. */
  readonly waivedBy?: readonly string[];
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

export type Operation = 'created' | 'updated' | 'unchanged' | 'none';

/** What handling one event came to. Outputs, annotations and the job summary are made from it. */
export interface Outcome {
  readonly report: Report;
  readonly operation: Operation;
  readonly pull?: { readonly number: number; readonly url: string };
  /** The title as it stands after the run, and its parts under the configured preset. */
  readonly title?: {
    readonly text: string;
    readonly type?: string;
    readonly scope?: string;
    readonly breaking: boolean;
  };
  /** The labels on the pull request after the run; in a dry run, those it would have. */
  readonly labels?: readonly string[];
  /** Writes that were planned but not made, in a dry run or without the right to write. */
  readonly unwritten?: Writes & { readonly reason: string };
  /** Paragraphs of Markdown for the job summary, with untrusted text already escaped. */
  readonly notes?: readonly string[];
}
