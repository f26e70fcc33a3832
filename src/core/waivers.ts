import type { Context } from './context.js';
import type { Finding, Violation } from './finding.js';
import { type Grading, grade } from './grade.js';
import { sameLabel } from './plan.js';
import { type GroupName, groupOf, type RuleId } from './rule.js';

type Waiving = Pick<Grading, 'waivers'>;
export type Judging = Pick<Context, 'config' | 'proposal'>;

/** What no label waives, and why. */
const NEVER_WAIVED = new Map<GroupName, string>([
  [
    'secrets',
    'a leaked secret stays leaked. Allow a false alarm under secrets.allow-fingerprints instead.',
  ],
  [
    'run',
    'a check that could not run has found nothing to waive. Mend the set-up, or switch the group off under rules.',
  ],
]);

/** Why this group or rule cannot be waived, if it cannot. */
export function whyNotWaivable(name: string): string | undefined {
  return NEVER_WAIVED.get(name.replace(/\/.*/s, ''));
}

/** The labels that waive a rule, as the config spells them. */
export function waivingLabels(rule: RuleId, { waivers }: Waiving): string[] {
  if (whyNotWaivable(rule)) return [];
  return Object.entries(waivers)
    .filter(([, names]) => names.includes(rule) || names.includes(groupOf(rule)))
    .map(([label]) => label);
}

/** Whether a label waives anything. Only a person puts such a label on, or takes it off. */
export function isWaivingLabel(label: string, { waivers }: Waiving): boolean {
  return Object.entries(waivers).some(
    ([name, names]) => names.length > 0 && sameLabel(name, label),
  );
}

/** The one of a pull request's labels that waives a rule. */
export function waiverOf(
  rule: RuleId,
  labels: readonly string[],
  config: Waiving,
): string | undefined {
  const waiving = waivingLabels(rule, config);
  return labels.find((label) => waiving.some((name) => sameLabel(name, label)));
}

/** Each error and warning that one of the proposal's labels waives becomes a notice that names the label. */
export function gradeAndWaive(
  violations: readonly Violation[],
  { config, proposal }: Judging,
): Finding[] {
  return grade(violations, config).map((finding) => {
    const waivedBy =
      finding.severity !== 'notice' && waiverOf(finding.rule, proposal.labels, config);
    return waivedBy ? { ...finding, severity: 'notice', waivedBy } : finding;
  });
}
