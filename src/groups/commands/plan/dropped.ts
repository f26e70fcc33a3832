import { posix } from 'node:path';
import type { Change } from '../../../change/change.js';
import type { Violation } from '../../../core/finding.js';
import { RUNNERS } from '../../../project/tasks/index.js';
import { knownTools } from '../ecosystems/index.js';
import type { CommandGroup } from '../names.js';
import type { Use } from '../script/use.js';
import { groupsOf } from './coverage.js';
import { type Check, commandOf, dutiesOf, type Job } from './job.js';
import { planStacks, type Request, type StackPlan } from './plan.js';
import { PRE_COMMIT_FILE } from './pre-commit.js';

/** Whether detection reads a file of this name. */
function steersDetection(path: string): boolean {
  const name = posix.basename(path);
  if (name === PRE_COMMIT_FILE || RUNNERS.some(({ files }) => files.includes(name))) return true;
  return knownTools().some(({ implied }) =>
    implied?.clues?.some(({ file }) =>
      typeof file === 'string' ? posix.basename(file) === name : file.test(name),
    ),
  );
}

function doesWork({ effects }: Check): boolean {
  return effects.uses.length + effects.unknown.length > 0;
}

/**
 * A pull request brings its own manifests, so it can switch off the check that would fail it.
 * That may be what it is for; a reviewer should know. Gives what ran before and does not now.
 */
export async function droppedChecks(
  change: Change,
  request: Request,
  plan: StackPlan,
): Promise<{ group: CommandGroup; violation: Violation }[]> {
  const steering = change.files.some(({ path, previousPath = path }) =>
    steersDetection(previousPath),
  );
  if (!steering) return [];
  // Deleting a package takes its checks along, so only files that remain count.
  const files = request.files.filter(({ gone }) => !gone);
  // The change may be the one that mends a broken manifest.
  const before = await planStacks({ ...request, tree: change.before, files }).catch(
    () => undefined,
  );
  const duties = new Set(plan.jobs.flatMap(({ check }) => check.effects.uses.flatMap(dutiesOf)));
  const lostUses = ({ effects }: Check): Use[] =>
    effects.uses.filter((use) => dutiesOf(use).some((duty) => !duties.has(duty)));
  const isLost = ({ check }: Job): boolean =>
    lostUses(check).length > 0 ||
    (doesWork(check) &&
      !plan.jobs.some((job) => doesWork(job.check) && groupsOf(job.check).includes(check.group)));
  return (before?.jobs ?? [])
    .filter((job) => job.check.basis !== 'customary' && isLost(job))
    .map((job) => {
      const lost = lostUses(job.check);
      const what = [...new Set(lost.map(({ tool }) => tool.name))].join(', ') || commandOf(job);
      return {
        group: job.check.group,
        violation: {
          rule: 'run/dropped-check',
          message: `This change switches off ${what}, which would have checked it. On the base: ${job.check.reason}`,
          fix: 'If that is not what the change is for, restore the task or the config file.',
        },
      };
    });
}
