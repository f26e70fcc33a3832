import type { Group } from '../../core/group.js';
import type { planFixes } from './fix/index.js';
import { COMMAND_GROUPS, WORK_GROUPS } from './names.js';
import type { previewCommands } from './preview.js';
import { chapters, rules } from './rules.js';
import { runStacks } from './run.js';
import type { CommandsConfig } from './settings.js';
import type { setupFor } from './setup/workflow.js';

interface CommandsGroup extends Group<CommandsConfig> {
  /** What would run for some files, and why. It runs nothing. */
  readonly preview: typeof previewCommands;
  /** The fixes that the repository's tools can make in the changed files. */
  readonly fix: typeof planFixes;
  /** What a workflow must do first, for the checks of a whole repository. */
  readonly setup: typeof setupFor;
}

export const commands: CommandsGroup = {
  names: COMMAND_GROUPS,
  needs: 'files',
  rules,
  chapters,
  optional: WORK_GROUPS.map((name) => ({
    name,
    rule: `${name}/command`,
    isConfigured: (config) => Boolean(config.commands[name]?.length),
  })),
  defaults: { stacks: { install: true, timeout: 600, 'fail-fast': false }, commands: {} },
  schema: async () => (await import('./settings.js')).schema,
  async run(context, { names }) {
    const runs = await runStacks(
      context,
      COMMAND_GROUPS.filter((name) => names.includes(name)),
    );
    // Where no spellchecker is set up the built-in one steps in, so there is no skip to explain.
    return runs.filter(
      (run) => run.group !== 'spelling' || run.command || run.violations.length > 0,
    );
  },
  preview: async (...args) => (await import('./preview.js')).previewCommands(...args),
  fix: async (...args) => (await import('./fix/index.js')).planFixes(...args),
  setup: async (...args) => (await import('./setup/workflow.js')).setupFor(...args),
};
