import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Git } from '../../../change/git.js';
import { isWithin } from '../../../project/folder.js';
import { wordSet } from '../../../support/word-list.js';
import { diffFiles } from '../baseline/line-map.js';
import type { Executor } from '../exec/executor.js';
import type { Check } from '../plan/job.js';
import { asOperand, launchLike } from '../plan/tool-check.js';
import { argumentsOf, type Use } from '../script/use.js';
import { diffs } from './diffs.js';
import { type Problem, UNFORMATTED } from './formats.js';
import type { Reading } from './reading.js';

/** Each file that is looked up costs a start of the formatter. */
const MOST_LOOKUPS = 20;
/** Options that change how a formatter writes, and are followed by a value. */
const WITH_VALUE = wordSet(`--config --config-path --plugin --parser --print-width --tab-width
  --trailing-comma --end-of-line --arrow-parens --prose-wrap --quote-props --line-length
  --target-version --profile --settings-path --style -local -lang`);
/** The same, without one. */
const ALONE = wordSet(`--single-quote --no-semi --use-tabs --no-config --no-editorconfig --preview
  --no-bracket-spacing --jsx-single-quote --skip-string-normalization --skip-magic-trailing-comma
  --isolated -S -C -s -extra -ci -bn -sr`);

/** Without the script's options for style, the tool would show another difference than it found. */
function styleOptions(use: Use): string[] {
  const args = argumentsOf(use);
  return args.flatMap((arg, at) => {
    const value = args[at + 1] ?? '';
    // Black's -l and shfmt's -i take a number. To other tools they mean something else.
    if (WITH_VALUE.has(arg) || (/^-[li]$/.test(arg) && /^\d+$/.test(value))) return [arg, value];
    return ALONE.has(arg) || WITH_VALUE.has(arg.split('=', 1)[0] ?? '') ? [arg] : [];
  });
}

/** Yarn 1 prints lines of its own around a program's output. Later ones accept the option too. */
function withoutBanner(command: readonly string[]): readonly string[] {
  const [program, verb, ...rest] = command;
  return program === 'yarn' && verb === 'run' ? [program, verb, '--silent', ...rest] : command;
}

/** What one formatter would change in a file, as a unified diff. */
async function diffBy(
  check: Check,
  use: Use,
  path: string,
  executor: Executor,
  git: Git,
): Promise<string> {
  const { tool, folder } = use;
  const [file, operand] = [join(executor.root, path), asOperand(folder, path)];
  const run = async (words: readonly string[], last: string, input?: string) => {
    const bare = [...words, ...styleOptions(use)];
    const command = withoutBanner(await launchLike(check, use, bare));
    const result = await executor.run(command, folder, [last], {}, input);
    // A script may start the tool without the project's manager, which is then not installed.
    return result.missing ? executor.run(bare, folder, [last], {}, input) : result;
  };
  if (tool.diff) return (await run(tool.diff, operand)).output;
  // Biome prints only what it is fed.
  const { code, stdout } = tool.print
    ? await run(tool.print, operand)
    : await run(['biome', 'format'], `--stdin-file-path=${operand}`, readFileSync(file, 'utf8'));
  return code === 0 && stdout ? diffFiles(git, file, { text: stdout }, ['--unified=1']) : '';
}

async function lookUp(
  { job }: Reading,
  path: string,
  executor: Executor,
  git: Git,
): Promise<Problem[]> {
  const uses = job.check.effects.uses.filter(
    ({ tool, folder }) =>
      tool.groups.includes('format') &&
      (tool.print || tool.diff || tool.name === 'biome') &&
      tool.files.test(path) &&
      isWithin(path, folder.path),
  );
  for (const use of uses.toReversed()) {
    // A line ending may be the whole difference.
    const diff = (await diffBy(job.check, use, path, executor, git)).replaceAll('\r', '␍');
    const found = diffs(diff.split('\n'));
    if (found.length > 0) return found.map((problem) => ({ ...problem, path }));
  }
  return [];
}

export function lacksDiff({ message, diff }: Problem): boolean {
  return message === UNFORMATTED && !diff;
}

/** Asks the formatter what it would change in those of some files that it has only named. */
export async function withDiffs(
  reading: Reading,
  paths: Iterable<string>,
  executor: Executor,
  git: Git,
): Promise<Reading> {
  const named = new Map(reading.problems.filter(lacksDiff).map((one) => [one.path, one]));
  const found = new Map<string, Problem[]>();
  for (const path of [...new Set(paths)].filter((one) => named.has(one)).slice(0, MOST_LOOKUPS)) {
    const stretches = await lookUp(reading, path, executor, git);
    if (stretches.length > 0) found.set(path, stretches);
  }
  const problems = reading.problems.flatMap((problem) => {
    const stretches = lacksDiff(problem) && found.get(problem.path);
    if (!stretches) return [problem];
    const isOnce = named.get(problem.path) === problem;
    return isOnce ? stretches.map((one) => ({ ...one, mild: problem.mild })) : [];
  });
  return { ...reading, problems };
}
