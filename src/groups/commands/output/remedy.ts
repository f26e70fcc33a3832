import { isWithin } from '../../../project/folder.js';
import { commandLine } from '../../../support/shell.js';
import { commandOf, type Job } from '../plan/job.js';
import { asOperand } from '../plan/tool-check.js';
import { launch } from '../stack.js';
import { fromRoot } from './run-failures.js';

/** The command that mends a file, or all that the job checks. Absent if no tool of the job has one. */
async function fixCommand(job: Job, path: string | undefined): Promise<string | undefined> {
  const { fix, folder, effects } = job.check;
  if (fix) return fromRoot(folder, fix);
  const use = effects.uses.find(
    (one) =>
      one.tool.fix && (!path || (one.tool.files.test(path) && isWithin(path, one.folder.path))),
  );
  if (!use?.tool.fix) return undefined;
  const { provider, implied } = use.tool;
  const words = await launch(provider, use.tool.fix, use.folder);
  const takesFiles = !use.tool.fixTakes;
  const everything = job.operands.length > 0 && job.operands.length <= 5 ? job.operands : ['.'];
  const operands = path ? [(implied?.literal ?? '') + asOperand(use.folder, path)] : everything;
  return fromRoot(use.folder, commandLine([...words, ...(takesFiles ? operands : [])]));
}

/** How to see a failure again, and how to mend it. With a path, both commands are for that file. */
export async function remedyFor(job: Job, path?: string): Promise<string> {
  const { check } = job;
  const own = path && isWithin(path, check.folder.path) ? check.operands?.([path]) : undefined;
  const again = fromRoot(check.folder, commandOf({ check, operands: own ?? job.operands }));
  const fix = await fixCommand(job, path);
  if (!fix) return `Correct it. To check again, run: ${again}`;
  return `${check.group === 'format' ? 'To fix it' : 'To fix what the tool can'}, run: ${fix}\nTo check again, run: ${again}`;
}
