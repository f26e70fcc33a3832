// A project's own Node packages. Node finds them only inside the work tree, so that is where they go.

import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Folder } from '../../../project/folder.js';
import { type NodeProject, nodeProject, packageJson } from '../../../project/package-managers.js';
import { dig } from '../../../support/formats.js';
import { wordList } from '../../../support/word-list.js';
import { withPaths } from '../exec/environment.js';
import type { Tools } from '../exec/executor.js';
import { digest, textOf } from './cache.js';
import type { Installer } from './installer.js';

/** What each package manager writes last. */
const FINISHED = wordList('.package-lock.json .modules.yaml .yarn-integrity .yarn-state.yml');
const POLL_MS = 200;
/** After this long, a claim's process id is taken to be another program's. */
const LONGEST_MS = 20 * 60 * 1000;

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

function isHeld(claim: string): boolean {
  try {
    const age = Date.now() - fs.statSync(claim).mtimeMs;
    // A claim that has just been made may not hold its id yet.
    return age < LONGEST_MS && process.kill(Number(textOf(claim)) || process.pid, 0);
  } catch {
    return false;
  }
}

function claims(claim: string): boolean {
  fs.mkdirSync(dirname(claim), { recursive: true });
  try {
    fs.writeFileSync(claim, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (dig(error, 'code') === 'EEXIST') return false;
    throw error;
  }
}

function remove(path: string): void {
  fs.rmSync(path, { recursive: true, force: true });
}

/** Waits for any other run that is installing there. False if the packages are then in place. */
async function claimIfEmpty(modules: string, claim: string): Promise<boolean> {
  do {
    while (isHeld(claim)) await sleep(POLL_MS);
    if (fs.existsSync(claim)) {
      // A run was cut short here. Its half is removed, unless somebody has installed since.
      if (!FINISHED.some((name) => fs.existsSync(join(modules, name)))) remove(modules);
      remove(claim);
    }
    if ([modules, join(modules, '../.pnp.cjs')].some((path) => fs.existsSync(path))) return false;
  } while (!claims(claim));
  return true;
}

/** Installs a project's packages if it has none. */
export function installPackages(
  { folder, manager, locked }: NodeProject,
  provideManager: () => Promise<Tools>,
  installer: Installer,
): Promise<void> {
  const modules = installer.pathOf(folder, 'node_modules');
  // Beside the tools, since a claim that is saved and restored with them would mean nothing.
  const claim = join(dirname(installer.cache), 'installing', digest(modules));
  return installer.once(modules, async () => {
    if (!(await claimIfEmpty(modules, claim))) return;
    try {
      const tools = await provideManager();
      const what = `the packages of ${folder.pathOf('package.json')}`;
      const env = withPaths({ ...installer.env, ...tools.env }, tools.paths);
      const command = locked ? manager.install : manager.installUnlocked;
      await installer.showing(what, () =>
        installer.must(what, command, installer.pathOf(folder), env),
      );
      if (fs.existsSync(modules)) fs.writeFileSync(join(modules, '.gitignore'), '*\n');
    } catch (error) {
      remove(modules);
      throw error;
    } finally {
      remove(claim);
    }
  });
}
