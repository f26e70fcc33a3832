import {
  type Checkout,
  findDefaultBranch,
  localCheckout,
  resolveRevision,
} from '../../change/local-checkout.js';
import { readChange } from '../../change/read.js';
import { workTree } from '../../change/work-tree.js';
import type { Config } from '../../config/config.js';
import { isOn } from '../../core/grade.js';
import { COMMAND_GROUPS } from '../../gate/groups.js';
import { filesOnDisk } from '../../groups/commands/disk.js';
import { idleGroups } from '../../groups/commands/plan/idle.js';
import { commandOf, cwdOf, type Job } from '../../groups/commands/plan/job.js';
import { planStacks } from '../../groups/commands/plan/plan.js';
import { type ScopedFile, wholeRepository } from '../../groups/commands/plan/scope.js';
import { createRedactor } from '../../groups/secrets/redactor.js';
import { paint } from '../../report/terminal.js';
import { UserError } from '../../support/errors.js';
import { inertText } from '../../support/inert.js';
import { count } from '../../support/words.js';
import type { Command, Invocation } from '../command.js';
import { localConfig } from '../local.js';
import { print, printJson } from '../output.js';

interface Row {
  readonly group: string;
  readonly command?: string;
  readonly cwd?: string;
  readonly reason: string;
}

/** The files that `check` would see. None on the base itself, or with `--all`. */
async function changedFiles(
  invocation: Invocation,
  config: Config,
  { git, head }: Checkout,
): Promise<ScopedFile[]> {
  if (invocation.has('all') || !head) return [];
  const name = invocation.value('base') ?? config.ship['integration-branch'];
  const base = await (name ? resolveRevision(git, name, 'base') : findDefaultBranch(git));
  return base
    ? filesOnDisk(git.directory, (await readChange(git, { base: base.sha, head })).files)
    : [];
}

/** With untracked files, so that a config file can be tried before it is added. */
async function allFiles({ git }: Checkout): Promise<ScopedFile[]> {
  const listing = await git.text(['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  return wholeRepository(listing.split('\0').filter(Boolean));
}

function forEverything(job: Job): string {
  return [commandOf({ ...job, operands: [] }), ...(job.check.whole ?? [])].join(' ');
}

function render(scope: string, rows: readonly Row[]): string {
  const lines = COMMAND_GROUPS.flatMap((group) =>
    rows.filter((row) => row.group === group),
  ).flatMap(({ group, command, cwd, reason }) => {
    const where = cwd === '.' ? '' : `  (in ${cwd})`;
    const what = command ? inertText(command + where) : 'nothing';
    return [
      `${paint('bold', group.padEnd(9))}${what}`,
      `${' '.repeat(9)}${paint('dim', inertText(reason))}`,
    ];
  });
  return [scope, '', ...lines].join('\n');
}

export const command: Command = {
  about: `Shows the lint, format and spelling commands that "check" would run, and why.
It runs nothing. On a branch with changes it shows the commands for those
files; otherwise, those for the whole repository.`,
  flags: {
    base: { value: 'REF', help: 'What it would merge into (default: the default branch)' },
    all: { help: 'Show the whole repository, whatever has changed' },
  },
  examples: ['pr-ship stack', 'pr-ship stack --all --format json'],
  async run(invocation) {
    const [config, checkout] = await Promise.all([
      localConfig(invocation),
      localCheckout(invocation.cwd),
    ]);
    if (!checkout.root)
      throw new UserError('A bare repository has no files to check.', 'Run it in a work tree.');
    const changed = await changedFiles(invocation, config, checkout);
    const isWhole = changed.length === 0;
    const files = isWhole ? await allFiles(checkout) : changed;
    const groups = COMMAND_GROUPS.filter((group) => isOn(`${group}/command`, config.rules));
    const plan = await planStacks({
      tree: workTree(checkout.git),
      directory: '.',
      files,
      groups,
      commands: config.commands,
    });

    const redactor = createRedactor();
    const commands = plan.jobs.map((job) => ({
      group: job.check.group,
      command: redactor.redact(isWhole ? forEverything(job) : commandOf(job)),
      cwd: cwdOf(job.check),
      reason: job.check.reason,
    }));
    const idle = idleGroups(plan, groups).filter(
      ({ group }) => !plan.refusals.some((one) => one.group === group),
    );
    const skipped = [...plan.refusals, ...idle].map(({ group, reason }) => ({
      group,
      reason: redactor.redact(reason),
    }));
    const scope = isWhole
      ? 'For the whole repository:'
      : `For ${count(files.length, 'changed file')}:`;
    if (invocation.format === 'json') printJson({ commands, skipped });
    else print(render(scope, [...commands, ...skipped]));
    return 0;
  },
};
