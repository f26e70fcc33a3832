// Git lists the refs of a push once, on its hook's standard input. pre-commit reads that list and
// passes on only the first ref; an earlier command of the hook may leave none. The others are then
// named nowhere but on the command line of the `git push` that started it all.

import { existsSync, readFileSync } from 'node:fs';
import { runProgram } from '../../support/program.js';

/** Between git and a hook lie pre-commit, and at most a few shells and launchers. */
const MOST_ANCESTORS = 6;

interface Process {
  readonly parent: number;
  /** Present for git alone. */
  readonly args?: readonly string[];
}

function fromProc(pid: number): Process {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  const [, name, parent] = /^\d+ \((.*)\) \S (\d+)/s.exec(stat) ?? [];
  const args = name === 'git' ? readFileSync(`/proc/${pid}/cmdline`, 'utf8') : undefined;
  return { parent: Number(parent), args: args?.split('\0').slice(1, -1) };
}

async function fromPs(pid: number): Promise<Process> {
  const { stdout } = await runProgram('ps', ['-ww', '-o', 'ppid=', '-o', 'args=', '-p', `${pid}`]);
  const [parent, program = '', ...args] = stdout.trim().split(/\s+/);
  return { parent: Number(parent), args: /(?:^|\/)git$/.test(program) ? args : undefined };
}

/** What follows `push` in the git command that this process runs under, where the system tells. */
export async function pushArguments(): Promise<readonly string[] | undefined> {
  const read = existsSync('/proc/self/stat') ? fromProc : fromPs;
  try {
    for (let pid = process.ppid, step = 0; pid > 1 && step < MOST_ANCESTORS; step++) {
      const { parent, args } = await read(pid);
      if (args) return args.includes('push') ? args.slice(args.indexOf('push') + 1) : undefined;
      pid = parent;
    }
  } catch {
    // The caller says what it could not check.
  }
  return undefined;
}
