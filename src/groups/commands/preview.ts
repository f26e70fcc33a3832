// What would run, for those who only ask: `pr-ship stack`.

import type { Change } from '../../change/change.js';
import type { Git } from '../../change/git.js';
import { workTree } from '../../change/work-tree.js';
import { isOn } from '../../core/grade.js';
import { type Place, placeText } from '../../project/ci/step.js';
import { filesOnDisk } from './disk.js';
import { COMMAND_GROUPS } from './names.js';
import { commandOf, cwdOf, type Job } from './plan/job.js';
import { idleGroups, planStacks } from './plan/plan.js';
import { type ScopedFile, wholeRepository } from './plan/scope.js';
import type { CommandsContext } from './settings.js';

/** A command, and the line that it is taken from. */
interface Cited {
  readonly command: string;
  readonly source?: Place | undefined;
}

export interface PlannedCommand extends Cited {
  readonly group: string;
  readonly cwd: string;
  readonly reason: string;
  /** What runs before it. */
  readonly first?: readonly (Cited & { readonly cwd: string })[];
  /** The steps that CI runs before it, and that pr-ship does not. */
  readonly notRun?: readonly Cited[];
}

interface Preview {
  readonly isWhole: boolean;
  readonly files: number;
  readonly commands: readonly PlannedCommand[];
  readonly skipped: readonly { group: string; reason: string }[];
}

/** With untracked files, so that a config file can be tried before it is added. */
async function allFiles(git: Git): Promise<ScopedFile[]> {
  const paths = await git.fields(['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  return wholeRepository(paths);
}

function forEverything(job: Job): string {
  return [commandOf({ ...job, operands: [] }), ...(job.check.whole ?? [])].join(' ');
}

function described(job: Job, isWhole: boolean): PlannedCommand {
  const { group, reason, source, preparations = [], ci } = job.check;
  const first = preparations.map((one) => ({
    command: one.command,
    cwd: cwdOf(one),
    source: one.source,
  }));
  const notRun = (ci?.unrun ?? []).map(({ text, source }) => ({ command: text, source }));
  const isCited = !source || reason.includes(placeText(source));
  return {
    group,
    command: isWhole ? forEverything(job) : commandOf(job),
    cwd: cwdOf(job.check),
    reason: isCited ? reason : reason.replace(source.path, () => placeText(source)),
    source,
    ...(first.length > 0 && { first }),
    ...(notRun.length > 0 && { notRun }),
  };
}

/** The commands for the changed files of a work tree or, if it has none of them, for all of it. */
export async function previewCommands(
  git: Git,
  change: Change | undefined,
  config: CommandsContext['config'],
): Promise<Preview> {
  const changed = filesOnDisk(git.directory, change?.files ?? []);
  const isWhole = changed.length === 0;
  const files = isWhole ? await allFiles(git) : changed;
  const groups = COMMAND_GROUPS.filter((group) => isOn(`${group}/command`, config));
  const request = { tree: workTree(git), directory: '.', files, groups, commands: config.commands };
  const plan = await planStacks({
    ...request,
    workflows: isWhole ? undefined : change?.treeAt(change.base),
  });
  const commands = plan.jobs.map((job) => described(job, isWhole));
  const idle = idleGroups(plan, groups).filter(
    ({ group }) => !plan.refusals.some((one) => one.group === group),
  );
  const skipped = [...plan.refusals, ...idle].map(({ group, reason }) => ({ group, reason }));
  return { isWhole, files: files.length, commands, skipped };
}
