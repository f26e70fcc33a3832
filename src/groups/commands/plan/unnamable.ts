import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { CheckRun } from '../../../core/group.js';
import { isUndecodable } from '../disk.js';
import { cwdOf, type Job } from './job.js';

/**
 * Node writes every argument as UTF-8, so it cannot hand a tool a file whose name is not. Takes such
 * files out of the jobs, and gives a skipped check for each job that had some.
 */
export function withoutUnnamable(
  root: string,
  all: readonly Job[],
): { jobs: Job[]; skipped: CheckRun[] } {
  const jobs: Job[] = [];
  const skipped: CheckRun[] = [];
  for (const job of all) {
    const { check } = job;
    const lost = job.operands.filter(
      (operand) => isUndecodable(operand) && !existsSync(join(root, check.folder.path, operand)),
    );
    const operands = job.operands.filter((operand) => !lost.includes(operand));
    if (lost.length === 0) jobs.push(job);
    else if (operands.length > 0) jobs.push({ ...job, operands });
    if (lost.length === 0) continue;
    const tool = check.effects.uses[0]?.tool.name ?? 'the hooks';
    const reason = `A name that is not UTF-8 cannot be handed to ${tool}. Rename ${lost.join(', ')}.`;
    skipped.push({ group: check.group, cwd: cwdOf(check), violations: [], skipped: reason });
  }
  return { jobs, skipped };
}
