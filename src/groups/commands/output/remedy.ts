import { isWithin } from '../../../project/folder.js';
import { commandLine } from '../../../support/shell.js';
import { CRATE } from '../ecosystems/rust.js';
import { commandOf, type Job } from '../plan/job.js';
import { fixOperands } from '../plan/tool-check.js';
import { launch } from '../stack.js';
import { type Problem, UNFORMATTED } from './formats.js';
import type { Reading } from './reading.js';
import { fromRoot } from './run-failures.js';

/** ESLint, stylelint and Clippy do not mark what they can mend. They only count it. */
const FIXABLE_COUNT =
  /(\d+) (?:errors?|warnings?)(?: and (\d+) warnings?)? potentially fixable|to apply (\d+) suggestion/g;
/** A formatter cannot mend what it cannot read. */
const BEYOND_A_FORMATTER = /error|pars|syntax|expected|cannot be auto-corrected/i;
const UNREADABLE = /(?:failed to|cannot|could not) parse|syntax ?error/i;
const FEW_FILES = 5;

/** How many of a run's problems the tool says that it can mend, without saying which. */
export function countedAsFixable({ result }: Reading): number {
  return [...result.output.matchAll(FIXABLE_COUNT)]
    .flatMap((match) => match.slice(1))
    .reduce((sum, amount) => sum + Number(amount ?? 0), 0);
}

export function isFixable(problem: Problem, reading: Reading): boolean {
  if (problem.fixable || problem.message === UNFORMATTED) return true;
  const { group, effects } = reading.job.check;
  const isFormatter = group === 'format' || effects.uses.some(({ tool }) => tool.name === 'ktlint');
  if (isFormatter) return !BEYOND_A_FORMATTER.test(problem.message);
  // The count is of this run, and says nothing of a tool that ran on its own afterwards.
  const isCounted = reading.problems.some(({ message }) => message === problem.message);
  return isCounted && countedAsFixable(reading) >= reading.problems.length;
}

/** The command that mends some problems. Absent if no tool of the job has one. */
export async function fixCommand(
  { check }: Job,
  problems: readonly Problem[],
): Promise<string | undefined> {
  const paths = [...new Set(problems.map(({ path }) => path))];
  const isFormat = check.group === 'format' || problems[0]?.message === UNFORMATTED;
  const use = check.effects.uses.find(
    ({ tool, folder }) =>
      tool.fix &&
      tool.groups.some((group) => (group === 'format') === isFormat) &&
      paths.every((path) => tool.files.test(path) && isWithin(path, folder.path)),
  );
  // A task that mends lints may well leave formatting alone.
  const suits = !use || isFormat === (check.group === 'format');
  if (check.fix && suits) return fromRoot(check.folder, check.fix);
  if (!use?.tool.fix) return undefined;
  // `cargo fmt` knows the edition of each crate, which rustfmt would have to be told.
  if (use.tool.name === 'rustfmt' && !(await use.folder.findAbove(CRATE)))
    return fromRoot(use.folder, 'cargo fmt --all');
  const words = await launch(use.tool.provider, use.tool.fix, use.folder);
  const isFew = paths.length > 0 && paths.length <= FEW_FILES;
  const everything = use.tool.fixTakes ? [] : ['.'];
  return fromRoot(
    use.folder,
    commandLine([...words, ...(isFew ? fixOperands(use, paths) : everything)]),
  );
}

/** The command that shows a failure again: for one file, if the job takes files. */
export function againCommand({ check, operands }: Job, path?: string): string {
  const own = path && isWithin(path, check.folder.path) ? check.operands?.([path]) : undefined;
  return fromRoot(check.folder, commandOf({ check, operands: own ?? operands }));
}

/** How to mend some problems, or a failure that names none. `pr-ship fix` takes only changed files. */
export async function remedyFor(
  reading: Reading,
  problems: readonly Problem[],
  changed: { has(path: string): boolean },
): Promise<string> {
  const { job } = reading;
  const path = problems.length === 1 ? problems[0]?.path : undefined;
  const again = `To check again, run: ${againCommand(job, path)}`;
  const fixable = problems.filter((problem) => isFixable(problem, reading));
  const mayHelp =
    problems.length === 0
      ? job.check.group === 'format' && !UNREADABLE.test(reading.result.output)
      : fixable.length > 0;
  const fix = mayHelp ? await fixCommand(job, fixable) : undefined;
  if (!fix) return `Correct it. ${again}`;
  const what = fixable.length < problems.length ? 'To fix what the tool can' : 'To fix it';
  const isKnown = job.check.effects.uses.some(({ tool }) => tool.fix);
  const ours = isKnown && fixable.some((problem) => changed.has(problem.path));
  return [`${what}, run: ${fix}`, ours && 'Or, for all changed files: pr-ship fix', again]
    .filter(Boolean)
    .join('\n');
}
