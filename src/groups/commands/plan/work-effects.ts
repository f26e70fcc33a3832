import { programName } from '../../../support/shell.js';
import { type CommandGroup, isWork } from '../names.js';
import type { Effects } from '../script/analyse.js';
import type { Use } from '../script/use.js';
import type { Job } from './job.js';

/**
 * What a command of `group` counts as doing, when `wanted` are the groups that run. Its type check
 * counts only if `types` is on, and its tests or build only if they are what it is for. So a group
 * that is off has no say in what is chosen. The tools are still started, and stay in `programs`.
 */
export function effectsAs(
  group: CommandGroup,
  effects: Effects,
  wanted: readonly CommandGroup[],
): Effects {
  const counts = ({ tool }: Use): boolean =>
    tool.groups.some(
      (one) => !isWork(one) || one === group || (one === 'types' && wanted.includes(one)),
    );
  const others = effects.uses.filter((use) => !counts(use));
  if (others.length === 0) return effects;
  const programs = others.map(({ command, at }) => programName(command[at]?.text ?? ''));
  return {
    ...effects,
    uses: effects.uses.filter(counts),
    programs: new Set([...effects.programs, ...programs]),
  };
}

/** Outside CI, Node's test runners write new snapshots, and some wait for changes. */
export function unattended(job: Job): Job {
  const { group, basis, ecosystem, effects, env } = job.check;
  const isNode =
    ecosystem === 'JavaScript' || effects.uses.some(({ tool }) => tool.stack.name === 'JavaScript');
  if (group !== 'test' || basis === 'configured' || !isNode) return job;
  return { ...job, check: { ...job.check, env: { CI: 'true', ...env } } };
}
