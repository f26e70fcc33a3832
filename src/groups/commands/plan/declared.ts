import type { Folder } from '../../../project/folder.js';
import { commandLine } from '../../../support/shell.js';
import { type CommandGroup, isWork } from '../names.js';
import { analyseTask, taskId } from '../script/analyse.js';
import { type Check, dutiesOf, type Refusal } from './job.js';
import { isRedundant, objectionTo, type Task, tasksIn } from './task-choice.js';
import { placeOfTask } from './task-place.js';
import { checkMode } from './tool-check.js';

/** What the tasks of one folder offer. */
export interface Offer {
  readonly checks: Check[];
  /** The check modes of tools whose tasks cannot run as they are. */
  readonly standIns: Check[];
  readonly refusals: Refusal[];
}

/** The sibling task that writes with the same tools, such as `lint:fix` or `format`. */
async function fixerOf(
  { runner, name, group, effects }: Task,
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
  const duties = effects.uses.flatMap(dutiesOf);
  for (const other of names) {
    const { uses, writers } = await analyseTask(runner, folder, other);
    const mends =
      duties.length === 0 ||
      uses.some((use) => use.writes && dutiesOf(use).some((duty) => duties.includes(duty)));
    if (writers.length > 0 && mends) return commandLine(await runner.command(other, folder));
  }
  return undefined;
}

async function checkOf(task: Task, folder: Folder): Promise<Check> {
  const { runner, name, group, effects } = task;
  const tools = [...new Set(effects.uses.map(({ tool }) => tool.name))];
  const command = await runner.command(name, folder);
  const source = await placeOfTask(runner, folder, name);
  return {
    group,
    folder,
    basis: 'declared',
    reason: `${source.path} declares "${name}"${tools.length > 0 ? `, which runs ${tools.join(', ')}` : ''}.`,
    command,
    effects: { ...effects, programs: new Set([...command.slice(0, 1), ...effects.programs]) },
    task: taskId(runner, folder, name),
    ecosystem: runner.ecosystem,
    source,
    fix: isWork(group) ? undefined : await fixerOf(task, folder),
  };
}

async function standInsFor(task: Task, folder: Folder, why: string): Promise<Check[]> {
  const { runner, name, group, effects } = task;
  const isIndirect = effects.extras.has('indirect');
  const mends = effects.writers.length > 0 && !isWork(group);
  const fix = mends ? commandLine(await runner.command(name, folder)) : undefined;
  const source = await placeOfTask(runner, folder, name);
  // The packages of a workspace offer their own tasks, but nothing else offers what tox runs in a folder.
  const own = effects.uses.filter((use) => isIndirect || use.folder === folder);
  const checks = await Promise.all(
    own.map((use) => {
      const how = use.writes && !isWork(use.tool.groups[0]) ? 'in its check mode' : 'by itself';
      return checkMode(use, `${why}, so ${use.tool.name} runs ${how}.`);
    }),
  );
  const { installs } = effects;
  return checks.flatMap((check) =>
    check ? [{ ...check, fix, source, effects: { ...check.effects, installs } }] : [],
  );
}

export async function offerOf(folder: Folder, groups: readonly CommandGroup[]): Promise<Offer> {
  const offer: Offer = { checks: [], standIns: [], refusals: [] };
  const chosen: Task[] = [];
  for (const task of await tasksIn(folder, groups)) {
    const against = objectionTo(task.effects, task.group, task.claim.checks);
    if (against) {
      const { path } = await placeOfTask(task.runner, folder, task.name);
      const subject = `"${task.name}" in ${path}`;
      offer.standIns.push(
        ...(await standInsFor(task, folder, `${subject} ${against.split(/ \(|, /, 1)[0]}`)),
      );
      const isFirst =
        !task.claim.partial && !offer.refusals.some(({ group }) => group === task.group);
      if (isFirst)
        offer.refusals.push({ group: task.group, folder, path, reason: `${subject} ${against}.` });
    } else if (groups.includes(task.group) && !isRedundant(task, chosen)) {
      chosen.push(task);
      offer.checks.push(await checkOf(task, folder));
    }
  }
  return offer;
}
