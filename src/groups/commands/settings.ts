import * as z from 'zod/mini';
import type { Context } from '../../core/context.js';
import { key, list, type Schema, section, text } from '../../core/schema.js';
import type { CommandGroup } from './names.js';
export interface StacksSettings {
  /** Whether missing Node dependencies are installed from the lockfile. */
  readonly install: boolean;
  /** Seconds that one command may take. */
  readonly timeout: number;
  readonly 'fail-fast': boolean;
}

export interface CommandsConfig {
  readonly stacks: StacksSettings;
  /** Shell commands that replace detection for their group. */
  readonly commands: Readonly<Partial<Record<CommandGroup, readonly string[]>>>;
}

export type CommandsContext = Context<CommandsConfig>;

/** No job on GitHub's runners lasts longer. */
const SIX_HOURS = 6 * 60 * 60;

export const schema: Schema<CommandsConfig> = {
  stacks: section("How the repository's own tools run.", {
    install: key(
      'Install missing Node dependencies from the lockfile, without lifecycle scripts.',
      z.boolean(),
    ),
    timeout: key('Seconds that one command may take.', z.int().check(z.gte(1), z.lte(SIX_HOURS))),
    'fail-fast': key('Stop the other commands when one fails.', z.boolean()),
  }),
  commands: section('Commands that replace detection for their group.', {
    lint: key('Shell commands that lint.', list(text)),
    format: key('Shell commands that check formatting without changing files.', list(text)),
    spelling: key('Shell commands that check spelling.', list(text)),
  }),
};
