// Tries settings on the names that people have used.

import { type Config, configOf, type Layer } from '../../config/config.js';
import type { Violation } from '../../core/finding.js';
import { grade } from '../../core/grade.js';
import type { RuleId } from '../../core/rule.js';

/** Settings that let more of the names pass. */
export interface Adjustment {
  readonly layer: Layer;
  /** What they do, as a sentence. */
  readonly says: string;
}

/** Whether somebody has already decided a key, which history then does not overrule. */
export type IsDecided = (section: string, key: string) => boolean;

interface Subject {
  readonly names: readonly string[];
  readonly check: (name: string, config: Config) => Violation[];
  readonly isDecided: IsDecided;
}

/** What happened once is a slip. */
const HABIT = 2;
/** A rule gives way only if at least this share of the names break it. */
const COMMON = 0.03;

export class Trial {
  /** The names that would block, each with the rules that it breaks. */
  readonly refused: readonly { readonly name: string; readonly rules: readonly RuleId[] }[];

  constructor(
    private readonly subject: Subject,
    readonly config: Config,
    readonly adjustments: readonly Adjustment[] = [],
  ) {
    this.refused = subject.names.flatMap((name) => {
      const findings = grade(subject.check(name, config), config);
      const rules = findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
      return rules.length > 0 ? { name, rules } : [];
    });
  }

  get names(): readonly string[] {
    return this.subject.names;
  }

  get total(): number {
    return this.names.length;
  }

  get passing(): number {
    return this.total - this.refused.length;
  }

  /** The fewest names that make a way of writing common here. */
  get many(): number {
    return Math.max(HABIT, Math.ceil(this.total * COMMON));
  }

  breaking(rule: RuleId): string[] {
    return this.refused.filter(({ rules }) => rules.includes(rule)).map(({ name }) => name);
  }

  /** The same trial if any of the settings is decided already. */
  with(adjustment: Adjustment): Trial {
    const isDecided = Object.entries(adjustment.layer).some(([section, values]) =>
      Object.keys(values).some((key) => this.subject.isDecided(section, key)),
    );
    if (isDecided) return this;
    const config = configOf([this.config, adjustment.layer]);
    return new Trial(this.subject, config, [...this.adjustments, adjustment]);
  }

  /** The same trial unless the adjustment lets at least `fewest` more names pass. */
  ifItHelps(adjustment: Adjustment, fewest = HABIT): Trial {
    const next = this.with(adjustment);
    return next.passing - this.passing >= fewest ? next : this;
  }

  /** Lowers a rule to a warning if many names break it. `what` is the thing that it refuses. */
  forgiving(rule: RuleId, what: string): Trial {
    const says = `${what} is a warning (${rule}).`;
    return this.ifItHelps({ layer: { rules: { [rule]: 'warning' } }, says }, this.many);
  }
}

/** The items that occur as a habit, the most frequent first. */
export function habitual(items: readonly string[], fewest = HABIT): string[] {
  const times = (item: string): number => items.filter((other) => other === item).length;
  return [...new Set(items)]
    .filter((item) => times(item) >= fewest)
    .sort((a, b) => times(b) - times(a));
}
