import * as z from 'zod/mini';
import type { Context } from '../../core/context.js';
import { key, list, type SettingsOf, section, text } from '../../core/schema.js';
import type { CommandGroup } from './names.js';

/** No job on GitHub's runners lasts longer. */
const SIX_HOURS = 6 * 60 * 60;

export const schema = {
  stacks: section("How the repository's own tools run.", {
    install: key(
      'Install missing tools and dependencies, at the versions that the repository pins.',
      z.boolean(),
    ),
    timeout: key('Seconds that one command may take.', z.int().check(z.gte(1), z.lte(SIX_HOURS))),
    'fail-fast': key('Stop the other commands when one fails.', z.boolean()),
  }),
  commands: section('Commands that replace detection for their group.', {
    setup: key('Shell commands that run before the others, such as a code generator.', list(text)),
    lint: key('Shell commands that lint.', list(text)),
    format: key('Shell commands that check formatting without changing files.', list(text)),
    spelling: key('Shell commands that check spelling.', list(text)),
    types: key('Shell commands that check types. Naming one switches the group on.', list(text)),
    test: key('Shell commands that run tests. Naming one switches the group on.', list(text)),
    build: key('Shell commands that build. Naming one switches the group on.', list(text)),
  }),
};

export type CommandsConfig = SettingsOf<typeof schema, CommandGroup | 'setup'>;
export type CommandsContext = Context<CommandsConfig>;
