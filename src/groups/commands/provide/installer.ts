import { mkdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Folder } from '../../../project/folder.js';
import { commandLine } from '../../../support/shell.js';
import { withLocalPrograms } from '../exec/environment.js';
import type { Executor, Result } from '../exec/executor.js';
import { findProgram, invocationOf } from '../exec/invocation.js';
import { runProcess } from '../exec/process.js';
import type { InstallFault } from '../output/run-failures.js';
import {
  cached,
  cacheFolder,
  digest,
  type Entry,
  ifPossible,
  replaceFile,
  textOf,
} from './cache.js';

/** A low limit for linters must not stop a compiler. */
const LEAST_SECONDS = 600;
/** Version managers put these on the PATH. What one starts can change while it stays the same. */
const SHIM = /[\\/]shims[\\/]/;

export class InstallError extends Error {
  constructor(readonly fault: InstallFault) {
    super(`${fault.command} failed`);
  }
}

/** Runs the ecosystems' clients for one run of pr-ship, and does nothing twice. */
export class Installer {
  readonly root: string;
  readonly env: NodeJS.ProcessEnv;
  readonly cache: string;
  private readonly seconds: number;
  private readonly done = new Map<string, Promise<unknown>>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    { root, env, seconds }: Executor,
    private readonly progress: (message: string) => void,
  ) {
    this.root = root;
    this.env = env;
    this.cache = cacheFolder(env);
    this.seconds = Math.max(seconds, LEAST_SECONDS);
  }

  once<T>(key: unknown, work: () => Promise<T>): Promise<T> {
    const id = JSON.stringify(key);
    if (!this.done.has(id)) this.done.set(id, work());
    return this.done.get(id) as Promise<T>;
  }

  /** Does the work after all that was given here before. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  pathOf(folder: Folder, ...names: string[]): string {
    return join(this.root, folder.path, ...names);
  }

  onPath(program: string): string | undefined {
    return findProgram(program, this.root, this.env);
  }

  /** A program that the project has installed for itself, as in `.venv` or `node_modules`. */
  inProject(program: string, folder: Folder): string | undefined {
    return findProgram(program, this.root, withLocalPrograms({}, this.root, folder));
  }

  async run(words: readonly string[], cwd: string, more: NodeJS.ProcessEnv = {}): Promise<Result> {
    const [program = '', ...args] = words;
    const env = { ...this.env, ...more };
    const file = dirname(program) === '.' ? findProgram(program, cwd, env) : program;
    if (!file) return { output: '', missing: program };
    const signal = AbortSignal.timeout(this.seconds * 1000);
    const exit = await runProcess(invocationOf(file, args), { cwd, env, signal });
    return exit.code !== 0 && signal.aborted ? { ...exit, cut: 'timeout' } : exit;
  }

  /** As `run`, but a failure is thrown. `what` is the thing that is being installed. */
  async must(what: string, ...command: Parameters<Installer['run']>): Promise<void> {
    const result = await this.run(...command);
    if (result.code === 0) return;
    const [program = '', ...args] = command[0];
    const words = [program.replace(/^.*[\\/]/, ''), ...args].map((word) =>
      word.replace(this.root, '.').replace(this.cache, '…'),
    );
    throw new InstallError({ what, command: commandLine(words), result });
  }

  async showing<T>(what: string, work: () => Promise<T>): Promise<T> {
    const from = Date.now();
    this.progress(`Installing ${what}`);
    const result = await work();
    this.progress(`Installed ${what} in ${((Date.now() - from) / 1000).toFixed(1)} s`);
    return result;
  }

  entry(entry: Entry): Promise<string> {
    return this.once([entry.name, entry.key], () => cached(this.cache, entry));
  }

  /** The version that a program gives. It is asked once for as long as its file stays the same. */
  versionOf(file: string, cwd: string, wanted?: unknown): Promise<string | undefined> {
    const real = realpathSync(file);
    const { size, ctimeMs } = statSync(real);
    // Corepack and pnpm start the version that the project names.
    const note = join(this.cache, 'versions', digest([real, size, ctimeMs, cwd, wanted]));
    return this.once(note, async () => {
      const known = SHIM.test(file) ? undefined : textOf(note);
      if (known) return known;
      const { code, output } = await this.run([file, '--version'], cwd);
      const version = code === 0 ? /\d+(?:\.\d+)+/.exec(output)?.[0] : undefined;
      ifPossible(() => {
        mkdirSync(dirname(note), { recursive: true });
        if (version) replaceFile(note, version);
      });
      return version;
    });
  }

  /** Whether a program that is already there works, as far as can be told without starting it. */
  async works(file: string, cwd: string): Promise<boolean> {
    return !SHIM.test(file) || (await this.run([file, '--version'], cwd)).code !== 127;
  }
}
