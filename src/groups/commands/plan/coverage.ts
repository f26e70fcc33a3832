import { isDocs } from '../../../project/file-kinds.js';
import { isWithin } from '../../../project/folder.js';
import { STACKS } from '../ecosystems/index.js';
import type { CommandGroup } from '../names.js';
import type { KnownTool } from '../stack.js';
import { type Check, dutiesOf, usesOn } from './job.js';
import type { Target } from './scope.js';

/** Which checks have been chosen for which files, and so what each file still needs. */
export class Coverage {
  /** The paths of each chosen check, in the order in which the checks were chosen. */
  readonly chosen = new Map<Check, string[]>();
  private readonly byTarget = new Map<Target, Check[]>();

  take(check: Check, target: Target): void {
    const paths = this.chosen.get(check) ?? [];
    if (target.checkable) paths.push(target.path);
    this.chosen.set(check, paths);
    this.byTarget.set(target, [...this.checksOf(target), check]);
  }

  checksOf(target: Target): readonly Check[] {
    return this.byTarget.get(target) ?? [];
  }

  /** Whether a check would read the file with a tool that no other reads it with. */
  gains(check: Check, target: Target): boolean {
    const done = this.dutiesOn(target);
    return usesOn(check, target)
      .flatMap(dutiesOf)
      .some((duty) => !done.includes(duty));
  }

  /** Whether this tool, a rival of it, or a task that may well hold it, already reads the file. */
  displaces(tool: KnownTool, target: Target): boolean {
    const [group] = tool.groups;
    const done = this.dutiesOn(target);
    const rivals = [tool.name, ...(tool.implied?.yieldsTo ?? [])];
    if (rivals.some((name) => done.includes(`${group} ${name}`))) return true;
    return this.checksOf(target).some(
      (check) =>
        check.group === group &&
        isOpaque(check) &&
        (!check.ecosystem || check.ecosystem === tool.stack.name),
    );
  }

  /** Whether a task is for this file: it is the nearest of its group, or it adds a tool. */
  needs(task: Check, target: Target): boolean {
    if (this.gains(task, target)) return true;
    const nearer = this.checksOf(target).filter((other) => other.folder !== task.folder);
    if (nearer.some((other) => other.group === task.group)) return false;
    const { uses, unknown } = task.effects;
    const places = [...uses, ...unknown].map(({ folder }) => folder.path);
    if (places.length === 0) return true;
    // A task that only calls on other packages runs for their shared settings, not for a page of prose.
    if (!places.some((place) => isWithin(target.path, place)) && isDocs(target.path)) return false;
    return unknown.length > 0 || !isForeign(task, target.path);
  }

  serves(group: CommandGroup, target: Target): boolean {
    return this.checksOf(target).some((check) => groupsOf(check).includes(group));
  }

  private dutiesOn(target: Target): string[] {
    return this.checksOf(target).flatMap((check) => usesOn(check, target).flatMap(dutiesOf));
  }
}

/** Nothing is known of the tools that it runs. */
export function isOpaque({ effects }: Check): boolean {
  return effects.unknown.length > 0 && effects.uses.length === 0;
}

/** The file is source code of a language that none of the task's tools is for. */
export function isForeign({ effects }: Check, path: string): boolean {
  const isSource = STACKS.some(({ sources }) => sources?.test(path));
  return (
    isSource &&
    !effects.uses.some(({ tool }) => tool.files.test(path) || tool.stack.sources?.test(path))
  );
}

export function groupsOf({ group, effects }: Check): CommandGroup[] {
  return [group, ...effects.uses.flatMap(({ tool }) => tool.groups)];
}
