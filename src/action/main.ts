import { makeTempFolder } from './job.js';
import { start } from './start.js';

/** Runs the action and gives its exit code. */
export async function main(env: NodeJS.ProcessEnv): Promise<number> {
  const temp = makeTempFolder(env);
  const started = start(env, temp);
  // Loading the rest takes as long as a fetch, so git goes first. `execute` reports a failed start.
  await started.catch(() => undefined);
  const { execute } = await import('./execute.js');
  return execute(started, temp);
}
