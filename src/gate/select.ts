import { UserError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import { clip, listOf } from '../support/words.js';
import { GROUPS, type Group } from './groups.js';

function toGroup(name: string, option: string): Group {
  const group = GROUPS.find((candidate) => candidate === name.toLowerCase());
  if (group) return group;
  const shown = clip(name, 60);
  throw new UserError(
    `"${shown}" in ${option} is not a group. Did you mean "${nearest(shown, GROUPS)}"?`,
    `Use ${listOf(GROUPS, GROUPS.length, 'or')}. To switch off one rule, set it under rules in the config.`,
  );
}

/** The groups that `only` and `skip` leave. An empty `only` means all of them. */
export function selectGroups(only: readonly string[], skip: readonly string[]): Set<Group> {
  const groups = new Set(only.length > 0 ? only.map((name) => toGroup(name, 'only')) : GROUPS);
  for (const name of skip) groups.delete(toGroup(name, 'skip'));
  return groups;
}
