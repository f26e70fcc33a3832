import { getExecOutput } from '@actions/exec';
import { machineProgram } from './search-path.js';

export interface Finished {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a program of the PATH to its end, without a shell. Throws only if it cannot be started. */
export async function runProgram(
  name: string,
  args: readonly string[],
  { cwd, env = process.env }: { readonly cwd?: string; readonly env?: NodeJS.ProcessEnv } = {},
): Promise<Finished> {
  const program = machineProgram(name, env);
  if (!program) throw new Error(`${name} is not on the PATH`);
  // The toolkit's types know neither a variable that is unset nor the null code that a signal leaves.
  const options = {
    cwd,
    env: program.env as Record<string, string>,
    silent: true,
    ignoreReturnCode: true,
  };
  // It reads its first argument as a command line.
  const file = `"${program.file.replaceAll('"', '\\"')}"`;
  const { exitCode, stdout, stderr } = await getExecOutput(file, [...args], options);
  if (exitCode === null) return { code: 1, stdout, stderr: `${stderr}${name} was stopped` };
  return { code: exitCode, stdout, stderr };
}
