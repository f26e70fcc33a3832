import type { Change } from '../../../change/change.js';
import { literalWord } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import type { Executor, Result } from '../exec/executor.js';
import { runJob } from '../exec/site.js';
import { isWork } from '../names.js';
import { faultsOf, isUnexplained, type Reading, read } from '../output/reading.js';
import type { Job } from '../plan/job.js';
import { speaksByOutput, type Use } from '../script/use.js';
import { jobOf, stepsOf } from './steps.js';

const QUIET = wordSet('-q --quiet --silent');
const SENDS_AWAY = wordSet('-o --output-file');
const SETS_FORMAT = wordSet(
  '-f --format --formatter --output-format --out-format --reporter --message-format',
);
const FOR_MACHINES = /json|sarif|junit|checkstyle|gitlab|xml|html|code-?climate/;

/** A use without the options that keep its problems from a reader. */
function inTheOpen(use: Use): Use {
  const command = [...use.command];
  for (let at = command.length - 1; at > use.at; at--) {
    const [name = '', joined] = (command[at]?.text ?? '').split(/=(.*)/s);
    const value = joined ?? command[at + 1]?.text ?? '';
    if (QUIET.has(name)) command.splice(at, 1);
    else if (SENDS_AWAY.has(name) || (SETS_FORMAT.has(name) && FOR_MACHINES.test(value)))
      command.splice(at, joined === undefined ? 2 : 1);
  }
  return { ...use, command };
}

/** With the files that the job hands to it. */
function given(use: Use, { operands }: Job): Use {
  return { ...use, command: [...use.command, ...operands.map(literalWord)] };
}

function keepsToItself(use: Use): boolean {
  // To Maven and Gradle, those letters mean something else.
  const isOwnProgram = !isWork(use.tool.groups[0]) && use.tool.stack.name !== 'JVM';
  return (
    speaksByOutput(use) || (isOwnProgram && inTheOpen(use).command.length < use.command.length)
  );
}

/**
 * Reads a result. `test -z "$(gofmt -l .)"` and `black --check -q` fail without a word, and a
 * report may go to a file. Such a tool runs again, in the open, to say where the problems are.
 */
export async function observe(
  job: Job,
  result: Result,
  executor: Executor,
  change: Change,
): Promise<Reading> {
  const reading = read(job, result, executor.root, change);
  if (result.cut || !isUnexplained(reading) || !job.check.effects.uses.some(keepsToItself))
    return reading;
  for (const { use } of await stepsOf(job, change)) {
    const own = use && keepsToItself(use) && (await jobOf(job, given(inTheOpen(use), job), change));
    if (!own) continue;
    const open = { ...own, check: { ...own.check, basis: 'implied' as const } };
    const problems = faultsOf(read(open, await runJob(open, executor), executor.root, change));
    if (problems.length > 0) return { ...reading, problems };
  }
  return reading;
}
