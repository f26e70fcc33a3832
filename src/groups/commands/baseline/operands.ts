import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Change } from '../../../change/change.js';
import { isWithin } from '../../../project/folder.js';
import { isRegularFile } from '../disk.js';
import type { Job } from '../plan/job.js';

/** The changed files that a job's operands stand for. */
export function filesOf({ check, operands }: Job, { files }: Change): Change['files'] {
  const given = new Set(operands);
  return files.filter(
    ({ path }) =>
      isWithin(path, check.folder.path) && check.operands?.([path]).some((one) => given.has(one)),
  );
}

/** The job as it is for the base: under the files' old names, and without those that are added. */
export function jobOnBase(job: Job, change: Change, root: string): Job | undefined {
  const { check } = job;
  if (!check.operands || job.operands.length === 0) return job;
  const isThere = (path: string): boolean => {
    if (isRegularFile(join(root, path))) return true;
    // A tool that is given folders also reads what the base has beside an added file.
    const [operand = ''] = check.operands?.([path]) ?? [];
    const folder = join(root, check.folder.path, operand);
    return (
      existsSync(folder) &&
      statSync(folder).isDirectory() &&
      readdirSync(folder).some((name) => posix.extname(name) === posix.extname(path))
    );
  };
  const paths = filesOf(job, change)
    .map(({ path, previousPath = path }) => previousPath)
    .filter((path) => isWithin(path, check.folder.path) && isThere(path));
  return paths.length > 0 ? { check, operands: check.operands(paths) } : undefined;
}

/** For a job that has only added files: an older file of their kind shows whether the tool works. */
export async function probeOf(job: Job, change: Change): Promise<Job | undefined> {
  const { check } = job;
  const kinds = new Set(filesOf(job, change).map(({ path }) => posix.extname(path)));
  const path = (await change.before.paths()).find(
    (one) =>
      kinds.has(posix.extname(one)) &&
      isWithin(one, check.folder.path) &&
      (check.accepts?.(one) ?? true),
  );
  return path && check.operands ? { check, operands: check.operands([path]) } : undefined;
}
