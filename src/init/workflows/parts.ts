// What the workflows share.
//
// None has an `if`, since a skipped job counts as passed. None has a `concurrency` group, since any
// group can cancel a run of the head commit, and that run can stand as the required check's result.

import type { Config } from '../../config/config.js';
import { GROUP_NAMES } from '../../gate/groups.js';
import { commands } from '../../groups/commands/index.js';

const ACTION = 'org/pr-ship@v1';

/** Each job skips the other's groups. `only` would switch on types, test and build by naming them. */
export const COMMAND_GROUPS = commands.names.join(', ');
export const OTHER_GROUPS = GROUP_NAMES.filter((name) => !commands.names.includes(name)).join(', ');

/** What the commands job must know of a dispatch. It is the job that spellchecks the title. */
export const CALL_INPUTS = ['branch', 'base', 'title'];

export interface WorkflowOptions {
  readonly config: Config;
  /** The steps that install what the repository's own checks need. */
  readonly setup: Awaited<ReturnType<typeof commands.setup>>;
  /** Present when the config is not in its default place. */
  readonly configPath?: string | undefined;
}

export function passedOn(names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `\${{ inputs.${name} }}`]));
}

export function prShipStep({ configPath }: WorkflowOptions, inputs: object = {}): object {
  const given = { ...(configPath && { config: configPath }), ...inputs };
  return { uses: ACTION, ...(Object.keys(given).length > 0 && { with: given }) };
}

export function issuesRight(creates: boolean): string {
  return creates ? 'write # create labels or issues' : 'read # look up linked issues';
}
