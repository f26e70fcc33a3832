import type { Change } from '../change/change.js';
import type { Finding } from './finding.js';
import { bySeverity } from './grade.js';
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

/** One change that `check` judged. */
export interface Judged {
  /** Empty if it starts the repository's history. */
  readonly base: string;
  readonly baseName?: string;
  /** Empty for what is staged. */
  readonly head: string;
  readonly headName?: string;
  readonly commits: number;
  readonly files: number;
}

/** Uncommitted paths, or refs of a push, that `check` did not judge. */
export interface LeftOut {
  readonly kind:
    | 'staged'
    | 'unstaged'
    | 'untracked'
    | 'deleted'
    | 'no-new-commits'
    | 'not-a-commit'
    | 'unnamed';
  readonly names: readonly string[];
}

/** The public JSON report. Fields may be added; none is removed or changes meaning. */
export interface Report {
  readonly version: 1;
  readonly result: 'pass' | 'fail';
  /** Commit ids; empty where there is no such commit, or the run failed before it knew them. */
  readonly base: string;
  readonly head: string;
  readonly checks: readonly CheckResult[];
  readonly findings: readonly Finding[];
  /** From `check`: one entry, or for a push as many as it takes. */
  readonly judged?: readonly Judged[];
  readonly leftOut?: readonly LeftOut[];
}

export function verdictOf(findings: readonly Finding[]): Report['result'] {
  return findings.some((finding) => finding.severity === 'error') ? 'fail' : 'pass';
}

/** The report with more findings, such as those of the writes that follow the checks. */
export function withFindings(report: Report, more: readonly Finding[]): Report {
  const findings = [...report.findings, ...more];
  return { ...report, result: verdictOf(findings), findings };
}

/** One report for several changes. Its `base` and `head` are those of the first. */
export function combined(parts: readonly Report[], leftOut: readonly LeftOut[]): Report {
  const findings = parts.flatMap((part) => part.findings).sort(bySeverity);
  return {
    version: 1,
    result: verdictOf(findings),
    base: parts[0]?.base ?? '',
    head: parts[0]?.head ?? '',
    checks: parts.flatMap((part) => part.checks),
    findings,
    judged: parts.flatMap((part) => part.judged ?? []),
    leftOut,
  };
}

/** The report without the id of a commit that only stood in for what is staged. */
export function withoutStandIn(report: Report, { commits }: Change): Report {
  const standIn = commits.find(({ staged }) => staged);
  if (!standIn) return report;
  const findings = report.findings.map((finding) =>
    finding.commit === standIn.sha ? { ...finding, commit: undefined } : finding,
  );
  return { ...report, head: '', findings };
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
