import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { ChangedFile } from '../../change/change.js';
import type { ScopedFile } from './plan/scope.js';

/**
 * The changed files as the work tree has them. That is not always the head: a person may have
 * deleted a file since, and on a runner the base may have. A renamed file also leaves its old place.
 */
export function filesOnDisk(root: string, files: readonly ChangedFile[]): ScopedFile[] {
  return files.flatMap(({ path, previousPath, status }) => [
    isRegularFile(join(root, path)) || (isUndecodable(path) && status !== 'deleted')
      ? { path }
      : { path, gone: true },
    ...(previousPath ? [{ path: previousPath, gone: true }] : []),
  ]);
}

/** A name that is not UTF-8 has lost its bytes by the time that it is text, so it finds no file. */
export function isUndecodable(path: string): boolean {
  return path.includes('\uFFFD');
}

export function isRegularFile(path: string): boolean {
  try {
    return lstatSync(path).isFile();
  } catch {
    return false;
  }
}
