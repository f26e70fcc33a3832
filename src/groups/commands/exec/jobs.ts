import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { Git } from '../../../change/git.js';
import type { Violation } from '../../../core/finding.js';
import { grade, levelOf } from '../../../core/grade.js';
import type { CheckRun } from '../../../core/group.js';
import { verdictOf } from '../../../core/report.js';
import { explain } from '../../../support/errors.js';
import { once } from '../../../support/once.js';
import { commandLine } from '../../../support/shell.js';
import { changedLines, headNumbering } from '../output/changed-lines.js';
import { failedInstall, modifiedFiles, type Outcome } from '../output/run-failures.js';
import { type RunContext, verdictOn } from '../output/verdict.js';
import { commandOf, cwdOf, type Job } from '../plan/job.js';
import type { CommandsContext } from '../settings.js';
import { childEnvironment, credentialsIn } from './environment.js';
import { Executor, type Result } from './executor.js';
import { uninstalled } from './install.js';
import { modifiedBetween, snapshot, writtenAt } from './modified.js';
import { runOnAccepted } from './refusals.js';
import { sideBySide } from './schedule.js';

/** File times are coarser than the clock. */
const SLACK_MS = 20;

interface Done extends Outcome {
  readonly from: number;
  readonly until: number;
}

/** Installs what the jobs lack. Gives the outcome of each job that cannot run for want of it. */
async function install(
  jobs: readonly Job[],
  run: RunContext,
  { progress }: CommandsContext,
): Promise<Map<Job, Outcome>> {
  const results = new Map<string, Result>();
  const blocked = new Map<Job, Outcome>();
  const needs = await Promise.all(
    jobs.map(async (job) => ({ job, projects: await uninstalled(job.check, run.executor.root) })),
  );
  for (const { job, projects } of needs) {
    for (const project of projects) {
      const { folder, manager } = project;
      if (!results.has(folder.path)) progress(`Installing with ${commandLine(manager.install)}`);
      const result = results.get(folder.path) ?? (await run.executor.run(manager.install, folder));
      // One finding with the output is enough.
      results.set(folder.path, { ...result, output: '' });
      if (result.code !== 0)
        blocked.set(job, await failedInstall(job, project, result, run.redactor));
    }
  }
  return blocked;
}

/** Of the jobs that were running when the file was written, those with unknown commands are the likeliest. */
function suspectsOf(file: string, done: ReadonlyMap<Job, Done>): Job[] {
  const time = writtenAt(file) ?? Number.NaN;
  const running = [...done].filter(
    ([, { from, until }]) => from - SLACK_MS <= time && time <= until + SLACK_MS,
  );
  const jobs = (running.length > 0 ? running : [...done]).map(([job]) => job);
  const having = (kind: 'writers' | 'unknown'): Job[] =>
    jobs.filter(({ check }) => check.effects[kind].length > 0);
  return [having('writers'), having('unknown')].find((some) => some.length > 0) ?? jobs;
}

/** Where a group is set to warn, a tool of it that is missing or slow must not block either. */
function capped(
  job: Job,
  violations: readonly Violation[],
  { config }: CommandsContext,
): Violation[] {
  const level = levelOf(`${job.check.group}/command`, config);
  const ceiling = level === 'warning' || level === 'notice' ? level : undefined;
  return violations.map((violation) => ({ ...violation, atMost: ceiling ?? violation.atMost }));
}

export async function runJobs(
  jobs: readonly Job[],
  root: string,
  context: CommandsContext,
): Promise<Map<Job, CheckRun>> {
  const { config, redactor, progress, change } = context;
  for (const credential of credentialsIn(process.env)) redactor.remember(credential);
  const env = childEnvironment(process.env);
  // A linter can write to .git/config, so from here on git may run the repository's code too.
  const git = new Git(root, env);
  const executor = new Executor(realpathSync.native(root), env, config.stacks.timeout);
  const run = {
    executor,
    redactor,
    change,
    changed: once(() => changedLines(change)),
    atHead: headNumbering(git, change),
  };
  const before = await snapshot(git);
  const blocked = config.stacks.install
    ? await install(jobs, run, context)
    : new Map<Job, Outcome>();

  const attempt = async (job: Job): Promise<Outcome> =>
    blocked.get(job) ?? verdictOn(job, await runOnAccepted(job, executor), run);
  const done = new Map<Job, Done>();
  await sideBySide(jobs, async (job) => {
    const from = Date.now();
    const name = `${commandOf(job, 3)}${job.check.folder.path && ` in ${job.check.folder.path}`}`;
    progress(`Running ${name}`);
    const outcome = await attempt(job).catch(
      (error: unknown): Outcome => ({ violations: [{ rule: 'run/failed', ...explain(error) }] }),
    );
    const violations = capped(job, outcome.violations, context);
    done.set(job, { ...outcome, violations, from, until: Date.now() });
    progress(`Finished ${name} after ${((Date.now() - from) / 1000).toFixed(1)} s`);
    if (config.stacks['fail-fast'] && verdictOf(grade(violations, config)) === 'fail')
      executor.cancel();
  });

  const modified = modifiedBetween(before, await snapshot(git)).map((path) => ({
    path,
    suspects: suspectsOf(join(root, path), done),
  }));
  return new Map(
    jobs.map((job) => {
      const { violations = [], skipped } = done.get(job) ?? {};
      const own = modified.filter(({ suspects }) => suspects[0] === job);
      const suspects = [...new Set(own.flatMap((file) => file.suspects))];
      const paths = own.map(({ path }) => path);
      const all = own.length > 0 ? [modifiedFiles(suspects, paths), ...violations] : violations;
      return [
        job,
        {
          group: job.check.group,
          command: commandOf(job),
          cwd: cwdOf(job.check),
          violations: all,
          skipped,
        },
      ];
    }),
  );
}
