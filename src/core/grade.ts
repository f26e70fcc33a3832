import { RULES, type RuleId } from '../gate/catalogue.js';
import type { Finding, Level, Severity, Violation } from './finding.js';

/** The `rules` section of the config: a level by rule id or by group. */
export type Levels = Readonly<Partial<Record<string, Level>>>;

const RANK: Readonly<Record<Severity, number>> = { notice: 0, warning: 1, error: 2 };

export function groupOf(rule: RuleId): string {
  return rule.slice(0, rule.indexOf('/'));
}

/**
 * A rule's own setting wins. A group's setting moves its errors and warnings, but does not switch
 * on an opt-in rule or raise a notice: `secrets: error` must not make an allowed line block.
 */
export function levelOf(rule: RuleId, levels: Levels): Level {
  const declared: Level = RULES[rule].level;
  const group = levels[groupOf(rule)];
  const followsGroup = group === 'off' || declared === 'error' || declared === 'warning';
  return levels[rule] ?? (followsGroup ? group : undefined) ?? declared;
}

/** Lets a check skip the work, or the API call, of a rule that is off. */
export function isOn(rule: RuleId, levels: Levels): boolean {
  return levelOf(rule, levels) !== 'off';
}

/** Gives each violation its severity, and drops those whose rule is off. */
export function grade(violations: readonly Violation[], levels: Levels): Finding[] {
  return violations.flatMap(({ rule, atMost = 'error', ...rest }) => {
    const level = levelOf(rule, levels);
    if (level === 'off') return [];
    return [{ rule, severity: RANK[level] > RANK[atMost] ? atMost : level, ...rest }];
  });
}

export function bySeverity(a: Finding, b: Finding): number {
  return RANK[b.severity] - RANK[a.severity];
}
