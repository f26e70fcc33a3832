export type Severity = 'error' | 'warning' | 'notice';

export type Level = Severity | 'off';

/** What users call a group in `only`, `skip`, `rules` and the report. */
export type GroupName = string;

/** A group's name, or `run`, then the rule's own. */
export type RuleId = `${string}/${string}`;

/**
 * All that is said about a rule: in docs/rules.md (`npm run docs`), `pr-ship explain` and SARIF. The
 * texts are Markdown. A link to another page shows only in the docs, so its words must stand alone.
 */
export interface Rule {
  /** The level with no config. `off` makes the rule opt-in. */
  readonly level: Level;
  /** Set where no config may change the level. */
  readonly fixed?: true;
  /** One sentence on what the rule asks for, with no link. */
  readonly summary: string;
  /** What else there is to know. It is read after the summary. */
  readonly details?: string;
  /** What to do about a finding. */
  readonly remedy: string;
  /** An input that the default config refuses, and the same one mended. */
  readonly example?: { readonly before: string; readonly after: string };
}

export type Rules = Readonly<Record<RuleId, Rule>>;

/** What the rules of some groups have in common. Each group's name is in one chapter. */
export interface Chapter {
  readonly names: readonly GroupName[];
  /** Blocks of Markdown, written as a rule's texts are: paragraphs, tables and fenced code. */
  readonly intro: readonly string[];
}

export function groupOf(rule: RuleId): GroupName {
  return rule.slice(0, rule.indexOf('/'));
}

export function ruleIn(catalogue: Rules, id: RuleId): Rule {
  const rule = catalogue[id];
  if (!rule) throw new Error(`The rule ${id} is not declared.`);
  return rule;
}

/** The summary and the details, as one paragraph. */
export function meaningOf({ summary, details }: Pick<Rule, 'summary' | 'details'>): string {
  return details ? `${summary} ${details}` : summary;
}
