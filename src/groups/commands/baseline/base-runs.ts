import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Git } from '../../../change/git.js';
import { workTree } from '../../../change/work-tree.js';
import { Folder } from '../../../project/folder.js';
import { messageOf } from '../../../support/errors.js';
import { memoize } from '../../../support/once.js';
import type { Executor, Tools } from '../exec/executor.js';
import { pythonPath } from '../exec/relocated.js';
import { nameOf, runJob, Site, type Unprepared } from '../exec/site.js';
import { isUnexplained, type Reading } from '../output/reading.js';
import { missingProgram } from '../output/run-failures.js';
import type { Job } from '../plan/job.js';
import { provideTools } from '../provide/index.js';
import type { CommandsContext } from '../settings.js';
import type { Copies, Copy } from './copies.js';
import { observe } from './observe.js';
import { jobOnBase, probeOf } from './operands.js';
import { effectsOf } from './steps.js';
import { alteredFor } from './versions.js';

/** How npm, pnpm, Yarn, make, just and Task say that there is no such task. */
const NO_SUCH_TASK =
  /[Mm]issing script|ERR_PNPM_NO_SCRIPT|No rule to make target|does not contain recipe|Task "[^"]+" does not exist|[Nn]o (?:makefile|justfile) found/;
/** Run in a copy, it would tie the person's own environment to that copy. */
const INSTALLS_THE_PROJECT = /pip3? install(?: \S+)* (?:-e|--editable|["']?\.)/;

/** Why there is no telling what the base has. It completes "It was not compared with the base: …". */
export interface Unknown {
  readonly why: string;
}

/** The base, made ready for one job. */
export interface Base {
  readonly executor: Executor;
  readonly unprepared?: Unprepared;
  /** Runs the job, or a part of it. `undefined`: the base has none of its files. */
  run(head: Reading): Promise<Reading | Unknown | undefined>;
}

/** The job with its folders taken from another tree, so that it gets that tree's versions. */
async function placedIn(root: string, job: Job): Promise<Job> {
  const top = await Folder.root(workTree(new Git(root)));
  const placed = async <T extends { folder: Folder }>(one: T): Promise<T> => ({
    ...one,
    folder: (await top.resolve(one.folder.path)) ?? top,
  });
  const { effects, preparations = [] } = job.check;
  const [uses, installs] = await Promise.all([
    Promise.all(effects.uses.map(placed)),
    Promise.all(effects.installs.map(placed)),
  ]);
  const check = {
    ...(await placed(job.check)),
    effects: { ...effects, uses, installs },
    preparations: await Promise.all(preparations.map(placed)),
  };
  return { ...job, check };
}

function importingFrom({ root, env }: Executor, job: Job): Job {
  return {
    ...job,
    check: { ...job.check, env: { ...pythonPath(root, [job], env), ...job.check.env } },
  };
}

/** Runs the commands of one run on the base. */
export class BaseRuns {
  private readonly ownTools = new Map<Job, Tools | undefined>();
  private readonly siteOf = memoize(
    ({ executor }: Copy) =>
      new Site(
        executor,
        (message) => this.context.progress(`${message}, on the base`),
        (job) => (this.ownTools.has(job) ? this.ownTools.get(job) : this.toolsOf(job)),
      ),
  );
  /** Two installs into one folder would spoil each other. */
  private installing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly copies: Copies,
    private readonly context: CommandsContext,
    private readonly toolsOf: (job: Job) => Tools | undefined,
  ) {}

  async for(job: Job): Promise<Base | Unknown> {
    const { change, config } = this.context;
    const effects = await effectsOf(job);
    const altered = await alteredFor(job.check, effects, change, config.stacks.install);
    if (altered === 'pins' || (altered && !config.stacks.install))
      return { why: 'the change alters the versions that it runs with' };
    const installs = [effects, ...(job.check.preparations ?? []).map((one) => one.effects)].flatMap(
      (one) => one.installs,
    );
    if (installs.some(({ words }) => INSTALLS_THE_PROJECT.test(words.join(' '))))
      return { why: 'it installs the project' };
    const isBare = altered !== undefined || installs.length > 0;
    const copy = await this.copies.get(isBare ? 'bare base' : 'base').catch(messageOf);
    if (typeof copy === 'string') return { why: `the base could not be checked out (${copy})` };
    if (!copy) return { why: 'the two have no commit in common' };
    if (!existsSync(join(copy.executor.root, job.check.folder.path)))
      return { why: 'its folder is new' };
    if (isBare && !(await this.provide(job, copy)))
      return { why: "the base's own dependencies could not be installed" };
    const site = this.siteOf(copy);
    const executor = site.executorFor(job);
    const unprepared = await site.prepare(job);
    return { executor, unprepared, run: (head) => this.run(head, executor, copy) };
  }

  private provide(job: Job, { executor }: Copy): Promise<boolean> {
    const done = this.installing.then(async () => {
      const placed = await placedIn(executor.root, job);
      const provision = (await provideTools([placed], executor, this.context)).get(placed);
      if (provision && 'failure' in provision) return false;
      this.ownTools.set(job, provision?.tools);
      return true;
    });
    this.installing = done.catch(() => undefined);
    return done;
  }

  private async run(head: Reading, executor: Executor, copy: Copy): ReturnType<Base['run']> {
    const { change, progress } = this.context;
    const job =
      jobOnBase(head.job, change, executor.root) ??
      (isUnexplained(head) ? await probeOf(head.job, change) : undefined);
    if (!job) return undefined;
    progress(`Running ${nameOf(job)} on the base, to see what is new`);
    const attempt = async (): Promise<Reading> =>
      observe(job, await runJob(importingFrom(executor, job), executor), executor, change);
    let base = await attempt();
    if (!base.result.cut && isUnexplained(base) && (await copy.addBuilt())) base = await attempt();
    if (base.result.cut) return { why: 'it did not finish there' };
    const isAbsent = ({ result }: Reading): boolean =>
      NO_SUCH_TASK.test(result.output) || missingProgram(result) !== undefined;
    return isUnexplained(base) && isAbsent(base) && !isAbsent(head)
      ? { why: 'the base does not have the command' }
      : base;
  }
}
