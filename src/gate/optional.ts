// Groups that are off until they are asked for.

import { type Grading, isOn } from '../core/grade.js';
import type { GroupName } from '../core/rule.js';
import { GROUPS, type GroupSections, type Selection } from './groups.js';

const OPTIONAL = GROUPS.flatMap(({ optional = [] }) => optional);

/**
 * The config with the rule of each group that is asked for switched on: by the group's level, by its
 * own settings, or by name in `only`. A level that the config gives always stands, `off` too.
 */
export function withAskedGroups<Config extends GroupSections & Grading>(
  config: Config,
  selected?: Selection,
): Config {
  const levels = OPTIONAL.flatMap(({ name, rule, isConfigured }) => {
    const isAsked = selected?.get(name) === 'named' || isConfigured(config);
    const level = config.rules[rule] ?? config.rules[name] ?? (isAsked ? 'error' : undefined);
    return level ? [[rule, level]] : [];
  });
  return { ...config, rules: { ...config.rules, ...Object.fromEntries(levels) } };
}

/** Whether a group is optional, and is off. */
export function isDormant(group: GroupName, config: Grading): boolean {
  return OPTIONAL.some(({ name, rule }) => name === group && !isOn(rule, config));
}
