import type { Redactor } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import type { Folder } from '../../../project/folder.js';
import { nodeProject } from '../../../project/package-managers.js';
import { inertText } from '../../../support/inert.js';
import { programName, quote } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import { clip, count, listOf } from '../../../support/words.js';
import { dependenciesInReach } from '../ecosystems/javascript.js';
import type { Result } from '../exec/executor.js';
import { commandOf, type Job } from '../plan/job.js';
import type { SetupStep } from '../setup/step.js';
import { stepsFor } from '../setup/steps.js';

/** What became of a job. */
export interface Outcome {
  readonly violations: readonly Violation[];
  /** Present if the files were not checked: why not. */
  readonly skipped?: string;
}

const TAIL_LINES = 30;
/** Rustup names a toolchain and Bundler a gem, which the setup of the command's program brings. */
const NAMES_ITS_PARTS = wordSet('cargo rustfmt bundle rubocop standardrb');

const SPEAKER = String.raw`\S*(?:sh|make(?:\[\d+\])?|env|xargs)`;
const LINE = String.raw`(?:(?:line )?\d+: )?`;
const NO_SUCH_PROGRAM = '(?:(?:[Cc]ommand )?not found|No such file or directory)';
/** How shells, task runners and package managers say that a program is not there. */
const NOT_FOUND: readonly RegExp[] = [
  new RegExp(`^${SPEAKER}: ${LINE}[‘']?([^\\s:’']+)[’']?: ${NO_SUCH_PROGRAM}$`, 'm'),
  /^(?:\w+: )?[Cc]ommand not found: (\S+)/m,
  /^'([^'\n]+)' is not recognized as an internal or external command/m,
  /(?:Command|Script not found|Couldn't find a script named) "([^"\n]+)"(?: not found|\.?$)/m,
  /npx canceled due to missing packages.*\["(@?[^@"\n]+)/,
  /^error: (?:Failed to spawn|no such command): `?([^`\s]+)/m,
  /^error: (?:toolchain )?'([^'\n]+)' is not installed/m,
  /"([^"\n]+)": executable file not found/,
  /^\S*python\S*: No module named (\S+)/m,
  /^Run "dotnet tool restore" to make the ["'](?:dotnet-)?([\w-]+)["'] command available/m,
  /^Executable `([^`\n]+)` not found/m,
  /^Could not find '?([a-z][\w-]*?)(?:-\d\S*)?'?[ ,].* in (?:locally installed gems|any of the sources)/m,
];

/** The end of some output. It is redacted before it is cut, so that no cut falls inside a secret. */
export function tailOf(output: string, redactor: Redactor): string | undefined {
  const lines = output.split('\n').filter((line) => line.trim() !== '');
  const shown = redactor
    .redact(lines.slice(-10 * TAIL_LINES).join('\n'))
    .split('\n')
    .slice(-TAIL_LINES);
  return inertText(shown.map((line) => clip(line, 200)).join('\n')) || undefined;
}

/** A command as it would be typed at the root of the repository. */
export function fromRoot(folder: Folder, command: string): string {
  return folder.path ? `cd ${quote(folder.path)} && ${command}` : command;
}

export function missingProgram({ missing, output }: Result): string | undefined {
  const tail = output
    .split('\n')
    .slice(-100)
    .map((line) => line.slice(0, 300))
    .join('\n');
  return missing ?? NOT_FOUND.map((pattern) => pattern.exec(tail)?.[1]).find(Boolean);
}

function stepText({ uses, run, with: inputs }: SetupStep): string {
  const settings = Object.entries(inputs ?? {}).map(([name, value]) => `${name}: ${value}`);
  if (!uses) return `"run: ${run}"`;
  return `"uses: ${uses}"${settings.length > 0 ? ` with ${settings.join(', ')}` : ''}`;
}

/** A Node tool that is a dependency is missing because nothing has installed the dependencies. */
async function installSteps(program: string, folder: Folder): Promise<SetupStep[]> {
  const needed = await dependenciesInReach(folder);
  if (!needed.some((name) => programName(name) === program)) return stepsFor(program, folder);
  return [{ run: `${(await nodeProject(folder)).manager.name} install` }];
}

/** One of the check's own tools that was not found. A script may go on without it, and succeed. */
export function unrunTool({ check }: Job, result: Result): string | undefined {
  const missing = missingProgram(result);
  const programs = check.effects.uses.map(({ command, at }) =>
    programName(command[at]?.text ?? ''),
  );
  return missing && programs.includes(programName(missing)) ? missing : undefined;
}

/** A tool that the repository has chosen must run. One that only suits it need not. */
function couldNotRun(
  { check }: Job,
  said: Pick<Violation, 'message' | 'fix' | 'detail'>,
  skipped: string,
): Outcome {
  const atMost = check.basis === 'customary' || check.advisory ? 'warning' : undefined;
  return { violations: [{ rule: 'run/missing-tool', ...said, atMost }], skipped };
}

export async function missingTool(job: Job, missing: string): Promise<Outcome> {
  const { folder, group, effects } = job.check;
  const program = programName(missing);
  const [first = program] = effects.programs;
  const own = await installSteps(program, folder);
  const steps = own.length > 0 || !NAMES_ITS_PARTS.has(first) ? own : await stepsFor(first, folder);
  const how =
    steps.length > 0 ? `add ${listOf(steps.map(stepText))}` : 'add a step that installs it';
  const message = `${clip(program, 60)} is not installed, so ${commandOf(job, 3)} could not check anything.`;
  const fix = `For a maintainer: in the workflow, ${how} before pr-ship, or name another command under commands.${group} in the config. On your own machine, install it.`;
  return couldNotRun(job, { message, fix }, `${clip(program, 60)} is not installed.`);
}

/** A client's command that did not succeed. */
export interface InstallFault {
  /** What was being installed. */
  readonly what: string;
  readonly command: string;
  readonly result: Result;
}

export async function failedInstall(
  job: Job,
  { what, command, result }: InstallFault,
  redactor: Redactor,
): Promise<Outcome> {
  if (result.missing) return missingTool(job, result.missing);
  const said = {
    message: `${commandOf(job, 3)} could not run without ${clip(what, 100)}: ${clip(command, 200)} ${result.cut ? 'ran out of time' : 'failed'}.`,
    fix: 'If this change edits a lockfile or a pinned version, correct that. Otherwise it is for a maintainer: if the install needs another version of the language or a token for the registry, do it in a step before pr-ship.',
    detail: tailOf(result.output, redactor),
  };
  return couldNotRun(job, said, `Installing ${clip(what, 100)} failed.`);
}

export function unwritableCache(job: Job, code: string): Outcome {
  const said = {
    message: `The tools for ${commandOf(job, 3)} could not be installed: pr-ship cannot write to its cache folder (${code}).`,
    fix: 'For a maintainer: set XDG_CACHE_HOME to a folder that can be written to, or install the tools in a step before pr-ship.',
  };
  return couldNotRun(job, said, 'Its tools could not be installed.');
}

export function timedOut(
  job: Job,
  { output }: Result,
  seconds: number,
  redactor: Redactor,
): Outcome {
  const limit = count(seconds, 'second');
  const violation: Violation = {
    rule: 'run/timeout',
    message: `${commandOf(job, 3)} did not finish within ${limit}, and was stopped.`,
    fix: 'Raise stacks.timeout in the config, or make the command quicker.',
    detail: tailOf(output, redactor),
    atMost: job.check.basis === 'customary' ? 'warning' : undefined,
  };
  return { violations: [violation], skipped: `It was stopped after ${limit}.` };
}

export function modifiedFiles(suspects: readonly Job[], paths: readonly string[]): Violation {
  const commands = suspects.map((job) => commandOf(job, 3));
  const keys = [...new Set(suspects.map(({ check }) => `commands.${check.group}`))];
  return {
    rule: 'run/modified-files',
    message: `${count(paths.length, 'tracked file')} changed while ${listOf(commands, 4)} ran: ${listOf(paths, 10)}.`,
    fix: `A check must only read. Use the tool's check mode in the task or under ${listOf(keys, 3, 'or')}. The files were left as they are now.`,
    path: paths[0],
  };
}
