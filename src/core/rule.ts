export type Severity = 'error' | 'warning' | 'notice';

export type Level = Severity | 'off';

/** What users call a group in `only`, `skip`, `rules` and the report. */
export type GroupName = string;

/** A group's name, or `run`, then the rule's own. */
export type RuleId = `${string}/${string}`;

export interface Rule {
  /** The level with no config. `off` makes the rule opt-in. */
  readonly level: Level;
  /** One sentence on what the rule asks for. */
  readonly summary: string;
  /** Set where no config may change the level. */
  readonly fixed?: true;
}

export type Rules = Readonly<Record<RuleId, Rule>>;

const ruleAt =
  (level: Level) =>
  (summary: string): Rule => ({ level, summary });

export const error = ruleAt('error');
export const warning = ruleAt('warning');
export const notice = ruleAt('notice');
export const optIn = ruleAt('off');

export function groupOf(rule: RuleId): GroupName {
  return rule.slice(0, rule.indexOf('/'));
}

export function ruleIn(catalogue: Rules, id: RuleId): Rule {
  const rule = catalogue[id];
  if (!rule) throw new Error(`The rule ${id} is not declared.`);
  return rule;
}
