import type { Group } from '../core/group.js';
import type { Chapter, GroupName, Rules } from '../core/rule.js';
import { RUN_CHAPTERS, RUN_RULES } from '../core/run-rules.js';
import { body } from '../groups/body/index.js';
import { branch } from '../groups/branch/index.js';
import { commands } from '../groups/commands/index.js';
import { commits } from '../groups/commits/index.js';
import { describe } from '../groups/describe/index.js';
import { labels } from '../groups/labels/index.js';
import { policy } from '../groups/policy/index.js';
import { secrets } from '../groups/secrets/index.js';
import { spelling } from '../groups/spelling/index.js';
import { title } from '../groups/title/index.js';
import { UserError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import { clip, listOf } from '../support/words.js';

/** Every group, in the order of the report. The config, its schema and the rules follow from this. */
const LIST = [
  title,
  branch,
  commits,
  secrets,
  commands,
  spelling,
  body,
  policy,
  describe,
  labels,
] as const;

type Owned<Groups> = Groups extends readonly [{ readonly defaults: infer Own }, ...infer Rest]
  ? Own & Owned<Rest>
  : unknown;

/** The sections of the config that belong to groups. */
export type GroupSections = Owned<typeof LIST>;

/** This type also proves that some group owns each section that another reads. */
export const GROUPS: readonly Group<object, GroupSections>[] = LIST;

export const RULES: Rules = Object.assign({}, ...GROUPS.map(({ rules }) => rules), RUN_RULES);

export const CHAPTERS: readonly Chapter[] = [
  ...GROUPS.flatMap(({ chapters = [] }) => chapters),
  ...RUN_CHAPTERS,
];

export function namesOf(groups: typeof GROUPS): GroupName[] {
  return [...new Set(groups.flatMap(({ names }) => names))];
}

export const GROUP_NAMES = namesOf(GROUPS);

/** The groups that judge. The others only write. */
export const CHECKS = namesOf(GROUPS.filter(({ writer }) => !writer));

function toGroup(name: string, option: string): GroupName {
  const group = GROUP_NAMES.find((candidate) => candidate === name.toLowerCase());
  if (group) return group;
  const shown = clip(name, 60);
  throw new UserError(
    `"${shown}" in ${option} is not a group. Did you mean "${nearest(shown, GROUP_NAMES)}"?`,
    `Use ${listOf(GROUP_NAMES, GROUP_NAMES.length, 'or')}. To switch off one rule, set it under rules in the config.`,
  );
}

/** The groups that `only` and `skip` leave. To name an optional group is to ask for it. */
export type Selection = ReadonlyMap<GroupName, 'named' | 'by default'>;

/** An empty `only` means all of them. */
export function selectGroups(only: readonly string[], skip: readonly string[]): Selection {
  const groups = new Map<GroupName, 'named' | 'by default'>(
    only.length > 0
      ? only.map((name) => [toGroup(name, 'only'), 'named'])
      : GROUP_NAMES.map((name) => [name, 'by default']),
  );
  for (const name of skip) groups.delete(toGroup(name, 'skip'));
  return groups;
}

export function narrowed(selected: Selection, keeps: (group: GroupName) => boolean): Selection {
  return new Map([...selected].filter(([group]) => keeps(group)));
}
