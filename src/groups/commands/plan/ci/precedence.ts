// What CI's checks mean for one file: which of them it needs, and which later sources they overrule.

import { isDocs } from '../../../../project/file-kinds.js';
import { isWithin } from '../../../../project/folder.js';
import type { CommandGroup } from '../../names.js';
import type { KnownTool } from '../../stack.js';
import { groupsOf, isForeign, isOpaque } from '../coverage.js';
import { type Check, usesOn } from '../job.js';
import type { Target } from '../scope.js';

function reaches({ folder, effects }: Check, path: string): boolean {
  const places = [...effects.uses, ...effects.unknown].map((each) => each.folder);
  return (places.length > 0 ? places : [folder]).some((place) => isWithin(path, place.path));
}

/** Whether a change to the file may change what a check of CI finds. */
export function concerns(check: Check, target: Target): boolean {
  const { path, checkable } = target;
  const isRead = usesOn(check, target).length > 0;
  if (check.operands) return isRead && checkable;
  if (isRead) return true;
  if (!isWithin(path, check.folder.path) && !reaches(check, path)) return false;
  // Anything else may be a setting or a lockfile, unless it is prose or another language.
  return check.effects.unknown.length > 0 || !(isDocs(path) || isForeign(check, path));
}

export class Precedence {
  /** `isPartial`: some of CI could not be read, so a tool that is not seen there may still run there. */
  constructor(
    private readonly checks: readonly Check[],
    private readonly isPartial: boolean,
  ) {}

  /** A task, a hook or a stand-in. `gains` says whether it would read the file with a further tool. */
  overrules(later: Check, target: Target, gains: boolean): boolean {
    if (gains) {
      const tools = usesOn(later, target).map(({ tool }) => tool);
      return !this.isPartial && tools.every((tool) => this.replaces(tool, target));
    }
    const stacks = stacksOf(later);
    return this.over(target, later.group).some(
      (check) =>
        this.reads(check, target, later.group) ||
        stacks.length === 0 ||
        (isOpaque(check) && !check.ecosystem) ||
        stacksOf(check).some((stack) => stacks.includes(stack)),
    );
  }

  /** Whether CI does this tool's kind of work on the file, by whatever tool. */
  replaces(tool: KnownTool, target: Target): boolean {
    const isDone = (group: CommandGroup): boolean =>
      this.over(target, group).some((check) => this.reads(check, target, group, tool));
    return !this.isPartial && tool.groups.every(isDone);
  }

  /** Whether CI lints or formats the file, so that a tool which it leaves out was left out by choice. */
  hasChosen(target: Target): boolean {
    const groups = ['lint', 'format'] as const;
    return (
      !this.isPartial &&
      groups.some((group) =>
        this.over(target, group).some((check) => this.reads(check, target, group)),
      )
    );
  }

  private over({ path }: Target, group: CommandGroup): Check[] {
    return this.checks.filter(
      (check) =>
        groupsOf(check).includes(group) &&
        (isWithin(path, check.folder.path) || reaches(check, path)),
    );
  }

  private reads(check: Check, target: Target, group: CommandGroup, like?: KnownTool): boolean {
    if (isOpaque(check))
      return like !== undefined && (check.ecosystem ?? like.stack.name) === like.stack.name;
    return usesOn(check, target).some(({ tool }) => tool.groups.includes(group));
  }
}

function stacksOf({ ecosystem, effects }: Check): string[] {
  return [...(ecosystem ? [ecosystem] : []), ...effects.uses.map(({ tool }) => tool.stack.name)];
}
