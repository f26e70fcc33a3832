import type { Change } from '../../../change/change.js';
import { isWithin } from '../../../project/folder.js';
import { anyOf, wordList } from '../../../support/word-list.js';
import type { Result } from '../exec/executor.js';
import { groupsOf } from '../plan/coverage.js';
import { commandOf, isDeclared, type Job } from '../plan/job.js';
import type { Problem } from './formats.js';
import { parseProblems } from './parse.js';

/** What one run of a job says. */
export interface Reading {
  readonly job: Job;
  readonly result: Result;
  /** The folder that held the repository. */
  readonly root: string;
  readonly failed: boolean;
  /** Here `mild` means that the command would pass if this were its only problem. */
  readonly problems: readonly Problem[];
}

const STRICT_FLAGS = wordList(`--max-warnings --error-on-warnings --deny-warnings --strict
  --fatal-warnings --warnaserror`);
const STRICT_FLAG = new RegExp(`(?:^| )${anyOf(STRICT_FLAGS)}(?:[ =]|$)`);
/** ESLint, Biome, stylelint, oxlint, Checkstyle and javac, when it is warnings that fail them. */
const FAILS_ON_WARNINGS =
  /too many warnings|Some warnings were emitted|(?:Max warnings|maximum number of warnings) ?(?:exceeded|\.)|You have \d+ Checkstyle violation|warnings found and -Werror/i;
/** Maven under `--fail-never`, which exits with 0. */
const IGNORED_FAILURE = /^\[INFO\] Build failures were ignored/m;

/** The folders that a tool's relative paths may start in, the likeliest first. */
function originsOf({ check }: Job, { files }: Change): string[] {
  const packages = check.effects.uses.map(({ folder }) => folder);
  // Where several packages have a file of that name, a touched one is the likeliest to have failed.
  const touched = packages.filter((folder) =>
    files.some(({ path }) => isWithin(path, folder.path)),
  );
  // Cargo names files from the root of its workspace, wherever it runs.
  const folders = [...touched, ...packages, ...check.folder.lineage];
  // Gradle and Maven name them from the module.
  const modules = files.flatMap(({ path }) => /^.+?(?=\/src\/.*\.(?:java|kt)$)/.exec(path) ?? []);
  return [...new Set([...folders.map(({ path }) => path), ...modules])];
}

function failsOnWarnings({ check }: Job, output: string, problems: readonly Problem[]): boolean {
  if (FAILS_ON_WARNINGS.test(output)) return true;
  // A limit on warnings may be far off, so the flag alone proves nothing where there are errors.
  const lines = check.effects.uses.map(({ command }) => command.map(({ text }) => text).join(' '));
  return (
    lines.some((line) => / --(?:max-warnings[ =]0|error-on-warnings)(?: |$)/.test(line)) ||
    (problems.every(({ mild }) => mild) && lines.some((line) => STRICT_FLAG.test(line)))
  );
}

export function read(job: Job, result: Result, root: string, change: Change): Reading {
  const { check } = job;
  const { code, output } = result;
  const failed =
    code !== 0 || (commandOf(job).includes('--fail-never') && IGNORED_FAILURE.test(output));
  const found = parseProblems(output, {
    root,
    folders: originsOf(job, change),
    listsFiles: groupsOf(check).includes('format'),
  });
  // A repository that runs such a tool itself has chosen to go by its exit code.
  const speaks =
    check.byOutput ??
    (!isDeclared(check) && check.effects.uses.some(({ tool }) => tool.alwaysSucceeds));
  const allCount = speaks || (failed && failsOnWarnings(job, output, found));
  const problems = found.map((one) => ({ ...one, mild: !allCount && (!failed || one.mild) }));
  return { job, result, root, failed, problems };
}

export function faultsOf({ problems }: Pick<Reading, 'problems'>): Problem[] {
  return problems.filter(({ mild }) => !mild);
}

/** It failed, and no problem in its output accounts for that. */
export function isUnexplained(reading: Reading): boolean {
  return reading.failed && faultsOf(reading).length === 0;
}
