import { lstatSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { Git } from '../../../change/git.js';
import type { Violation } from '../../../core/finding.js';
import { levelOf } from '../../../core/grade.js';
import type { CheckRun } from '../../../core/group.js';
import { verdictOf } from '../../../core/report.js';
import { gradeAndWaive } from '../../../core/waivers.js';
import { explain } from '../../../support/errors.js';
import { once } from '../../../support/once.js';
import { Copies } from '../baseline/copies.js';
import { isRegularFile } from '../disk.js';
import { changedLines, headNumbering } from '../output/changed-lines.js';
import { modifiedFiles, type Outcome } from '../output/run-failures.js';
import { commandOf, cwdOf, type Job } from '../plan/job.js';
import { provideTools } from '../provide/index.js';
import type { CommandsContext } from '../settings.js';
import { Attempts } from './attempt.js';
import { childEnvironment, credentialsIn } from './environment.js';
import { Executor, type Tools } from './executor.js';
import { modifiedBetween, snapshot } from './modified.js';
import { prepareAll } from './prepare.js';
import { relocated } from './relocated.js';
import { sideBySide } from './schedule.js';
import { nameOf, Site } from './site.js';

/** File times are coarser than the clock. */
const SLACK_MS = 20;

interface Done extends Outcome {
  readonly from: number;
  readonly until: number;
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

/** Where a group is set to warn or a check is advisory, a missing or slow tool must not block either. */
function capped(
  job: Job,
  violations: readonly Violation[],
  { config }: CommandsContext,
): Violation[] {
  const level = levelOf(`${job.check.group}/command`, config);
  const mild = level === 'warning' || job.check.advisory ? 'warning' : undefined;
  const ceiling = level === 'notice' ? level : mild;
  return violations.map((violation) =>
    ceiling && violation.atMost !== 'notice' ? { ...violation, atMost: ceiling } : violation,
  );
}

export async function runJobs(
  jobs: readonly Job[],
  root: string,
  context: CommandsContext,
): Promise<Map<Job, CheckRun>> {
  const { config, redactor, progress, change, workspace } = context;
  for (const credential of credentialsIn(process.env)) redactor.remember(credential);
  const usual = childEnvironment(process.env);
  const env = workspace.usable && workspace.isCopy ? relocated(root, jobs, usual) : usual;
  // A linter can write to .git/config, so from here on git may run the repository's code too.
  const git = new Git(root, env);
  const executor = new Executor(realpathSync.native(root), env, config.stacks.timeout);
  const before = await snapshot(git);
  const provisions = await provideTools(jobs, executor, context);
  const failureOf = (job: Job): Outcome | undefined => {
    const provision = provisions.get(job);
    return provision && 'failure' in provision ? provision.failure : undefined;
  };
  const toolsOf = (job: Job): Tools | undefined => {
    const provision = provisions.get(job);
    return provision && 'tools' in provision ? provision.tools : undefined;
  };
  const site = new Site(executor, progress, toolsOf);
  const ready = jobs.filter((job) => !failureOf(job));
  const prepared = await prepareAll(ready, site, git, before);
  const copies = new Copies(git, executor, ready, context);
  const lines = { changed: once(() => changedLines(change)), atHead: headNumbering(git, change) };
  const attempts = new Attempts(
    { site, copies, toolsOf, isClean: before.size === 0, git, redactor, change, ...lines },
    context,
  );

  const attempt = async (job: Job): Promise<Outcome> => failureOf(job) ?? attempts.outcomeOf(job);
  const done = new Map<Job, Done>();
  await sideBySide(jobs, async (job) => {
    const from = Date.now();
    const name = nameOf(job);
    progress(`Running ${name}`);
    const outcome = await attempt(job).catch(
      (error: unknown): Outcome => ({ violations: [{ rule: 'run/failed', ...explain(error) }] }),
    );
    const violations = capped(job, outcome.violations, context);
    done.set(job, { ...outcome, violations, from, until: Date.now() });
    progress(`Finished ${name} after ${((Date.now() - from) / 1000).toFixed(1)} s`);
    const findings = gradeAndWaive(violations, context);
    if (config.stacks['fail-fast'] && verdictOf(findings) === 'fail') executor.cancel();
  }).finally(() => copies.remove());

  const modified = modifiedBetween(prepared.state, await snapshot(git)).map((path) => ({
    path,
    suspects: suspectsOf(join(root, path), done),
  }));
  return new Map(
    jobs.map((job) => {
      const { violations = [], skipped } = done.get(job) ?? {};
      const own = modified.filter(({ suspects }) => suspects[0] === job);
      const suspects = [...new Set(own.flatMap((file) => file.suspects))];
      const paths = own.map(({ path }) => path);
      const all = [
        ...(job === ready.find(({ check }) => check.preparations?.length)
          ? prepared.violations
          : []),
        ...(own.length > 0 ? [modifiedFiles(suspects, paths)] : []),
        ...violations,
      ];
      const command = { group: job.check.group, command: commandOf(job), cwd: cwdOf(job.check) };
      return [job, { ...command, violations: all, skipped }];
    }),
  );
}
