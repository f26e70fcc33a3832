import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type NodeProject, nodeProject } from '../../../project/package-managers.js';
import { commandLine } from '../../../support/shell.js';
import { providerOf } from '../ecosystems/index.js';
import { dependenciesInReach, node } from '../ecosystems/javascript.js';
import { failedInstall, type Outcome } from '../output/run-failures.js';
import type { Check, Job } from '../plan/job.js';
import type { CommandsContext } from '../settings.js';
import type { Executor, Result } from './executor.js';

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

/** Installs what the jobs lack. Gives the outcome of each job that cannot run for want of it. */
export async function install(
  jobs: readonly Job[],
  executor: Executor,
  { progress, redactor }: CommandsContext,
): Promise<Map<Job, Outcome>> {
  const results = new Map<string, Result>();
  const blocked = new Map<Job, Outcome>();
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
      if (result.code !== 0) blocked.set(job, await failedInstall(job, project, result, redactor));
    }
  }
  return blocked;
}
