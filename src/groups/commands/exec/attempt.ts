import { levelOf } from '../../../core/grade.js';
import { memoize, once } from '../../../support/once.js';
import { BaseRuns } from '../baseline/base-runs.js';
import type { Copies, Copy } from '../baseline/copies.js';
import { lacksHistory, missingRevision } from '../baseline/history.js';
import { observe } from '../baseline/observe.js';
import { isUnexplained, type Reading } from '../output/reading.js';
import * as failures from '../output/run-failures.js';
import { failedPreparation } from '../output/setup-faults.js';
import { type RunContext, verdictOn } from '../output/verdict.js';
import { isDeclared, type Job } from '../plan/job.js';
import type { CommandsContext } from '../settings.js';
import type { Result, Tools } from './executor.js';
import { type Unconverted, verdictAsCommitted } from './line-endings.js';
import { runAsPlain } from './plain-run.js';
import { nameOf, Site, type Unprepared } from './site.js';

/** How tools fail when their config ignores every file that they were given, or the whole build. */
const NOTHING_TO_CHECK =
  /^\s*(?:error: )?(?:No (?:target )?files found|.*build constraints exclude all Go files|Task '\w+' not found in root)/m;
const LEFT_OUT: failures.Outcome = {
  violations: [],
  skipped: 'Its settings leave out the changed files.',
};
const CANCELLED: failures.Outcome = {
  violations: [],
  skipped: 'Another command failed, and stacks.fail-fast is on.',
};

/** A run that checked nothing, because its tool is not there or had nothing to read. */
function withoutVerdict({
  job,
  result,
  failed,
  problems,
}: Reading): Promise<failures.Outcome> | failures.Outcome | undefined {
  const unrun = failures.unrunTool(job, result);
  if (unrun) return failures.missingTool(job, unrun);
  if (problems.length > 0) return undefined;
  const missing = failed ? failures.missingProgram(result) : undefined;
  if (missing) return failures.missingTool(job, missing);
  const isIdle = !isDeclared(job.check) && NOTHING_TO_CHECK.test(result.output.slice(-2000));
  return isIdle ? LEFT_OUT : undefined;
}

interface Setting extends Omit<RunContext, 'executor' | 'base'> {
  readonly site: Site;
  readonly copies: Copies;
  /** No tracked file differs from the commit that is checked out. */
  readonly isClean: boolean;
  /** The site has the commit's own line endings, whatever git's settings say. */
  readonly asCommitted?: true;
  toolsOf(job: Job): Tools | undefined;
}

/** Takes the jobs of one run from their preparation to their verdict. */
export class Attempts {
  private readonly bases: BaseRuns;
  private readonly siteOf = memoize(
    ({ executor }: Copy) => new Site(executor, this.context.progress, this.setting.toolsOf),
  );
  /** A copy is of the commit, so it cannot stand in for a tree with uncommitted edits. */
  private readonly unconverted = once(async (): Promise<Unconverted | undefined> => {
    const copies = this.setting.copies.unconverted();
    const copy = this.setting.isClean && (await copies.get('checkout').catch(() => undefined));
    if (!copy) return undefined;
    await copy.addBuilt();
    const site = this.siteOf(copy);
    const attempts = new Attempts(
      { ...this.setting, copies, site, asCommitted: true },
      this.context,
    );
    return { site, progress: this.context.progress, outcomeOf: (job) => attempts.outcomeOf(job) };
  });

  constructor(
    private readonly setting: Setting,
    private readonly context: CommandsContext,
  ) {
    this.bases = new BaseRuns(setting.copies, context, setting.toolsOf);
  }

  async outcomeOf(planned: Job, site = this.setting.site): Promise<failures.Outcome> {
    const { git, redactor, change } = this.setting;
    const executor = site.executorFor(planned);
    const unprepared = await site.prepare(planned);
    // The config's own preparations are no guess: without them the check would mean nothing.
    const isStuck = unprepared && !unprepared.preparation.source;
    const ran = isStuck ? { job: planned, ...unprepared } : await runAsPlain(planned, executor);
    if (!ran) return LEFT_OUT;
    const { job, result } = ran;
    if (result.cut === 'cancelled') return CANCELLED;
    if (result.cut && !isStuck) return failures.timedOut(job, result, executor.seconds, redactor);

    const isPrepared = !unprepared || result.code === 0;
    for (const one of isPrepared ? [result] : [unprepared.result, result]) {
      const revision = await missingRevision(job, one, git);
      if (revision) return this.withHistory(planned, site, revision, one);
    }
    const base = this.mayBeExcused(job) ? once(() => this.bases.for(planned)) : undefined;
    const run = { ...this.setting, executor, base };
    if (isStuck) return this.unprepared(planned, unprepared, run);
    const reading = await observe(job, result, executor, change);
    if (!isPrepared) return this.unprepared(planned, unprepared, run, reading);
    const idle = withoutVerdict(reading);
    if (idle) return idle;
    if (this.setting.asCommitted) return verdictOn(reading, run);
    return verdictAsCommitted(planned, reading, run, this.unconverted);
  }

  /** The config's commands are strict, and a check that cannot block needs no excuse. */
  private mayBeExcused({ check }: Job): boolean {
    const level = levelOf(`${check.group}/command`, this.context.config);
    return check.basis !== 'configured' && !check.advisory && level === 'error';
  }

  /** A shallow checkout lacks the base branch. A copy of it can have one, and the checkout stays as it is. */
  private async withHistory(
    job: Job,
    site: Site,
    revision: string,
    result: Result,
  ): Promise<failures.Outcome> {
    const { copies, isClean, redactor } = this.setting;
    const mayHelp = isClean && site === this.setting.site;
    const copy = mayHelp ? await copies.get('checkout').catch(() => undefined) : undefined;
    if (copy) {
      await copy.addBuilt();
      this.context.progress(`Running ${nameOf(job)} again, in a copy that has ${revision}`);
      return this.outcomeOf(job, this.siteOf(copy));
    }
    const violation = lacksHistory(job, revision, result, redactor);
    return { violations: [violation], skipped: 'The checkout lacks history that it needs.' };
  }

  private async unprepared(
    job: Job,
    failure: Unprepared,
    run: RunContext,
    reading?: Reading,
  ): Promise<failures.Outcome> {
    const missing = failures.missingProgram(failure.result);
    if (missing) return failures.missingTool(job, missing);
    const base = await (run.base?.() ?? this.bases.for(job));
    const known = 'why' in base ? undefined : base;
    const isSame = known?.unprepared?.preparation === failure.preparation;
    const onBase = isSame ? 'failed' : known && !known.unprepared ? 'passed' : undefined;
    const outcome = failedPreparation(job, failure, onBase, run.redactor);
    if (onBase !== 'failed' || !reading || isUnexplained(reading)) return outcome;
    // The author should still learn of the problems that are theirs.
    const { violations } = await verdictOn(reading, run);
    return { ...outcome, violations: [...outcome.violations, ...violations] };
  }
}
