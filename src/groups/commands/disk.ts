import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { ChangedFile } from '../../change/change.js';
import type { ScopedFile } from './plan/scope.js';

/**
 * The changed files as the work tree has them. That is not always the head: a person may have
 * deleted a file since, and on a runner the base may have. A renamed file also leaves its old place.
 */
export function filesOnDisk(root: string, files: readonly ChangedFile[]): ScopedFile[] {
  return files.flatMap(({ path, previousPath }) => [
    isRegularFile(join(root, path)) ? { path } : { path, gone: true },
    ...(previousPath ? [{ path: previousPath, gone: true }] : []),
  ]);
}

export function isRegularFile(path: string): boolean {
  try {
    return lstatSync(path).isFile();
  } catch {
    return false;
  }
}
