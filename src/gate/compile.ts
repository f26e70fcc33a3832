import type { Context } from '../core/context.js';
import type { Finding, Violation } from '../core/finding.js';
import { bySeverity } from '../core/grade.js';
import type { CheckRun } from '../core/group.js';
import { type CheckResult, type Report, verdictOf, withoutStandIn } from '../core/report.js';
import { gradeAndWaive } from '../core/waivers.js';
import { memoize } from '../support/once.js';
import { GROUP_NAMES } from './groups.js';
import { findingsOf } from './waivers.js';

type Redact = (text: string) => string;

/** Covers all text that a check may copy. */
export function redactFinding(finding: Finding, redact: Redact): Finding {
  const { message, fix, suggestion, detail, path } = finding;
  return {
    ...finding,
    message: redact(message),
    fix: redact(fix),
    // With a part blanked out, a suggestion would be nothing to copy.
    suggestion: suggestion && redact(suggestion) === suggestion ? suggestion : undefined,
    detail: detail && redact(detail),
    path: path && redact(path),
  };
}

function resultOf(run: CheckRun, findings: readonly Finding[], redact: Redact): CheckResult {
  const { group, skipped, command, cwd } = run;
  const crash = findings.find(({ rule }) => rule === 'run/failed');
  const reason = skipped ?? crash?.message;
  const unfailed = reason === undefined ? 'passed' : 'skipped';
  const waivedBy = [...new Set(findings.flatMap((finding) => finding.waivedBy ?? []))];
  return {
    group,
    status: verdictOf(findings) === 'fail' ? 'failed' : unfailed,
    reason: reason && redact(reason),
    command: command && redact(command),
    cwd: cwd && redact(cwd),
    waivedBy: waivedBy.length > 0 ? waivedBy : undefined,
  };
}

/** Grades, waives and redacts what the checks saw. `earlier` are violations of the run itself. */
export function compileReport(
  context: Context,
  runs: readonly CheckRun[],
  earlier: readonly Violation[],
): Report {
  const { change, redactor } = context;
  // Most findings of one rule share their fix, and many share a path.
  const redact = memoize(redactor.screen);
  const graded = runs
    .toSorted((a, b) => GROUP_NAMES.indexOf(a.group) - GROUP_NAMES.indexOf(b.group))
    .map((run) => ({ run, findings: findingsOf(run, context) }));
  const findings = [...gradeAndWaive(earlier, context), ...graded.flatMap((each) => each.findings)]
    .sort(bySeverity)
    .map((finding) => redactFinding(finding, redact));
  const report: Report = {
    version: 1,
    result: verdictOf(findings),
    base: change.base,
    head: change.head,
    checks: graded.map((each) => resultOf(each.run, each.findings, redact)),
    findings,
  };
  return withoutStandIn(report, change);
}
