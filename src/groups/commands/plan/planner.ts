import { type Folder, isWithin } from '../../../project/folder.js';
import { isSample } from '../../../project/packages.js';
import { fileOf, RUNNERS } from '../../../project/tasks/index.js';
import { memoize } from '../../../support/once.js';
import { knownTools } from '../ecosystems/index.js';
import { type CommandGroup, isWork } from '../names.js';
import { analyseScript } from '../script/analyse.js';
import type { KnownTool } from '../stack.js';
import type { CiOffer } from './ci/offer.js';
import { concerns, Precedence } from './ci/precedence.js';
import { Coverage, groupsOf } from './coverage.js';
import { type Offer, offerOf } from './declared.js';
import { type Hooks, hooksIn, NO_HOOKS } from './hooks.js';
import { type Check, dutiesOf, type Job, type Refusal } from './job.js';
import type { Target } from './scope.js';
import { impliedCheck, mayBeImplied } from './tool-check.js';

const NO_CI: CiOffer = { checks: [], isPartial: false };

/** No linter is given a deleted or generated file, but one can break a test or a build. */
function takes(group: CommandGroup, { checkable }: Target): boolean {
  return checkable || isWork(group);
}

/** Each step offers checks for the files, and a file takes those that it does not have yet. */
export class Planner {
  private readonly coverage = new Coverage();
  private readonly offers = new Map<Folder, Offer>();
  /** Tools that their own config tells to write. */
  private readonly unchecked = new Set<Refusal>();
  private hooks: Hooks = NO_HOOKS;
  private precedence = new Precedence([], false);
  private readonly asAdvice = memoize((check: Check): Check => ({ ...check, advisory: true }));

  constructor(
    private readonly top: Folder,
    private readonly targets: readonly Target[],
    private readonly groups: readonly CommandGroup[],
    private readonly ci = NO_CI,
  ) {}

  async configured(group: CommandGroup, command: string): Promise<void> {
    const effects = await analyseScript(command, this.top);
    const reason = `The config names it under commands.${group}.`;
    const check: Check = { group, folder: this.top, basis: 'configured', reason, command, effects };
    this.coverage.chosen.set(check, []);
    for (const target of this.targets) this.coverage.take(check, target);
  }

  async detect(): Promise<{ jobs: Job[]; refusals: Refusal[] }> {
    const folders = [...new Set(this.targets.flatMap((target) => target.folders))];
    if (this.groups.length > 0) await this.read(folders);
    for (const target of this.targets) this.fromCi(target);
    for (const target of this.targets) this.declared(target);
    for (const target of this.targets) this.standIns(target);
    await this.implied([...folders, ...this.top.lineage]);
    this.basicHooks();
    return { jobs: this.jobs(), refusals: [...this.refusals(), ...this.unchecked] };
  }

  private async read(folders: readonly Folder[]): Promise<void> {
    for (const folder of folders) {
      const isProject =
        RUNNERS.some((runner) => fileOf(runner, folder)) &&
        !(await isSample(this.top, folder.path));
      if (isProject) this.offers.set(folder, await offerOf(folder, this.groups));
    }
    this.hooks = await hooksIn(this.top, this.ci.hooks);
    const { checks, standIns, areInCi } = this.hooks;
    const inCi = [
      ...this.ci.checks.map(({ check }) => check),
      ...(areInCi ? [...checks, ...standIns] : []),
    ];
    this.precedence = new Precedence(
      inCi.filter((check) => this.isInside(check)),
      this.ci.isPartial,
    );
  }

  /** A command that runs above the working directory would judge what that leaves out. */
  private isInside({ folder }: Check): boolean {
    return isWithin(folder.path, this.top.path);
  }

  private fromCi(target: Target): void {
    for (const { check, startsFor } of this.ci.checks) {
      if (this.isInside(check) && concerns(check, target) && startsFor(target.path))
        this.coverage.take(check, target);
    }
    if (this.hooks.areInCi) this.fromHooks(target, [...this.hooks.checks, ...this.hooks.standIns]);
  }

  private fromHooks(target: Target, checks: readonly Check[]): void {
    for (const check of target.checkable ? checks : []) {
      const isWanted =
        check.effects.uses.length === 0
          ? check.accepts?.(target.path, target.ending)
          : this.coverage.gains(check, target);
      if (isWanted && this.groups.includes(check.group)) this.coverage.take(check, target);
    }
  }

  private isOverruled(check: Check, target: Target): boolean {
    return this.precedence.overrules(check, target, this.coverage.gains(check, target));
  }

  private offersFor({ folders }: Target): Offer[] {
    return folders.flatMap((folder) => this.offers.get(folder) ?? []);
  }

  private declared(target: Target): void {
    for (const check of this.offersFor(target).flatMap(({ checks }) => checks)) {
      if (this.coverage.needs(check, target) && !this.isOverruled(check, target))
        this.coverage.take(check, target);
    }
    if (this.hooks.areInCi) return;
    this.fromHooks(
      target,
      this.hooks.checks.filter((check) => !this.isOverruled(check, target)),
    );
  }

  private standIns(target: Target): void {
    const offers = [...this.offersFor(target), this.hooks];
    for (const check of offers.flatMap(({ standIns }) => standIns)) {
      const group = groupsOf(check).find((one) => this.groups.includes(one));
      const isHeld = check.effects.uses.every(({ tool }) => this.coverage.displaces(tool, target));
      const isNeeded =
        !isHeld && this.coverage.gains(check, target) && !this.isOverruled(check, target);
      if (group === check.group && isNeeded && takes(group, target))
        this.coverage.take(check, target);
    }
  }

  private async implied(folders: readonly Folder[]): Promise<void> {
    for (const tool of knownTools()) {
      const { implied, files, groups } = tool;
      if (!implied || !this.groups.includes(groups[0]) || !mayBeImplied(implied, folders)) continue;
      const targets = this.targets.filter((one) => takes(groups[0], one) && files.test(one.path));

      for (const target of targets) {
        if (this.coverage.displaces(tool, target) || this.precedence.replaces(tool, target))
          continue;
        const found = await impliedCheck(tool, implied, target);
        if (!found || this.isSpokenFor(tool, found.folder, target)) continue;
        if ('command' in found) this.takeImplied(found, target);
        else this.unchecked.add(found);
      }
    }
  }

  /** Where CI has made its choice, a customary formatter only advises, and a linter is not worth its time. */
  private takeImplied(check: Check, target: Target): void {
    const isLeftOut =
      check.basis === 'customary' && !isWork(check.group) && this.precedence.hasChosen(target);
    if (!isLeftOut) this.coverage.take(check, target);
    else if (check.group === 'format') this.coverage.take(this.asAdvice(check), target);
  }

  /** A task or hook that runs a tool says which files its config is for. Others were left out on purpose. */
  private isSpokenFor(tool: KnownTool, home: Folder, target: Target): boolean {
    const duties = dutiesOf({ tool });
    const { checks, standIns } = this.hooks;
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
    const { basics, checks, areInCi } = this.hooks;
    const chosen = [...this.coverage.chosen.keys()];
    const isInUse = chosen.some((check) => checks.includes(check));
    const isWorthIt = areInCi || isInUse || !chosen.some(({ group }) => group === 'lint');
    if (!this.groups.includes('lint') || !isWorthIt) return;
    for (const target of this.targets.filter(({ checkable }) => checkable)) {
      for (const check of basics.filter((one) => one.accepts?.(target.path, target.ending) ?? true))
        this.coverage.take(check, target);
    }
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
