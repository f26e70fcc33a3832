import { join } from 'node:path';
import type { Folder } from '../../../project/folder.js';
import type { Check } from '../plan/job.js';
import { withLocalPrograms, withPaths } from './environment.js';
import { batches, findProgram, invocationOf } from './invocation.js';
import { type Exit, runProcess } from './process.js';

export interface Result extends Exit {
  /** Present if the command did not get to give a verdict. */
  readonly cut?: 'timeout' | 'cancelled';
  /** The command's own program, if that is not installed. */
  readonly missing?: string;
}

/** Programs that were installed outside the work tree. */
export interface Tools {
  /** Folders that come first on the PATH, before the project's own. */
  readonly paths: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

const NO_TOOLS: Tools = { paths: [], env: {} };

/** Starts the commands of one run, all with the same environment and time limit. */
export class Executor {
  constructor(
    readonly root: string,
    readonly env: NodeJS.ProcessEnv,
    readonly seconds: number,
    private readonly tools = NO_TOOLS,
    private readonly cancelled = new AbortController(),
  ) {}

  using(tools: Tools): Executor {
    return new Executor(this.root, this.env, this.seconds, tools, this.cancelled);
  }

  /** For another copy of the repository. It is cancelled together with this one. */
  at(root: string, env: NodeJS.ProcessEnv): Executor {
    return new Executor(root, { ...this.env, ...env }, this.seconds, this.tools, this.cancelled);
  }

  /** Ends what is running. Later commands do not start. */
  cancel(): void {
    this.cancelled.abort();
  }

  async run(
    command: Check['command'],
    folder: Folder,
    operands: readonly string[] = [],
    more: NodeJS.ProcessEnv = {},
    input?: string,
  ): Promise<Result> {
    const cwd = join(this.root, folder.path);
    const local = withLocalPrograms({ ...this.env, ...this.tools.env }, this.root, folder);
    const env = { ...withPaths(local, this.tools.paths), ...more };
    const timeout = AbortSignal.timeout(this.seconds * 1000);
    const launch = { cwd, env, input, signal: AbortSignal.any([timeout, this.cancelled.signal]) };
    const exits: Exit[] = [];
    if (typeof command === 'string') {
      exits.push(await runProcess({ file: command, args: [], shell: true }, launch));
    } else {
      const [program = '', ...args] = command;
      const file = findProgram(program, cwd, env);
      if (!file) return { output: '', missing: program };
      for (const batch of batches(operands))
        exits.push(await runProcess(invocationOf(file, [...args, ...batch]), launch));
    }
    const failure = exits.find(({ code }) => code !== 0);
    const output = exits.map((exit) => exit.output).join('\n');
    if (!failure) return { code: 0, output, stdout: exits[0]?.stdout };
    if (timeout.aborted) return { output, cut: 'timeout' };
    const wasEnded = failure.code === undefined || process.platform === 'win32';
    return wasEnded && this.cancelled.signal.aborted
      ? { output, cut: 'cancelled' }
      : { code: failure.code, output };
  }
}
