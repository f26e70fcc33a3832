/** The kinds of command that a repository has. To users, each is a group. */
export const COMMAND_GROUPS = ['lint', 'format', 'spelling'] as const;

export type CommandGroup = (typeof COMMAND_GROUPS)[number];

const WHAT: Readonly<Record<CommandGroup, string>> = {
  lint: 'linter',
  format: 'format check',
  spelling: 'spellchecker',
};

export function nothingSetUp(group: CommandGroup): string {
  return `No ${WHAT[group]} is set up for these files.`;
}
