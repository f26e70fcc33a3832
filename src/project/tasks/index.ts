import type { Folder } from '../folder.js';
import { composer } from './composer.js';
import { denoTasks } from './deno.js';
import { hatch } from './hatch.js';
import { just } from './just.js';
import { lefthook } from './lefthook.js';
import { make } from './make/index.js';
import { mise } from './mise.js';
import { nox } from './nox/index.js';
import { packageScripts } from './package-scripts.js';
import { poe } from './poe.js';
import { rake } from './rake.js';
import type { Runner, Tasks } from './runner.js';
import { taskfile } from './taskfile.js';
import { tox } from './tox/index.js';

/** Every task runner. Where two declare the same check, the earlier one is used. */
export const RUNNERS: readonly Runner[] = [
  packageScripts,
  denoTasks,
  composer,
  poe,
  just,
  taskfile,
  make,
  tox,
  nox,
  hatch,
  rake,
  mise,
  lefthook,
];

/** The first file that may hold a runner's tasks, by names alone. */
export function fileOf(runner: Runner, folder: Folder): string | undefined {
  return runner.files.find((file) => folder.mayHold([{ file }]));
}

function declared(runner: Runner, folder: Folder): Promise<{ file?: string; tasks: Tasks }> {
  return folder.remember(runner, async () => {
    for (const file of runner.files) {
      const text = await folder.read(file);
      const tasks = text !== undefined && (await runner.read(text, folder.pathOf(file), folder));
      if (tasks) return { file, tasks };
    }
    return { tasks: new Map() };
  });
}

/** The file that does hold them: tox's may be in setup.cfg, beside a pyproject.toml. */
export async function declaringFile(runner: Runner, folder: Folder): Promise<string | undefined> {
  return (await declared(runner, folder)).file;
}

export async function tasksOf(runner: Runner, folder: Folder): Promise<Tasks> {
  return (await declared(runner, folder)).tasks;
}
