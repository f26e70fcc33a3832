import type { Context } from '../core/context.js';
import type { CheckRun, RunOptions } from '../core/group.js';
import { planOf } from '../core/plan.js';
import type { GroupName } from '../core/rule.js';
import { explain } from '../support/errors.js';
import { memoize } from '../support/once.js';
import { GROUPS, type GroupSections } from './groups.js';
import { keepingWaivedTitle } from './waivers.js';

type Group = (typeof GROUPS)[number];

export type GateContext = Context<GroupSections>;

export function withTitle(context: GateContext, title: string | undefined): GateContext {
  return title === undefined ? context : { ...context, proposal: { ...context.proposal, title } };
}

/** One broken group must not hide what the others found. */
async function attempt(
  group: Group,
  context: GateContext,
  options: RunOptions,
): Promise<CheckRun[]> {
  try {
    const result = await group.run(context, options);
    const runs = Array.isArray(result) ? result : [{ ...result, group: group.names[0] }];
    return runs.map((run) => keepingWaivedTitle(run, context));
  } catch (error) {
    const atMost = group.writer && 'warning';
    const violations = [{ rule: 'run/failed', ...explain(error), atMost }] as const;
    return options.names.map((name) => ({ group: name, violations }));
  }
}

/**
 * Runs the groups of these names side by side, each as soon as those it comes after have ended.
 * `known` are runs from before, on the same files, for the groups that come after them.
 */
export async function runGroups(
  context: GateContext,
  wanted: readonly GroupName[],
  known: readonly CheckRun[] = [],
): Promise<CheckRun[]> {
  const runAll = async (groups: readonly Group[]): Promise<CheckRun[]> =>
    (await Promise.all(groups.map(run))).flat();
  const run = memoize(async (group: Group): Promise<CheckRun[]> => {
    const names = group.names.filter((name) => wanted.includes(name));
    if (names.length === 0) return [];
    const awaited = wanted.filter((name) => group.after?.includes(name));
    const earlier = await runAll(
      GROUPS.filter(
        (other) => other !== group && other.names.some((name) => awaited.includes(name)),
      ),
    );
    earlier.push(...known.filter((one) => group.after?.includes(one.group)));
    return attempt(group, withTitle(context, planOf(earlier).title), { names, earlier });
  });
  return runAll(GROUPS);
}
