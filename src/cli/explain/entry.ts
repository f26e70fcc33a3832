import { type Grading, levelOf } from '../../core/grade.js';
import { type GroupName, groupOf, type Level, type Rule, type RuleId } from '../../core/rule.js';
import { waivingLabels } from '../../core/waivers.js';
import { CHAPTERS, RULES } from '../../gate/groups.js';
import { unlinked } from '../../report/prose.js';

/** One rule, as `explain --format json` prints it. */
export interface Entry extends Omit<Rule, 'level' | 'fixed'> {
  readonly id: RuleId;
  readonly group: GroupName;
  readonly defaultLevel: Level;
  /** Under the config. Absent when that could not be read. */
  readonly level?: Level;
  readonly fixed: boolean;
  /** The labels that the config lets waive it. */
  readonly waivers: readonly string[];
}

/** Every rule, with those of one group together. */
export function entriesOf(config: Grading | undefined): Entry[] {
  const entries = (Object.entries(RULES) as [RuleId, Rule][]).map(([id, rule]) => ({
    id,
    group: groupOf(id),
    defaultLevel: rule.level,
    level: config && levelOf(id, config),
    fixed: rule.fixed ?? false,
    waivers: config ? waivingLabels(id, config) : [],
    summary: rule.summary,
    details: rule.details && unlinked(rule.details),
    remedy: unlinked(rule.remedy),
    example: rule.example,
  }));
  const groups = CHAPTERS.flatMap(({ names }) => names);
  return groups.flatMap((name) => entries.filter(({ group }) => group === name));
}

/** What the rules of a group have in common, in blocks of Markdown. */
export function introOf(group: GroupName): string[] {
  return CHAPTERS.find(({ names }) => names.includes(group))?.intro.map(unlinked) ?? [];
}
