import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type NodeProject, nodeProject } from '../../../project/package-managers.js';
import { commandLine } from '../../../support/shell.js';
import { providerOf } from '../ecosystems/index.js';
import { dependenciesInReach, node } from '../ecosystems/javascript.js';
import type { Executor, Result, Tools } from '../exec/executor.js';
import { failedInstall, type Outcome } from '../output/run-failures.js';
import type { Check, Job } from '../plan/job.js';
import type { CommandsContext } from '../settings.js';

/** The Node projects that a check draws on, and whose locked dependencies are not there. */
async function uninstalled({ folder, effects }: Check, root: string): Promise<NodeProject[]> {
  if (![...effects.programs].some((program) => providerOf(program) === node)) return [];
  const projects = new Map<string, NodeProject>();
  for (const place of new Set([folder, ...effects.uses.map((use) => use.folder)])) {
    const project = await nodeProject(place);
    const isInstalled = ['node_modules', '.pnp.cjs'].some((name) =>
      existsSync(join(root, project.folder.path, name)),
    );
    const needed = await dependenciesInReach(place);
    if (project.locked && !isInstalled && needed.length > 0)
      projects.set(project.folder.path, project);
  }
  return [...projects.values()];
}

/** What a job and its preparations must run with, or why it cannot run. */
export type Provision = { readonly tools: Tools } | { readonly failure: Outcome };

/** Installs what the jobs lack. A job that is not in the result needs nothing. */
export async function provideTools(
  jobs: readonly Job[],
  executor: Executor,
  { config, progress, redactor }: CommandsContext,
): Promise<Map<Job, Provision>> {
  if (!config.stacks.install) return new Map();
  const results = new Map<string, Result>();
  const blocked = new Map<Job, Provision>();
  const needs = await Promise.all(
    jobs.map(async (job) => ({ job, projects: await uninstalled(job.check, executor.root) })),
  );
  for (const { job, projects } of needs) {
    for (const project of projects) {
      const { folder, manager } = project;
      if (!results.has(folder.path)) progress(`Installing with ${commandLine(manager.install)}`);
      const result = results.get(folder.path) ?? (await executor.run(manager.install, folder));
      // One finding with the output is enough.
      results.set(folder.path, { ...result, output: '' });
      if (result.code !== 0)
        blocked.set(job, { failure: await failedInstall(job, project, result, redactor) });
    }
  }
  return blocked;
}
