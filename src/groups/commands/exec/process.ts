import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { machineProgram } from '../../../support/search-path.js';
import { BoundedText } from './bounded-text.js';
import { ifInterrupted } from './interrupts.js';
import type { Invocation } from './invocation.js';

interface Launch {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  /** Ends the process and all that it started. */
  readonly signal: AbortSignal;
  readonly input?: string;
}

export interface Exit {
  /** Absent if the process was ended by a signal, or never started. */
  readonly code?: number;
  /** stdout, then stderr, without colours or carriage returns. */
  readonly output: string;
  /** stdout alone, as it was written. */
  readonly stdout?: string;
}

/** How long a process that outlives the command may keep its pipes open. */
const LINGER_MS = 1000;
const IS_WINDOWS = process.platform === 'win32';

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function outputOf(name: string, args: readonly string[]): string {
  const program = machineProgram(name);
  if (!program) return '';
  const options = { env: program.env, encoding: 'utf8', windowsHide: true } as const;
  return spawnSync(program.file, args, options).stdout ?? '';
}

/** Without `ComSpec`, Node starts a bare `cmd.exe`, which Windows looks for in the checkout first. */
function systemShell(): string | true {
  if (!IS_WINDOWS) return true;
  return (
    process.env.ComSpec || join(process.env.SystemRoot || 'C:\\Windows', 'System32', 'cmd.exe')
  );
}

/** Task runners put their children into process groups of their own, so the group is not enough. */
function descendantsOf(pid: number): number[] {
  const pairs = outputOf('ps', ['-A', '-o', 'pid=', '-o', 'ppid='])
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set([pid]);
  for (const parent of family) {
    for (const [child, itsParent] of pairs) if (child && itsParent === parent) family.add(child);
  }
  return [...family];
}

function endTree({ pid, exitCode, signalCode }: ChildProcess): void {
  if (pid === undefined) return;
  const isAlive = exitCode === null && signalCode === null;
  if (!IS_WINDOWS) [...(isAlive ? descendantsOf(pid) : []), -pid].forEach(kill);
  else if (isAlive) outputOf('taskkill', ['/pid', String(pid), '/t', '/f']);
}

/** Runs a command to its end. Nothing that it prints is passed on, and it can ask no questions. */
export function runProcess(
  { file, args, shell }: Invocation,
  { cwd, env, signal, input }: Launch,
): Promise<Exit> {
  if (signal.aborted) return Promise.resolve({ output: '' });
  const child = spawn(file, args, {
    cwd,
    env,
    shell: shell && systemShell(),
    detached: !IS_WINDOWS,
    windowsHide: true,
    // Some tools read a pipe in place of their files, even an empty one.
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
  });
  // When it exits before reading its input, its exit code tells why.
  child.stdin?.on('error', () => undefined).end(input);
  const stop = (): void => endTree(child);
  // Children lead their own process groups, so a Ctrl-C or a cancelled job does not reach them.
  const untrack = ifInterrupted(stop);
  signal.addEventListener('abort', stop);
  // The streams are kept apart, since a line of one may arrive in the middle of a line of the other.
  const [stdout, stderr] = [new BoundedText(), new BoundedText()];
  child.stdout?.setEncoding('utf8').on('data', (text: string) => stdout.add(text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => stderr.add(text));
  child.on('error', (error) => stderr.add(error.message));
  let linger: NodeJS.Timeout | undefined;
  child.on('exit', () => {
    linger = setTimeout(() => {
      child.stdout?.destroy();
      child.stderr?.destroy();
    }, LINGER_MS);
  });
  return new Promise((resolve) => {
    child.on('close', (code) => {
      clearTimeout(linger);
      stop();
      untrack();
      signal.removeEventListener('abort', stop);
      const text = [stdout.text(), stderr.text()].filter(Boolean).join('\n');
      resolve({
        code: code ?? undefined,
        stdout: stdout.text(),
        output: stripVTControlCharacters(text).replace(/\r\n?/g, '\n'),
      });
    });
  });
}
