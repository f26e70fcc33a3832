import type { Tree } from '../../../change/tree.js';
import { mayRunChecks } from '../../../project/ci/mentions.js';
import { Folder } from '../../../project/folder.js';
import { UserError } from '../../../support/errors.js';
import { once } from '../../../support/once.js';
import { type CommandGroup, nothingSetUp } from '../names.js';
import { analyseScript } from '../script/analyse.js';
import type { CommandsConfig } from '../settings.js';
import type { CiOffer } from './ci/offer.js';
import { groupsOf } from './coverage.js';
import type { Job, Preparation, Refusal } from './job.js';
import { Planner } from './planner.js';
import { type ScopedFile, targetsIn } from './scope.js';
import { unattended } from './work-effects.js';

export interface Request {
  readonly tree: Tree;
  /** The tree whose workflows count, if that is another: a change cannot choose its own judges. */
  readonly workflows?: Tree | undefined;
  /** Where stacks are looked for, from the root. */
  readonly directory: string;
  readonly files: readonly ScopedFile[];
  readonly groups: readonly CommandGroup[];
  readonly commands: CommandsConfig['commands'];
}

export interface StackPlan {
  readonly jobs: readonly Job[];
  /** Tasks and tools that were left out with nothing to take their place. */
  readonly refusals: readonly Refusal[];
}

async function evidenceOfCi(
  { tree, workflows = tree, files }: Request,
  root: Folder,
  groups: readonly CommandGroup[],
): Promise<CiOffer | undefined> {
  if (!(await mayRunChecks(workflows))) return undefined;
  const { ciOffer } = await import('./ci/offer.js');
  const offer = await ciOffer(workflows, root, groups);
  const gone = files.flatMap(({ path, gone: isGone }) => (isGone ? path : []));
  if (gone.length === 0) return offer;
  const { followingMoves } = await import('./ci/moved.js');
  return followingMoves(
    offer,
    gone,
    once(() => ciOffer(tree, root, groups)),
  );
}

/** Chooses the commands that check some files. It reads manifests and runs nothing. */
export async function planStacks(request: Request): Promise<StackPlan> {
  const { tree, directory, files, groups, commands } = request;
  const root = await Folder.root(tree);
  const top = await root.resolve(directory);
  if (!top) {
    throw new UserError(
      `The folder ${directory} is not in the repository.`,
      'Correct working-directory.',
    );
  }
  const toDetect = groups.filter((group) => !commands[group]);
  const ci = toDetect.length > 0 ? await evidenceOfCi(request, root, toDetect) : undefined;
  const planner = new Planner(top, await targetsIn(top, files), toDetect, ci);
  for (const group of groups) {
    for (const command of commands[group] ?? []) await planner.configured(group, command);
  }
  const { jobs: found, refusals } = await planner.detect();
  const jobs = found.map(unattended);
  return { jobs: commands.setup ? await withSetup(jobs, commands.setup, top) : jobs, refusals };
}

/** Puts `commands.setup` before each job. An empty list also drops the preparations found in CI. */
async function withSetup(
  jobs: readonly Job[],
  commands: readonly string[],
  folder: Folder,
): Promise<Job[]> {
  const setup: Preparation[] = [];
  for (const command of commands)
    setup.push({ command, folder, effects: await analyseScript(command, folder) });
  return jobs.map(({ check, operands }) => {
    const found = setup.length > 0 ? (check.preparations ?? []) : [];
    return { check: { ...check, preparations: [...setup, ...found] }, operands };
  });
}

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
