import type { Folder } from '../folder.js';
import { composer } from './composer.js';
import { denoTasks } from './deno.js';
import { just } from './just.js';
import { make } from './make.js';
import { packageScripts } from './package-scripts.js';
import { poe } from './poe.js';
import type { Runner, Tasks } from './runner.js';
import { taskfile } from './taskfile.js';

/** Every task runner. Where two declare the same check, the earlier one is used. */
export const RUNNERS: readonly Runner[] = [
  packageScripts,
  denoTasks,
  composer,
  poe,
  just,
  taskfile,
  make,
];

export function fileOf(runner: Runner, folder: Folder): string | undefined {
  return runner.files.find((name) => folder.has(name));
}

export function tasksOf(runner: Runner, folder: Folder): Promise<Tasks> {
  return folder.remember(runner, async () => {
    const file = fileOf(runner, folder);
    const text = file && (await folder.read(file));
    return file ? runner.read(text ?? '', folder.pathOf(file), folder) : new Map();
  });
}
