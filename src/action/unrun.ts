// What a run says when commands that it was meant to run cannot.

import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from '../change/change.js';
import type { Checkout } from '../change/fetch/checkout.js';
import type { Config } from '../config/config.js';
import type { Violation } from '../core/finding.js';
import { isOn } from '../core/grade.js';
import type { GroupName } from '../core/rule.js';
import { withAskedGroups } from '../gate/optional.js';
import { commands } from '../groups/commands/index.js';
import { isWithin } from '../project/folder.js';
import { count, listOf } from '../support/words.js';
import { changedBase } from './payload.js';
import type { Run } from './run.js';

/** The command groups that are selected and switched on. */
export function commandGroups({ inputs }: Run, config: Config): GroupName[] {
  const asked = withAskedGroups(config, inputs.groups);
  return commands.names.filter((name) => inputs.groups.has(name) && isOn(`${name}/command`, asked));
}

/** Those that check nothing without a checkout. For spelling, the built-in check steps in. */
export function needingCheckout(run: Run, config: Config): GroupName[] {
  return commandGroups(run, config).filter(
    (name) => name !== 'spelling' || config.commands.spelling?.length,
  );
}

/** A job that leaves commands to the defaults may never have meant to run them. One that names them did. */
export function namedButUnrun(run: Run, config: Config, reason: string): Violation[] {
  const named = needingCheckout(run, config).filter(
    (name) => run.inputs.groups.get(name) === 'named',
  );
  if (named.length === 0) return [];
  return [
    {
      rule: 'run/failed',
      message: `The only input names ${listOf(named, named.length)}, which this job cannot run. ${reason}`,
      fix: `For a maintainer: mend the job, or take ${named.length > 1 ? 'them' : 'it'} out of only.`,
    },
  ];
}

/** Another job may run what the config asks for, but this one cannot know that. */
export function configuredButUnrun(run: Run, config: Config, reason: string): Violation[] {
  const asked = new Set([
    ...Object.entries(config.commands).flatMap(([name, lines]) => (lines?.length ? [name] : [])),
    ...(commands.optional ?? []).map(({ name }) => name),
  ]);
  const left = needingCheckout(run, config).filter(
    (name) => asked.has(name) && run.inputs.groups.get(name) !== 'named',
  );
  if (left.length === 0) return [];
  const them = left.length > 1 ? 'them' : 'it';
  return [
    {
      rule: 'run/checkout',
      message: `The config asks for ${listOf(left, left.length)}, which this job cannot run. ${reason}`,
      fix: `For a maintainer: see that another job runs ${them}, and add ${them} to skip in this one.`,
    },
  ];
}

/** A change of base is an edit, and a workflow that spares linters on edits does not start for it. */
export function commandsOnOldBase(run: Run, base: string): Violation[] {
  if (!changedBase(run) || run.inputs.groups.has('lint') || !run.inputs.groups.has('title'))
    return [];
  return [
    {
      rule: 'run/new-base',
      message: `The base is now ${base}. This job runs no commands, and one that does may have judged against the old base.`,
      fix: 'Push, or close and reopen the pull request, to run them again.',
    },
  ];
}

export function wrongCheckout(message: string, fix: string): Violation[] {
  return [
    {
      rule: 'run/failed',
      message: 'No command was run, because the files to judge are not checked out.',
      fix: 'For a maintainer: mend the checkout. If this job is not meant to run commands, leave their groups out with `skip`.',
    },
    { rule: 'run/checkout', message, fix },
  ];
}

/** The changed files that a work tree of the head would have, and that `root` lacks. */
export function absentFrom(root: string, { files }: Change): string[] {
  const isThere = (path: string): boolean => {
    try {
      return Boolean(lstatSync(join(root, path)));
    } catch {
      return false;
    }
  };
  return files.flatMap(({ path, status }) => (status === 'deleted' || isThere(path) ? [] : [path]));
}

/** A sparse checkout is a choice of what to check, so this never blocks. */
export async function leftOutBySparse(
  { root, git }: Checkout,
  directory: string,
  change: Change,
): Promise<Violation[]> {
  const absent = absentFrom(root, change).filter(
    (path) => directory === '.' || isWithin(path, directory),
  );
  if (absent.length === 0) return [];
  const entries = new Set(await git.fields(['ls-files', '-z', '-t']));
  const left = absent.filter((path) => entries.has(`S ${path}`));
  if (left.length === 0) return [];
  return [
    {
      rule: 'run/checkout',
      message: `The sparse checkout keeps ${count(left.length, 'changed file')} from the commands: ${listOf(left, 5)}.`,
      fix: 'For a maintainer: widen `sparse-checkout`, or name the folder that this job checks in `working-directory`.',
    },
  ];
}
