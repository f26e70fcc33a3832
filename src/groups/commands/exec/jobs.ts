import { lstatSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { Git } from '../../../change/git.js';
import type { Violation } from '../../../core/finding.js';
import { grade, levelOf } from '../../../core/grade.js';
import type { CheckRun } from '../../../core/group.js';
import { verdictOf } from '../../../core/report.js';
import { explain } from '../../../support/errors.js';
import { once } from '../../../support/once.js';
import { isRegularFile } from '../disk.js';
import { changedLines, headNumbering } from '../output/changed-lines.js';
import { modifiedFiles, type Outcome } from '../output/run-failures.js';
import { verdictOn } from '../output/verdict.js';
import { commandOf, cwdOf, type Job } from '../plan/job.js';
import { provideTools } from '../provide/index.js';
import type { CommandsContext } from '../settings.js';
import { childEnvironment, credentialsIn } from './environment.js';
import { Executor, type Result } from './executor.js';
import { modifiedBetween, snapshot } from './modified.js';
import { sideBySide } from './schedule.js';

/** File times are coarser than the clock. */
const SLACK_MS = 20;
const UNBUILDABLE = /build constraints exclude all Go files in ([^"\r\n]+)/g;

interface Done extends Outcome {
  readonly from: number;
  readonly until: number;
}

/**
 * Go's tools check nothing if one of their folders holds only files with a build tag, such as `e2e`.
 * So the job runs again without those folders, for as long as others are left.
 */
async function runBuildable(
  { check: { command, folder, env }, operands }: Job,
  executor: Executor,
): Promise<Result> {
  for (let given = operands ?? []; ; ) {
    const result = await executor.run(command, folder, given, env);
    const excluded = [...result.output.matchAll(UNBUILDABLE)].map(([, path]) => path);
    const left = given.filter((path) => !excluded.includes(join(executor.root, folder.path, path)));
    if (left.length === 0 || left.length === given.length) return result;
    given = left;
  }
}

/** Of the jobs that were running when the file was written, those with unknown commands are the likeliest. */
function suspectsOf(file: string, done: ReadonlyMap<Job, Done>): Job[] {
  const time = isRegularFile(file) ? lstatSync(file).ctimeMs : Number.NaN;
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
  const provisions = await provideTools(jobs, executor, context);

  const attempt = async (job: Job): Promise<Outcome> => {
    const provision = provisions.get(job);
    if (provision && 'failure' in provision) return provision.failure;
    const own = provision ? executor.using(provision.tools) : executor;
    return verdictOn(job, await runBuildable(job, own), { ...run, executor: own });
  };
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
      const command = { group: job.check.group, command: commandOf(job), cwd: cwdOf(job.check) };
      return [job, { ...command, violations: all, skipped }];
    }),
  );
}
