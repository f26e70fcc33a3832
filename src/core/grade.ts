import type { Finding, Violation } from './finding.js';
import { groupOf, type Level, type RuleId, type Rules, ruleIn, type Severity } from './rule.js';

/** The part of the config that gives each rule its level. */
export interface Grading {
  /** Every rule there is, as it was declared. */
  readonly catalogue: Rules;
  /** The `rules` section: a level by rule id or by group. */
  readonly rules: Readonly<Partial<Record<string, Level>>>;
  /** The `waivers` section: a label, and the groups or rules that it waives. */
  readonly waivers: Readonly<Record<string, readonly string[]>>;
}

const RANK: Readonly<Record<Severity, number>> = { notice: 0, warning: 1, error: 2 };

/**
 * A rule's own setting wins. A group's setting moves its errors and warnings, but does not switch
 * on an opt-in rule or raise a notice: `secrets: error` must not make an allowed line block.
 */
export function levelOf(rule: RuleId, { catalogue, rules }: Grading): Level {
  const declared = ruleIn(catalogue, rule).level;
  const group = rules[groupOf(rule)];
  const followsGroup = group === 'off' || declared === 'error' || declared === 'warning';
  return rules[rule] ?? (followsGroup ? group : undefined) ?? declared;
}

/** Lets a check skip the work, or the API call, of a rule that is off. */
export function isOn(rule: RuleId, grading: Grading): boolean {
  return levelOf(rule, grading) !== 'off';
}

/** Gives each violation its severity, and drops those whose rule is off. */
export function grade(violations: readonly Violation[], grading: Grading): Finding[] {
  return violations.flatMap(({ rule, atMost = 'error', ...rest }) => {
    const level = levelOf(rule, grading);
    if (level === 'off') return [];
    return [{ rule, severity: RANK[level] > RANK[atMost] ? atMost : level, ...rest }];
  });
}

export function bySeverity(a: Finding, b: Finding): number {
  return RANK[b.severity] - RANK[a.severity];
}
