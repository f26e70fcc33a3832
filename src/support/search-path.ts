// pr-ship runs inside a checkout, whose files are the pull request's. Left to themselves, Windows
// looks there first for every program, and any system does for a PATH entry that leads there.

import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { pathInside } from './inside.js';

/** Windows spells it `Path`, and a copy of the environment no longer ignores case. */
export function pathName(env: NodeJS.ProcessEnv): string {
  return Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
}

/** The folders of the PATH, in its order. */
export function pathFolders(env: NodeJS.ProcessEnv): string[] {
  const entries = (env[pathName(env)] ?? '').split(delimiter);
  return entries.map((entry) => entry.replace(/^"|"$/g, '')).filter(Boolean);
}

function withoutLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Those that are the same wherever a program starts, and are not in a job's workspace. */
function machineFolders(env: NodeJS.ProcessEnv): string[] {
  const workspace = env.GITHUB_WORKSPACE;
  const isInWorkspace = (folder: string): boolean =>
    !!workspace &&
    (pathInside(workspace, folder) ?? pathInside(withoutLinks(workspace), withoutLinks(folder))) !==
      undefined;
  return pathFolders(env).filter((folder) => isAbsolute(folder) && !isInWorkspace(folder));
}

/** An environment in which a child, and cmd.exe too, looks for programs in these folders alone. */
export function searching(
  folders: readonly string[],
  env: NodeJS.ProcessEnv,
  platform = process.platform,
): NodeJS.ProcessEnv {
  const windows = platform === 'win32' && { NoDefaultCurrentDirectoryInExePath: '1' };
  // To a shell, an empty PATH is the current folder.
  return { ...env, ...windows, [pathName(env)]: folders.join(delimiter) || undefined };
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The first file in some folders that is the program. `endings` are those that Windows may add. */
export function programIn(
  folders: readonly string[],
  name: string,
  endings: readonly string[],
  platform = process.platform,
): string | undefined {
  const needsEnding = platform === 'win32' && !/\.(?:exe|com|cmd|bat)$/i.test(name);
  const names = needsEnding ? endings.map((ending) => name + ending) : [name];
  return folders.flatMap((folder) => names.map((one) => join(folder, one))).find(isProgram);
}

/** How to start a program that is the machine's, such as git, and never the repository's. */
export function machineProgram(
  name: string,
  env = process.env,
  platform = process.platform,
): { file: string; env: NodeJS.ProcessEnv } | undefined {
  const folders = machineFolders(env);
  const file = programIn(folders, name, ['.exe', '.com'], platform);
  return file === undefined ? undefined : { file, env: searching(folders, env, platform) };
}
