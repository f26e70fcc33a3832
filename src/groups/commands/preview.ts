// What would run, for those who only ask: `pr-ship stack`.

import type { ChangedFile } from '../../change/change.js';
import type { Git } from '../../change/git.js';
import { workTree } from '../../change/work-tree.js';
import { isOn } from '../../core/grade.js';
import { filesOnDisk } from './disk.js';
import { COMMAND_GROUPS } from './names.js';
import { commandOf, cwdOf, type Job } from './plan/job.js';
import { idleGroups, planStacks } from './plan/plan.js';
import { type ScopedFile, wholeRepository } from './plan/scope.js';
import type { CommandsContext } from './settings.js';

interface Preview {
  readonly isWhole: boolean;
  readonly files: number;
  readonly commands: readonly { group: string; command: string; cwd: string; reason: string }[];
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

/** The commands for the changed files of a work tree or, if it has none of them, for all of it. */
export async function previewCommands(
  git: Git,
  changedFiles: readonly ChangedFile[],
  config: CommandsContext['config'],
): Promise<Preview> {
  const changed = filesOnDisk(git.directory, changedFiles);
  const isWhole = changed.length === 0;
  const files = isWhole ? await allFiles(git) : changed;
  const groups = COMMAND_GROUPS.filter((group) => isOn(`${group}/command`, config));
  const request = { tree: workTree(git), directory: '.', files, groups, commands: config.commands };
  const plan = await planStacks(request);
  const commands = plan.jobs.map((job) => ({
    group: job.check.group,
    command: isWhole ? forEverything(job) : commandOf(job),
    cwd: cwdOf(job.check),
    reason: job.check.reason,
  }));
  const idle = idleGroups(plan, groups).filter(
    ({ group }) => !plan.refusals.some((one) => one.group === group),
  );
  const skipped = [...plan.refusals, ...idle].map(({ group, reason }) => ({ group, reason }));
  return { isWhole, files: files.length, commands, skipped };
}
