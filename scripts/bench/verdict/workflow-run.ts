import { cpSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFAULT_SETTINGS } from '../../../__tests__/stand-in/records.js';
import { StandIn } from '../../../__tests__/stand-in/stand-in.js';
import { Job } from '../../../__tests__/support/runner.js';
import type { Clone } from '../compare/clone.js';
import { runStep, type StepResult } from '../compare/step.js';

export interface WorkflowOptions {
  readonly dist: string;
  readonly title: string;
  readonly env: NodeJS.ProcessEnv;
  readonly inputs?: Record<string, string>;
}

export interface Checkout {
  readonly path: string;
  runAction(): Promise<StepResult>;
  /** Takes back what the action fetched, so that the next run starts from depth 1 again. */
  forgetFetches(): void;
}

/** Opens a pull request for the clone's branch on a stand-in, and checks out its test merge. */
export async function withCheckout<Result>(
  clone: Clone,
  { dist, title, env, inputs }: WorkflowOptions,
  use: (checkout: Checkout) => Promise<Result>,
): Promise<Result> {
  const { defaultBranch, repository } = clone;
  const { owner, name } = repository;
  const github = new StandIn(clone, { ...DEFAULT_SETTINGS, owner, name, defaultBranch });
  clone.lendObjects(github.origin.path);
  await github.start();
  const folders = [github.origin.path];
  try {
    const job = new Job(github, { pull: github.openPull({ title }), inputs, env });
    const { path } = job.workspace;
    const [git, pristine] = [join(path, '.git'), join(dirname(path), 'pristine.git')];
    folders.push(dirname(path));
    cpSync(git, pristine, { recursive: true, preserveTimestamps: true });
    return await use({
      path,
      runAction: () => runStep(dist, job),
      forgetFetches() {
        rmSync(git, { recursive: true });
        cpSync(pristine, git, { recursive: true, preserveTimestamps: true });
      },
    });
  } finally {
    github.close();
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  }
}
