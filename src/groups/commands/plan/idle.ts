import type { CommandGroup } from '../names.js';
import { nothingSetUp } from '../precheck.js';
import { groupsOf } from './coverage.js';
import type { Job } from './job.js';
import type { StackPlan } from './plan.js';

/** A group that has no command of its own. */
export interface Idle {
  readonly group: CommandGroup;
  readonly reason: string;
  /** The command of another group that does this one's work too. */
  readonly partOf?: Job;
}

export function idleGroups({ jobs, refusals }: StackPlan, groups: readonly CommandGroup[]): Idle[] {
  return groups
    .filter((group) => !jobs.some(({ check }) => check.group === group))
    .map((group) => {
      const partOf = jobs.find(({ check }) => groupsOf(check).includes(group));
      if (partOf)
        return { group, partOf, reason: `It is part of the ${partOf.check.group} command.` };
      const refusal = refusals.find((one) => one.group === group);
      return { group, reason: refusal?.reason ?? nothingSetUp(group) };
    });
}
