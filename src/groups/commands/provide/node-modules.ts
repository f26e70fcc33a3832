import type { Folder } from '../../../project/folder.js';
import { type NodeProject, nodeProject, packageJson } from '../../../project/package-managers.js';
import { dig } from '../../../support/formats.js';
import { withPaths } from '../exec/environment.js';
import type { Tools } from '../exec/executor.js';
import { fill } from './in-tree.js';
import type { Installer } from './installer.js';

async function hasDependencies(folder: Folder): Promise<boolean> {
  const manifest = await packageJson(folder);
  const lists = ['dependencies', 'devDependencies', 'workspaces'].map((key) => dig(manifest, key));
  return (
    folder.has('pnpm-workspace.yaml') || lists.some((list) => Object.keys(list ?? {}).length > 0)
  );
}

/** The projects whose packages a command in this folder can reach. */
export async function projectsAbove(start: Folder): Promise<NodeProject[]> {
  const projects: NodeProject[] = [];
  for (const folder of start.lineage) {
    if (!(await hasDependencies(folder))) continue;
    const project = await nodeProject(folder);
    projects.push(project);
    if (project.locked) break;
  }
  return projects;
}

/** Installs a project's packages if it has none. */
export function installPackages(
  { folder, manager, locked }: NodeProject,
  provideManager: () => Promise<Tools>,
  installer: Installer,
): Promise<void> {
  const install = async (): Promise<void> => {
    const tools = await provideManager();
    const what = `the packages of ${folder.pathOf('package.json')}`;
    const env = withPaths({ ...installer.env, ...tools.env }, tools.paths);
    const command = locked ? manager.install : manager.installUnlocked;
    await installer.showing(what, () =>
      installer.must(what, command, installer.pathOf(folder), env),
    );
  };
  return fill(
    installer.pathOf(folder, 'node_modules'),
    installer,
    install,
    installer.pathOf(folder, '.pnp.cjs'),
  );
}
