import { join } from 'node:path';
import type { Job } from '../plan/job.js';
import type { Executor, Result } from './executor.js';

const REFUSED_FOLDER = /build constraints exclude all Go files in ([^"\r\n]+)/g;

/**
 * Go's tools check nothing if one of their folders holds only files with a build tag, such as `e2e`.
 * So the job runs again without those folders, for as long as others are left.
 */
export async function runOnAccepted(
  { check: { command, folder, env }, operands }: Job,
  executor: Executor,
): Promise<Result> {
  for (let given = operands ?? []; ; ) {
    const result = await executor.run(command, folder, given, env);
    const refused = [...result.output.matchAll(REFUSED_FOLDER)].map(([, path]) => path);
    const left = given.filter((path) => !refused.includes(join(executor.root, folder.path, path)));
    if (left.length === 0 || left.length === given.length) return result;
    given = left;
  }
}
