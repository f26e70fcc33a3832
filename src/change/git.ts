import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { resolve as resolvePath } from 'node:path';
import { buffer, text as readText } from 'node:stream/consumers';
import { messageOf, UserError } from '../support/errors.js';
import { type Finished, runProgram } from '../support/program.js';
import { machineProgram } from '../support/search-path.js';

interface GitOptions {
  /** Standard input is closed only after this, so a command that reads it must be given one. */
  readonly input?: string;
  /** Milliseconds after which git is stopped. */
  readonly timeout?: number;
}

const MOST_STDERR = 4000;

/** Keeps the user's environment from changing what git prints or which objects it reads. */
const PLAIN_ENV: NodeJS.ProcessEnv = {
  LC_ALL: 'C',
  GIT_DIFF_OPTS: undefined,
  GIT_NO_REPLACE_OBJECTS: '1',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_TERMINAL_PROMPT: '0',
};

/** Runs git in one repository, without a shell. Put `--end-of-options` or `--` before untrusted text. */
export class Git {
  private readonly env: NodeJS.ProcessEnv;

  constructor(
    readonly directory: string,
    env: NodeJS.ProcessEnv = {},
  ) {
    this.env = { ...process.env, ...PLAIN_ENV, ...env };
  }

  /** The same repository, with more in git's environment. */
  with(env: NodeJS.ProcessEnv): Git {
    return new Git(this.directory, { ...this.env, ...env });
  }

  /** Starts git, for a caller that talks to it over time. */
  start(args: readonly string[], timeout?: number): ChildProcessWithoutNullStreams {
    const { file, env } = gitProgram(this.env);
    const child = spawn(file, args, { cwd: this.directory, env, timeout });
    // When git exits before reading its input, its exit code tells why.
    child.stdin.on('error', () => undefined);
    return child;
  }

  /** Runs to the end, whatever the exit code. */
  async attempt(args: readonly string[], { input, timeout }: GitOptions = {}): Promise<Finished> {
    if (input === undefined && timeout === undefined) {
      return runProgram('git', args, { cwd: this.directory, env: this.env }).catch((cause) => {
        throw notStarted(cause);
      });
    }
    // @actions/exec has no time limit, and crashes if the program exits before it has read its input.
    const child = this.start(args, timeout);
    child.stdin.end(input);
    const [stdout, ended] = await Promise.all([readText(child.stdout), ending(child)]);
    return { ...ended, stdout };
  }

  /** The output without its final newline. Throws a `UserError` if git fails. */
  async text(args: readonly string[], options: GitOptions = {}): Promise<string> {
    const { code, stdout, stderr } = await this.attempt(args, options);
    if (code !== 0) throw gitFailure(args, stderr);
    return stdout.replace(/\n$/, '');
  }

  /** As `text`, but `undefined` if git fails: for questions whose answer may be "there is none". */
  async maybe(args: readonly string[]): Promise<string | undefined> {
    const { code, stdout } = await this.attempt(args);
    return code === 0 ? stdout.replace(/\n$/, '') : undefined;
  }

  /** Where git keeps each of its own files, such as `index`, as an absolute path. */
  async paths(...names: string[]): Promise<string[]> {
    const answer = await this.text(['rev-parse', ...names.flatMap((name) => ['--git-path', name])]);
    return answer.split('\n').map((path) => resolvePath(this.directory, path));
  }

  /**
   * The fields of output in the `-z` form. It is streamed, because @actions/exec takes quadratic
   * time over output with no line break.
   */
  async fields(args: readonly string[]): Promise<string[]> {
    return (await buffer(this.stream(args))).toString().split('\0').slice(0, -1);
  }

  /** The output as it comes. Throws at the end if git fails, so a cut diff never looks whole. */
  async *stream(args: readonly string[], input?: string): AsyncGenerator<Buffer> {
    const child = this.start(args);
    const ended = ending(child);
    // A reader that stops early never awaits the ending.
    ended.catch(() => undefined);
    child.stdin.end(input);
    try {
      yield* child.stdout;
      const { code, stderr } = await ended;
      if (code !== 0) throw gitFailure(args, stderr);
    } finally {
      child.kill();
    }
  }
}

/** The machine's git, and the environment to start it with. */
export function gitProgram(env = process.env): { file: string; env: NodeJS.ProcessEnv } {
  const program = machineProgram('git', env);
  if (!program) throw notStarted('git is not on the PATH');
  return program;
}

function notStarted(cause: unknown): UserError {
  const fix = 'Install git 2.31 or newer and put it on the PATH.';
  return new UserError(`git could not be started: ${messageOf(cause)}`, fix, { cause });
}

/** How a git process ends. */
export function ending(child: ChildProcessWithoutNullStreams): Promise<Omit<Finished, 'stdout'>> {
  return new Promise((resolve, reject) => {
    let stderr = '';
    child.stderr.on('data', (chunk: Buffer) => {
      stderr = (stderr + chunk.toString()).slice(-MOST_STDERR);
    });
    child.on('error', (cause) => reject(notStarted(cause)));
    child.on('close', (code, signal) => {
      resolve({
        code: code ?? 1,
        stderr: signal ? `${stderr}git was stopped (${signal})` : stderr,
      });
    });
  });
}

export function gitFailure(args: readonly string[], stderr: string): UserError {
  const command = args.find((arg, index) => !arg.startsWith('-') && args[index - 1] !== '-c');
  return new UserError(
    `git ${command} failed: ${stderr
      .slice(-MOST_STDERR)
      .trim()
      .replace(/\s*\n\s*/g, ' ')}`,
    'Mend what git reports, then run pr-ship again.',
  );
}
