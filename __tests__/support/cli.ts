import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The Node that runs the bundle. CI sets `PR_SHIP_TEST_NODE` to repeat the tests on Node 24. */
export const NODE = process.env.PR_SHIP_TEST_NODE ?? process.execPath;

export interface Finished {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string | Uint8Array;
}

/** Asynchronous, so that a stand-in in this process can answer the child. */
export function run(command: string, args: string[], options: RunOptions = {}): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const env = { ...process.env, ...options.env };
    const child = spawn(command, args, { cwd: options.cwd, env });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => {
        output[stream] += text;
      });
    }
    child.stdin.on('error', () => undefined).end(options.input);
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
  });
}

/** Runs the built CLI. */
export function cli(args: string[], options: RunOptions = {}): Promise<Finished> {
  return run(NODE, [`${PROJECT_ROOT}dist/cli/index.js`, ...args], options);
}
