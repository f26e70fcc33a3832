/** The groups that run unless they are switched off. */
export const DEFAULT_GROUPS = ['lint', 'format', 'spelling'] as const;

/** The groups that take a whole project's time, and so are off until they are asked for. */
export const WORK_GROUPS = ['types', 'test', 'build'] as const;

/** The kinds of command that a repository has. To users, each is a group. */
export const COMMAND_GROUPS = [...DEFAULT_GROUPS, ...WORK_GROUPS] as const;

export type DefaultGroup = (typeof DEFAULT_GROUPS)[number];
export type WorkGroup = (typeof WORK_GROUPS)[number];
export type CommandGroup = DefaultGroup | WorkGroup;

export function isWork(group: CommandGroup): group is WorkGroup {
  return WORK_GROUPS.some((one) => one === group);
}

const WHAT: Readonly<Record<CommandGroup, string>> = {
  lint: 'linter',
  format: 'format check',
  spelling: 'spellchecker',
  types: 'type check',
  test: 'test command',
  build: 'build command',
};

export function nothingSetUp(group: CommandGroup): string {
  return `No ${WHAT[group]} is set up for these files.`;
}
