import { COMMAND_GROUPS, type CommandGroup } from '../../gate/groups.js';
import type { Folder } from '../folder.js';
import { type Judgement, judgeTask, taskId } from '../script/judge.js';
import { commandLine } from '../script/shell.js';
import { argumentsOf, onlyPrints } from '../script/use.js';
import { ASKS_TO_CHECK, ASKS_TO_FORMAT, UNREADABLE } from '../script/words.js';
import { fileOf, RUNNERS, tasksOf } from '../tasks/index.js';
import { readName, type TaskName } from '../tasks/names.js';
import type { Runner } from '../tasks/runner.js';
import { type Check, dutiesOf, type Refusal } from './job.js';
import { checkMode } from './tool-check.js';

/** What the tasks of one folder offer. */
export interface Offer {
  readonly checks: Check[];
  /** The check modes of tools whose tasks cannot run as they are. */
  readonly standIns: Check[];
  readonly refusals: Refusal[];
}

interface Task {
  readonly runner: Runner;
  readonly name: string;
  readonly promise: TaskName;
  readonly judgement: Judgement;
  readonly group: CommandGroup;
}

/** The group that the name says, unless the task's tools all serve another. */
function groupOf({ group }: TaskName, { uses, unknown }: Judgement): CommandGroup | undefined {
  const served = COMMAND_GROUPS.filter((one) => uses.some(({ tool }) => tool.groups.includes(one)));
  return group && (unknown.length > 0 || served.includes(group)) ? group : served[0];
}

/** Why a task must not run as it is. */
function objection({ promise, judgement, group }: Task): string | undefined {
  const { writers, unknown, uses, extras } = judgement;
  if (writers.length > 0) return `changes files (${writers[0]})`;
  if (extras.has('tests')) return 'runs tests';
  if (extras.has('terminal')) return 'waits for a person';
  if (unknown.length === 0 && uses.every((use) => onlyPrints(use.tool, argumentsOf(use))))
    return 'only prints files';
  if (promise.checks) return undefined;
  // Formatters write unless told otherwise, so an unknown one is taken to.
  const doubtful = unknown.find(({ line, followed }) => {
    const formats = (group === 'format' || ASKS_TO_FORMAT.test(line)) && !ASKS_TO_CHECK.test(line);
    return UNREADABLE.test(line) || (formats && !(followed && uses.length > 0));
  });
  return doubtful && `may change files (${doubtful.line})`;
}

/** A task for one part is taken only if it is plainly a routine check. */
function isRoutine({ promise, judgement }: Task): boolean {
  if (!promise.group) return judgement.unknown.length === 0 && judgement.extras.size === 0;
  return promise.routine || (judgement.uses.length > 0 && judgement.unknown.length === 0);
}

/** Whole groups come before parts, and `format:check` before `format`. */
function rank({ promise, group, name }: Task): number {
  const order = [
    !promise.group,
    promise.partial,
    group !== 'lint',
    /ci|all|verify|validate|test/.test(name),
    !promise.checks,
  ];
  return order.reduce((sum, isLater) => sum * 2 + Number(isLater), 0);
}

async function tasksIn(folder: Folder): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const runner of RUNNERS.filter((one) => fileOf(one, folder))) {
    for (const name of (await tasksOf(runner, folder)).keys()) {
      const promise = readName(name);
      if (!promise) continue;
      const judgement = await judgeTask(runner, folder, name);
      const group =
        groupOf(promise, judgement) ?? (judgement.writers.length > 0 ? promise.group : undefined);
      if (group) tasks.push({ runner, name, promise, judgement, group });
    }
  }
  return tasks.filter(isRoutine).sort((a, b) => rank(a) - rank(b) || a.name.length - b.name.length);
}

/** Whether a task would only repeat what those before it do. */
function isRedundant(task: Task, chosen: readonly Task[]): boolean {
  const { runner, promise, group, judgement } = task;
  const wholes = chosen.filter((other) => !other.promise.partial);
  if (!promise.partial && wholes.some((other) => other.runner === runner && other.group === group))
    return true;
  // With no task for the whole group, `lint:app` and `lint:tests` are both needed for one tool.
  const isPeer = promise.partial && promise.group !== undefined;
  const rivals = chosen.filter(
    (other) =>
      !(isPeer && other.promise.partial && other.runner === runner && !areVariants(task, other)),
  );
  const done = new Set(rivals.flatMap((other) => other.judgement.uses.flatMap(dutiesOf)));
  const isSameScript = rivals.some((other) => linesOf(other) === linesOf(task));
  return (
    judgement.uses.flatMap(dutiesOf).every((duty) => done.has(duty)) &&
    (judgement.unknown.length === 0 || isSameScript)
  );
}

function linesOf({ judgement }: Task): string {
  return judgement.unknown.map(({ line }) => line).join('\n');
}

/** Two tasks that give their tools the same paths differ only in options. */
function areVariants(a: Task, b: Task): boolean {
  const pathsOf = ({ judgement }: Task): string =>
    judgement.uses
      .flatMap((use) => [
        use.folder.path,
        ...argumentsOf(use).filter((arg) => !/^-|^\d+$/.test(arg)),
      ])
      .join(' ');
  return (
    pathsOf(a) === pathsOf(b) || b.name.startsWith(`${a.name}:`) || a.name.startsWith(`${b.name}:`)
  );
}

/** The sibling task that writes with the same tools, such as `lint:fix` or `format`. */
async function fixerOf(
  { runner, name, group, judgement }: Task,
  folder: Folder,
): Promise<string | undefined> {
  const stem = name.replace(/[:_-]?(?:check|ci|verify)[:_-]?/i, '');
  const names = [
    `${stem}:fix`,
    `${stem}-fix`,
    `${stem}:write`,
    `fix:${stem}`,
    stem,
    ...(group === 'format' ? ['format', 'fmt'] : []),
    'fix',
  ];
  const duties = judgement.uses.flatMap(dutiesOf);
  for (const other of names) {
    const { uses, writers } = await judgeTask(runner, folder, other);
    const mends =
      duties.length === 0 ||
      uses.some((use) => use.writes && dutiesOf(use).some((duty) => duties.includes(duty)));
    if (writers.length > 0 && mends) return commandLine(await runner.command(other, folder));
  }
  return undefined;
}

function manifestOf({ runner }: Task, folder: Folder): string {
  return folder.pathOf(fileOf(runner, folder) ?? '');
}

async function checkOf(task: Task, folder: Folder): Promise<Check> {
  const { runner, name, group, judgement } = task;
  const tools = [...new Set(judgement.uses.map(({ tool }) => tool.name))];
  const command = await runner.command(name, folder);
  return {
    group,
    folder,
    basis: 'declared',
    reason: `${manifestOf(task, folder)} declares "${name}"${tools.length > 0 ? `, which runs ${tools.join(', ')}` : ''}.`,
    command,
    judgement: { ...judgement, programs: new Set([...command.slice(0, 1), ...judgement.programs]) },
    task: taskId(runner, folder, name),
    stack: runner.stack,
    fix: await fixerOf(task, folder),
  };
}

async function standInsFor(task: Task, folder: Folder, why: string): Promise<Check[]> {
  const fix =
    task.judgement.writers.length > 0
      ? commandLine(await task.runner.command(task.name, folder))
      : undefined;
  const own = task.judgement.uses.filter((use) => use.folder === folder);
  const checks = await Promise.all(
    own.map((use) => checkMode(use, `${why}, so ${use.tool.name} runs in its check mode.`)),
  );
  return checks.flatMap((check) => (check ? [{ ...check, fix }] : []));
}

export async function offerOf(folder: Folder, groups: readonly CommandGroup[]): Promise<Offer> {
  const offer: Offer = { checks: [], standIns: [], refusals: [] };
  const chosen: Task[] = [];
  for (const task of await tasksIn(folder)) {
    const against = objection(task);
    if (against) {
      const path = manifestOf(task, folder);
      const subject = `"${task.name}" in ${path}`;
      offer.standIns.push(
        ...(await standInsFor(task, folder, `${subject} ${against.split(' (', 1)[0]}`)),
      );
      const isFirst =
        !task.promise.partial && !offer.refusals.some(({ group }) => group === task.group);
      if (isFirst)
        offer.refusals.push({ group: task.group, folder, path, reason: `${subject} ${against}.` });
    } else if (groups.includes(task.group) && !isRedundant(task, chosen)) {
      chosen.push(task);
      offer.checks.push(await checkOf(task, folder));
    }
  }
  return offer;
}
