import type { Folder } from '../../../project/folder.js';
import { fileOf, RUNNERS, tasksOf } from '../../../project/tasks/index.js';
import type { Runner } from '../../../project/tasks/runner.js';
import { type CommandGroup, DEFAULT_GROUPS, isWork } from '../names.js';
import { analyseTask, type Effects } from '../script/analyse.js';
import { ASKS_TO_CHECK, ASKS_TO_FORMAT, PUBLISHES, UNREADABLE } from '../script/command-kinds.js';
import { argumentsOf, onlyPrints } from '../script/use.js';
import { dutiesOf } from './job.js';
import { readName, readWorkName, type TaskName } from './task-names.js';
import { effectsAs } from './work-effects.js';

/** A task that looks like a check, by its name and by what it runs. */
export interface Task {
  readonly runner: Runner;
  readonly name: string;
  /** What its name says that it does. */
  readonly claim: TaskName;
  readonly effects: Effects;
  readonly group: CommandGroup;
}

/** The group that the name says, unless the task's tools all serve another, or it only builds or tests. */
function groupOf(
  { group }: TaskName,
  { uses, unknown, extras }: Effects,
): CommandGroup | undefined {
  const served = DEFAULT_GROUPS.filter((one) => uses.some(({ tool }) => tool.groups.includes(one)));
  if (group && (unknown.length > 0 || served.some((one) => one === group))) return group;
  return served[0] ?? (extras.size === 0 ? group : undefined);
}

/**
 * Why a command must not run as it is for a group, worded to follow the command's name. Its tools
 * then run by themselves. `saysItChecks` is for a name such as `format:check`, which is believed.
 */
export function objectionTo(
  effects: Effects,
  group: CommandGroup,
  saysItChecks = false,
): string | undefined {
  const { writers, unknown, uses, extras } = effects;
  if (extras.has('indirect')) return 'needs a task runner that pr-ship only reads';
  if (extras.has('hooks')) return 'starts hooks, which may change files';
  if (extras.has('terminal')) return 'waits for a person';
  if (writers.length > 0) return `changes files (${writers[0]})`;
  if (extras.has('tests') && group !== 'test') return 'runs tests';
  const sender = isWork(group) && unknown.find(({ line }) => PUBLISHES.test(line));
  if (sender) return `may publish something (${sender.line})`;
  const printing = uses.filter((use) => onlyPrints(use.tool, argumentsOf(use)));
  if (printing.length > 0 && printing.length === uses.length + unknown.length)
    return 'only prints files';
  if (saysItChecks) return undefined;
  // Formatters write unless told otherwise, so an unknown one is taken to.
  const doubtful = unknown.find(({ line, followed }) => {
    const formats = (group === 'format' || ASKS_TO_FORMAT.test(line)) && !ASKS_TO_CHECK.test(line);
    return UNREADABLE.test(line) || (formats && !(followed && uses.length > 0));
  });
  return doubtful && `may change files (${doubtful.line})`;
}

/** A task for one part is taken only if it is plainly a routine check. */
function isRoutine({ claim, effects }: Pick<Task, 'claim' | 'effects'>): boolean {
  if (!claim.group) return effects.unknown.length === 0 && effects.extras.size === 0;
  return claim.routine || (effects.uses.length > 0 && effects.unknown.length === 0);
}

/** Whole groups come before parts, and `format:check` before `format`. */
function rank({ claim, group, name }: Task): number {
  const order = [
    !claim.group,
    claim.partial,
    group !== 'lint',
    /ci|all|verify|validate|test/.test(name),
    !claim.checks,
  ];
  return order.reduce((sum, isLater) => sum * 2 + Number(isLater), 0);
}

async function namesIn(folder: Folder): Promise<Pick<Task, 'runner' | 'name'>[]> {
  const names = [];
  for (const runner of RUNNERS.filter((one) => fileOf(one, folder))) {
    for (const name of (await tasksOf(runner, folder)).keys()) names.push({ runner, name });
  }
  return names;
}

async function lintTasksIn(folder: Folder, wanted: readonly CommandGroup[]): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const { runner, name } of await namesIn(folder)) {
    const claim = readName(name);
    if (!claim) continue;
    const all = await analyseTask(runner, folder, name);
    const effects = effectsAs('lint', all, []);
    const group = groupOf(claim, effects);
    if (group && isRoutine({ claim, effects }))
      tasks.push({ runner, name, claim, group, effects: effectsAs(group, all, wanted) });
  }
  return tasks.sort((a, b) => rank(a) - rank(b) || a.name.length - b.name.length);
}

/** By the usual names, and then any task such as `check` or `types` that only checks types. */
async function workTasksIn(folder: Folder, wanted: readonly CommandGroup[]): Promise<Task[]> {
  const tasks: (Task & { order: number })[] = [];
  for (const { runner, name } of await namesIn(folder)) {
    const named = readWorkName(name);
    if (!named && !readName(name) && !/^typ(?:es?|ing)$/.test(name)) continue;
    const all = await analyseTask(runner, folder, name);
    const add = (group: CommandGroup, order: number): void => {
      const claim = { group, checks: false, partial: false, routine: true };
      const effects = effectsAs(group, all, wanted);
      if (wanted.includes(group)) tasks.push({ runner, name, claim, group, effects, order });
    };
    const serves = (group: CommandGroup): boolean =>
      all.uses.some(({ tool }) => tool.groups.includes(group));
    if (named && (serves(named.group) || all.unknown.length > 0)) add(named.group, named.rank);
    else if (serves('types') && !serves('test') && all.unknown.length === 0) {
      if (all.uses.every(({ tool }) => isWork(tool.groups[0]))) add('types', 100);
    }
  }
  return tasks.sort((a, b) => a.order - b.order);
}

/** In the order in which they are considered. */
export async function tasksIn(folder: Folder, wanted: readonly CommandGroup[]): Promise<Task[]> {
  const lint = await lintTasksIn(folder, wanted);
  return wanted.some(isWork) ? [...lint, ...(await workTasksIn(folder, wanted))] : lint;
}

/** Whether a task would only repeat what those before it do. */
export function isRedundant(task: Task, chosen: readonly Task[]): boolean {
  const { runner, claim, group, effects } = task;
  const wholes = chosen.filter((other) => !other.claim.partial);
  if (!claim.partial && wholes.some((other) => other.runner === runner && other.group === group))
    return true;
  if (effects.uses.length + effects.unknown.length === 0) return false;
  // With no task for the whole group, `lint:app` and `lint:tests` are both needed for one tool.
  const isPeer = claim.partial && claim.group !== undefined;
  const rivals = chosen.filter(
    (other) =>
      !(isPeer && other.claim.partial && other.runner === runner && !areVariants(task, other)),
  );
  const done = new Set(rivals.flatMap((other) => other.effects.uses.flatMap(dutiesOf)));
  const isSameScript = rivals.some((other) => linesOf(other) === linesOf(task));
  return (
    effects.uses.flatMap(dutiesOf).every((duty) => done.has(duty)) &&
    (effects.unknown.length === 0 || isSameScript)
  );
}

function linesOf({ effects }: Task): string {
  return effects.unknown.map(({ line }) => line).join('\n');
}

/** Two tasks that give their tools the same paths differ only in options. */
function areVariants(a: Task, b: Task): boolean {
  const pathsOf = ({ effects }: Task): string =>
    effects.uses
      .flatMap((use) => [
        use.folder.path,
        ...argumentsOf(use).filter((arg) => !/^-|^\d+$/.test(arg)),
      ])
      .join(' ');
  return (
    pathsOf(a) === pathsOf(b) || b.name.startsWith(`${a.name}:`) || a.name.startsWith(`${b.name}:`)
  );
}
