// Most tools check a file that they are given by name even if a plain run would leave it out. Only
// the tool knows its own excludes, so it is asked, and only after it has found something.

import { join, posix } from 'node:path';
import { escapeRegExp } from '../../../support/word-list.js';
import { parseProblems } from '../output/parse.js';
import type { Job } from '../plan/job.js';
import type { Executor, Result } from './executor.js';
import { runJob } from './site.js';

const ENDED_EARLY =
  /^(?:\[output left out\]|Traceback \(most recent|thread .+ panicked|panic: | {4}at .+:\d+:\d+\)?$)/m;

/** Output with every path written from the job's folder, and with forward slashes. */
function withRelativePaths({ output }: Result, { check }: Job, { root }: Executor): string {
  const slashed = (text: string): string => text.replaceAll('\\', '/');
  return slashed(output).replaceAll(slashed(join(root, check.folder.path)), '.');
}

function pathOf(operand: string, { check }: Job): string {
  const literal = check.effects.uses[0]?.tool.implied?.literal ?? '';
  return posix.normalize(operand.slice(literal.length));
}

/** Tools write a path in many formats, but none runs it into other text. */
function mentions(output: string, path: string): boolean {
  const whole = String.raw`(?<![\w./-])(?:\./)?${escapeRegExp(path)}(?:\.orig)?(?![\w/-]|\.\w)`;
  return output.includes(path) && new RegExp(whole).test(output);
}

/** A run that crashed or was cut short says nothing of the files that it does not name. */
function isComplete(plain: Result, { check }: Job, { root }: Executor): boolean {
  if (ENDED_EARLY.test(plain.output)) return false;
  if (plain.code === 0) return true;
  if (plain.code === undefined || check.plain?.lists) return false;
  const origin = { root, folders: [check.folder.path], listsFiles: true };
  return parseProblems(plain.output, origin).length > 0;
}

/** The operands without those that `named` faults and a plain run leaves out. In doubt, all stay. */
async function held(job: Job, named: Result, executor: Executor): Promise<readonly string[]> {
  const { check, operands } = job;
  if (!check.plain) return operands;
  const plain = await executor.run(check.plain.command, check.folder, [], check.env);
  if (!isComplete(plain, job, executor)) return operands;
  const answer = withRelativePaths(plain, job, executor);
  if (check.plain.lists) {
    const listed = new Set(
      answer.split(/\r?\n/).flatMap((line) => (line ? posix.normalize(line) : [])),
    );
    return operands.filter((operand) => listed.has(pathOf(operand, job)));
  }
  const faults = withRelativePaths(named, job, executor);
  return operands.filter((operand) => {
    const path = pathOf(operand, job);
    return mentions(answer, path) || !mentions(faults, path);
  });
}

function hasFound({ code, output }: Result, { check }: Job): boolean {
  if (code !== 0) return code !== undefined;
  return output.trim() !== '' && check.effects.uses.some(({ tool }) => tool.alwaysSucceeds);
}

/**
 * Runs a job, so that it faults no file that a plain run of its tool would leave out. Gives the job
 * as it ran in the end, or `undefined` if none of its files is left.
 */
export async function runAsPlain(
  job: Job,
  executor: Executor,
): Promise<{ job: Job; result: Result } | undefined> {
  const result = await runJob(job, executor);
  const operands = hasFound(result, job) ? await held(job, result, executor) : job.operands;
  if (operands.length === job.operands.length) return { job, result };
  if (operands.length === 0) return undefined;
  const rest = { ...job, operands };
  return { job: rest, result: await runJob(rest, executor) };
}

/** The operands that may be handed to the tool's fixer: it has no work in any that a plain run leaves out. */
export async function heldOperands(job: Job, executor: Executor): Promise<readonly string[]> {
  if (!job.check.plain) return job.operands;
  return (await runAsPlain(job, executor))?.job.operands ?? [];
}
