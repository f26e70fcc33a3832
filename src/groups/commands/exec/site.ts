import { join } from 'node:path';
import { commandOf, type Job, type Preparation } from '../plan/job.js';
import type { Executor, Result, Tools } from './executor.js';

const UNBUILDABLE = /build constraints exclude all Go files in ([^"\r\n]+)/g;

/** A preparation that did not succeed. */
export interface Unprepared {
  readonly preparation: Preparation;
  readonly result: Result;
}

/** One checked-out tree in which jobs run: the work tree, or a copy of another commit. */
export class Site {
  private readonly prepared = new Map<string, Promise<Result>>();
  /** Preparations write, so they take turns. */
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly executor: Executor,
    private readonly progress: (message: string) => void,
    /** What the jobs were provided with. */
    private readonly toolsOf: (job: Job) => Tools | undefined,
  ) {}

  get root(): string {
    return this.executor.root;
  }

  executorFor(job: Job): Executor {
    const tools = this.toolsOf(job);
    return tools ? this.executor.using(tools) : this.executor;
  }

  /**
   * Runs those of a job's preparations that have not run here yet, and gives the first that failed.
   * One from CI is only a guess at what the check needs, so the rest still follow it.
   */
  async prepare(job: Job): Promise<Unprepared | undefined> {
    let first: Unprepared | undefined;
    for (const preparation of job.check.preparations ?? []) {
      const { command, folder, env } = preparation;
      const key = JSON.stringify([command, folder.path, env ?? {}]);
      const running =
        this.prepared.get(key) ??
        this.last.then(() => {
          this.progress(`Preparing with ${command}${folder.path && ` in ${folder.path}`}`);
          return this.executorFor(job).run(command, folder, [], env);
        });
      if (!this.prepared.has(key)) this.last = running.catch(() => undefined);
      this.prepared.set(key, running);
      const result = await running;
      if (result.code === 0) continue;
      if (!preparation.source) return { preparation, result };
      first ??= { preparation, result };
    }
    return first;
  }
}

/**
 * Go's tools check nothing if one of their folders holds only files with a build tag, such as `e2e`.
 * So the job runs again without those folders, for as long as others are left.
 */
export async function runJob(
  { check: { command, folder, env }, operands }: Job,
  executor: Executor,
): Promise<Result> {
  for (let given = operands; ; ) {
    const result = await executor.run(command, folder, given, env);
    const excluded = [...result.output.matchAll(UNBUILDABLE)].map(([, path]) => path);
    const left = given.filter((path) => !excluded.includes(join(executor.root, folder.path, path)));
    if (left.length === 0 || left.length === given.length) return result;
    given = left;
  }
}

export function nameOf(job: Job): string {
  return `${commandOf(job, 3)}${job.check.folder.path && ` in ${job.check.folder.path}`}`;
}
