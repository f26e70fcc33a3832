import { isOn } from '../../core/grade.js';
import type { CheckRun } from '../../core/group.js';
import type { CommandGroup } from './names.js';
import { mayHaveStack, nothingSetUp } from './precheck.js';
import type { CommandsContext } from './settings.js';

function skipping(
  groups: readonly CommandGroup[],
  reason: (group: CommandGroup) => string,
): CheckRun[] {
  return groups.map((group) => ({ group, violations: [], skipped: reason(group) }));
}

/** Runs the repository's own checks on a change: one run for each command, and one for each idle group. */
export async function runStacks(
  context: CommandsContext,
  wanted: readonly CommandGroup[],
): Promise<CheckRun[]> {
  const { workspace, change, config } = context;
  if (!workspace.usable) return skipping(wanted, () => workspace.reason);
  const groups = wanted.filter((group) => isOn(`${group}/command`, config));
  const off = wanted.filter((group) => !groups.includes(group));
  const hasWork =
    groups.some((group) => config.commands[group]) || mayHaveStack(workspace.root, change.files);
  const runs = hasWork
    ? await (await import('./check.js')).checkStacks(context, workspace, groups)
    : skipping(groups, nothingSetUp);
  return [...runs, ...skipping(off, () => 'Switched off in the config.')];
}
