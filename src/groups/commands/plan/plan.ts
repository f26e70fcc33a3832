import type { Tree } from '../../../change/tree.js';
import { Folder } from '../../../project/folder.js';
import { isSample } from '../../../project/packages.js';
import { fileOf, RUNNERS } from '../../../project/tasks/index.js';
import { UserError } from '../../../support/errors.js';
import { knownTools } from '../ecosystems/index.js';
import { type CommandGroup, nothingSetUp } from '../names.js';
import { analyseScript } from '../script/analyse.js';
import type { CommandsConfig } from '../settings.js';
import type { KnownTool } from '../stack.js';
import { Coverage, groupsOf } from './coverage.js';
import { type Offer, offerOf } from './declared.js';
import { type Check, dutiesOf, type Job, type Refusal } from './job.js';
import { type HookOffer, hookOffer, PRE_COMMIT_FILE } from './pre-commit.js';
import { type ScopedFile, type Target, targetsIn } from './scope.js';
import { impliedCheck, mayBeImplied } from './tool-check.js';

export interface Request {
  readonly tree: Tree;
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

/** Chooses the commands that check some files. It reads manifests and runs nothing. */
export async function planStacks(request: Request): Promise<StackPlan> {
  const { tree, directory, files, groups, commands } = request;
  const top = await (await Folder.root(tree)).resolve(directory);
  if (!top) {
    throw new UserError(
      `The folder ${directory} is not in the repository.`,
      'Correct working-directory.',
    );
  }
  const toDetect = groups.filter((group) => !commands[group]);
  const planner = new Planner(top, await targetsIn(top, files), toDetect);
  for (const group of groups) {
    for (const command of commands[group] ?? []) await planner.configured(group, command);
  }
  return planner.detect();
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

/** Each step offers checks for the files, and a file takes those that it does not have yet. */
class Planner {
  private readonly coverage = new Coverage();
  private readonly offers = new Map<Folder, Offer>();
  /** Tools that their own config tells to write. */
  private readonly unchecked = new Set<Refusal>();
  private hooks?: HookOffer;

  constructor(
    private readonly top: Folder,
    private readonly targets: readonly Target[],
    private readonly groups: readonly CommandGroup[],
  ) {}

  async configured(group: CommandGroup, command: string): Promise<void> {
    const effects = await analyseScript(command, this.top);
    const reason = `The config names it under commands.${group}.`;
    const check: Check = { group, folder: this.top, basis: 'configured', reason, command, effects };
    this.coverage.chosen.set(check, []);
    for (const target of this.targets) this.coverage.take(check, target);
  }

  async detect(): Promise<StackPlan> {
    const folders = [...new Set(this.targets.flatMap((target) => target.folders))];
    if (this.groups.length > 0) await this.read(folders);
    for (const target of this.targets) this.declared(target);
    for (const target of this.targets.filter(({ checkable }) => checkable)) this.standIns(target);
    await this.implied([...folders, ...this.top.lineage]);
    this.basicHooks();
    return { jobs: this.jobs(), refusals: [...this.refusals(), ...this.unchecked] };
  }

  private async read(folders: readonly Folder[]): Promise<void> {
    for (const folder of folders) {
      const isProject =
        RUNNERS.some((runner) => fileOf(runner, folder)) && !isSample(this.top, folder.path);
      if (isProject) this.offers.set(folder, await offerOf(folder, this.groups));
    }
    if (this.top.has(PRE_COMMIT_FILE)) this.hooks = await hookOffer(this.top);
  }

  private offersFor({ folders }: Target): Offer[] {
    return folders.flatMap((folder) => this.offers.get(folder) ?? []);
  }

  private declared(target: Target): void {
    for (const check of this.offersFor(target).flatMap(({ checks }) => checks)) {
      if (this.coverage.needs(check, target)) this.coverage.take(check, target);
    }
    for (const check of target.checkable ? (this.hooks?.checks ?? []) : []) {
      const isWanted =
        check.effects.uses.length === 0
          ? check.accepts?.(target.path)
          : this.coverage.gains(check, target);
      if (isWanted && this.groups.includes(check.group)) this.coverage.take(check, target);
    }
  }

  private standIns(target: Target): void {
    const offers = [...this.offersFor(target), ...(this.hooks ? [this.hooks] : [])];
    for (const check of offers.flatMap(({ standIns }) => standIns)) {
      const group = groupsOf(check).find((one) => this.groups.includes(one));
      const isHeld = check.effects.uses.every(({ tool }) => this.coverage.displaces(tool, target));
      if (group === check.group && !isHeld && this.coverage.gains(check, target))
        this.coverage.take(check, target);
    }
  }

  private async implied(folders: readonly Folder[]): Promise<void> {
    for (const tool of knownTools()) {
      const { implied, files, groups } = tool;
      if (!implied || !this.groups.includes(groups[0]) || !mayBeImplied(implied, folders)) continue;
      const targets = this.targets.filter(({ checkable, path }) => checkable && files.test(path));

      for (const target of targets.filter((one) => !this.coverage.displaces(tool, one))) {
        const found = await impliedCheck(tool, implied, target);
        if (!found || this.isSpokenFor(tool, found.folder, target)) continue;
        if ('command' in found) this.coverage.take(found, target);
        else this.unchecked.add(found);
      }
    }
  }

  /** A task or hook that runs a tool says which files its config is for. Others were left out on purpose. */
  private isSpokenFor(tool: KnownTool, home: Folder, target: Target): boolean {
    const duties = dutiesOf({ tool });
    const { checks = [], standIns = [] } = this.hooks ?? {};
    return [
      ...this.offersFor(target).flatMap((offer) => offer.checks),
      ...checks,
      ...standIns,
    ].some(
      ({ group, folder, effects }) =>
        folder === home &&
        this.groups.includes(group) &&
        effects.uses.flatMap(dutiesOf).some((duty) => duties.includes(duty)),
    );
  }

  /** The general hooks are not worth installing pre-commit for, unless nothing else lints. */
  private basicHooks(): void {
    const { basics, checks = [] } = this.hooks ?? {};
    const chosen = [...this.coverage.chosen.keys()];
    const isInUse = chosen.some((check) => checks.includes(check));
    const isWorthIt = isInUse || !chosen.some(({ group }) => group === 'lint');
    if (!basics || !this.groups.includes('lint') || !isWorthIt) return;
    for (const target of this.targets.filter(({ checkable }) => checkable))
      this.coverage.take(basics, target);
  }

  /** Leaves out each task that another chosen one runs anyway. */
  private jobs(): Job[] {
    const kept = new Map(this.coverage.chosen);
    for (const check of [...kept.keys()].reverse()) {
      const { task } = check;
      if (
        task &&
        [...kept.keys()].some((other) => other !== check && other.effects.tasks.has(task))
      )
        kept.delete(check);
    }
    return [...kept].map(([check, paths]) => ({ check, operands: check.operands?.(paths) ?? [] }));
  }

  private refusals(): Refusal[] {
    return [...this.offers].flatMap(([folder, { refusals, standIns }]) => {
      const targets = this.targets.filter((target) => target.folders.includes(folder));
      return refusals.filter(
        ({ group }) =>
          this.groups.includes(group) &&
          !standIns.some((check) => groupsOf(check).includes(group)) &&
          !targets.some((target) => this.coverage.serves(group, target)),
      );
    });
  }
}
