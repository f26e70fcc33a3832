import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NODE, run } from '../../../__tests__/support/cli.js';
import {
  type Annotation,
  annotationsIn,
  parseCommands,
  parseOutputs,
} from '../../../__tests__/support/runner/protocol.js';
import type { Job } from '../../../__tests__/support/runner.js';

export interface StepResult {
  readonly code: number | null;
  readonly outputs: Record<string, string>;
  readonly annotations: Annotation[];
  readonly log: string;
  readonly summary: string;
  readonly report: string;
  readonly sarif: string;
}

function contentOf(path: string | undefined): string {
  return path && existsSync(path) ? readFileSync(path, 'utf8') : '';
}

/** As `Job.start`, but with any build, and in the workspace that the job's variables name. */
export async function runStep(dist: string, { env }: Job): Promise<StepResult> {
  const emptyFile = (name: string): string => {
    const path = join(dirname(env.GITHUB_EVENT_PATH ?? ''), name);
    writeFileSync(path, '');
    return path;
  };
  const files = { GITHUB_OUTPUT: emptyFile('output'), GITHUB_STEP_SUMMARY: emptyFile('summary') };
  const { code, stdout, stderr } = await run(NODE, [join(dist, 'action/index.js')], {
    cwd: env.GITHUB_WORKSPACE,
    env: { ...env, ...files },
  });
  const outputs = parseOutputs(contentOf(files.GITHUB_OUTPUT));
  return {
    code,
    outputs,
    annotations: annotationsIn([stdout, stderr].flatMap(parseCommands)),
    log: stdout + stderr,
    summary: contentOf(files.GITHUB_STEP_SUMMARY),
    report: contentOf(outputs.report) || `No report:\n${stdout}${stderr}`,
    sarif: contentOf(outputs.sarif),
  };
}
