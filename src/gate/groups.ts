export const CHECK_GROUPS = [
  'title',
  'branch',
  'commits',
  'secrets',
  'lint',
  'format',
  'spelling',
  'body',
  'policy',
] as const;
const WRITER_GROUPS = ['describe', 'labels'] as const;
export const GROUPS = [...CHECK_GROUPS, ...WRITER_GROUPS] as const;

/** The groups that can run a repository's own commands. */
export const COMMAND_GROUPS = ['lint', 'format', 'spelling'] as const;

export type CommandGroup = (typeof COMMAND_GROUPS)[number];
export type Group = (typeof GROUPS)[number];
