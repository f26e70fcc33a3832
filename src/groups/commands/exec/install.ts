import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type NodeProject, nodeProject } from '../../../project/package-managers.js';
import { providerOf } from '../ecosystems/index.js';
import { dependenciesInReach, node } from '../ecosystems/javascript.js';
import type { Check } from '../plan/job.js';

/** The Node projects that a check draws on, and whose locked dependencies are not there. */
export async function uninstalled(
  { folder, effects }: Check,
  root: string,
): Promise<NodeProject[]> {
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
