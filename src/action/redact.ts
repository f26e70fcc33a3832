import type { Redactor } from '../core/context.js';
import type { Outcome } from '../core/report.js';
import { groupOf } from '../core/rule.js';
import { redactFinding } from '../gate/compile.js';

/**
 * The gate has redacted its own findings. This covers what a handler adds to them: failures and
 * refused writes, the title, notes, and a planned body, which repeats whatever its author typed.
 */
export function redactOutcome(outcome: Outcome, redactor: Redactor): Outcome {
  const redact = (text: string): string => redactor.redact(text);
  const optional = (text: string | undefined): string | undefined => text && redact(text);
  const { report, title, unwritten, notes } = outcome;
  const findings = report.findings.map((finding) =>
    groupOf(finding.rule) === 'run' ? redactFinding(finding, redact) : finding,
  );
  return {
    ...outcome,
    report: { ...report, findings },
    title: title && { ...title, text: redact(title.text), scope: optional(title.scope) },
    unwritten: unwritten && {
      ...unwritten,
      reason: redact(unwritten.reason),
      title: optional(unwritten.title),
      body: optional(unwritten.body),
    },
    notes: notes?.map(redact),
  };
}
