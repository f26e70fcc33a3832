import { Git } from '../../change/git.js';
import { workTree } from '../../change/work-tree.js';
import type { Workspace } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import type { CheckRun } from '../../core/group.js';
import { filesOnDisk } from './disk.js';
import type { CommandGroup } from './names.js';
import { droppedChecks } from './plan/dropped.js';
import type { Job, Refusal } from './plan/job.js';
import { type Idle, idleGroups, planStacks } from './plan/plan.js';
import { outOfReach } from './plan/test-reach.js';
import { withoutUnnamable } from './plan/unnamable.js';
import type { CommandsContext } from './settings.js';

function refused({ path, reason, group }: Refusal): Violation {
  return {
    rule: 'run/no-check-mode',
    message: `Not run: ${reason}`,
    fix: `Make it only check, add a task such as "${group}:check" that does, or name a command under commands.${group} in the config.`,
    path,
  };
}

/** A group shares the success of the command that does its work. A failure is reported only once. */
function idleRun({ group, reason, partOf }: Idle, runs: ReadonlyMap<Job, CheckRun>): CheckRun {
  const carrier = partOf && runs.get(partOf);
  const passed =
    carrier && !carrier.skipped && carrier.violations.every(({ atMost }) => atMost === 'warning');
  return {
    group,
    violations: [],
    command: carrier?.command,
    cwd: carrier?.cwd,
    skipped: passed ? undefined : reason,
  };
}

/** Detects the commands of some groups, and runs them. */
export async function checkStacks(
  context: CommandsContext,
  { root, directory }: Extract<Workspace, { usable: true }>,
  groups: readonly CommandGroup[],
): Promise<CheckRun[]> {
  const { change, config } = context;
  const files = filesOnDisk(root, change.files);
  const request = {
    tree: workTree(new Git(root)),
    workflows: change.target,
    directory,
    files,
    groups,
    commands: config.commands,
  };
  const plan = await planStacks(request);
  const warnings = [
    ...plan.refusals.map((refusal) => ({ group: refusal.group, violation: refused(refusal) })),
    ...(await droppedChecks(change, request, plan)),
  ];
  const { jobs, skipped } = withoutUnnamable(root, plan.jobs);
  const done =
    jobs.length > 0
      ? await (await import('./exec/jobs.js')).runJobs(jobs, root, context)
      : new Map<Job, CheckRun>();
  const paths = files.map(({ path }) => path);
  for (const [job, run] of done) {
    if (run.group === 'test') done.set(job, { ...run, missed: await outOfReach(job.check, paths) });
  }
  const runs = [
    ...done.values(),
    ...skipped,
    ...idleGroups(plan, groups).map((idle) => idleRun(idle, done)),
  ];
  return runs.map((run) => {
    if (run !== runs.find(({ group }) => group === run.group)) return run;
    const more = warnings
      .filter(({ group }) => group === run.group)
      .map(({ violation }) => violation);
    return { ...run, violations: [...run.violations, ...more] };
  });
}
