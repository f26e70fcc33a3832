/** The kinds of command that a repository has. To users, each is a group. */
export const COMMAND_GROUPS = ['lint', 'format', 'spelling'] as const;

export type CommandGroup = (typeof COMMAND_GROUPS)[number];
