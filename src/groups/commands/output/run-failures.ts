import type { Redactor } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import type { Folder } from '../../../project/folder.js';
import { type NodeProject, nodeProject } from '../../../project/package-managers.js';
import { inertText } from '../../../support/inert.js';
import { commandLine, programName, quote } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import { clip, count, listOf } from '../../../support/words.js';
import { dependenciesInReach } from '../ecosystems/javascript.js';
import type { Result } from '../exec/executor.js';
import { commandOf, isDeclared, type Job } from '../plan/job.js';
import { stepsFor } from '../setup/steps.js';
import type { SetupStep } from '../stack.js';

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
  /^error: (?:Failed to spawn|no such command): `([^`\n]+)`/m,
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

export async function missingTool(job: Job, missing: string): Promise<Outcome> {
  const { folder, group, effects } = job.check;
  const program = programName(missing);
  const [first = program] = effects.programs;
  const own = await installSteps(program, folder);
  const steps = own.length > 0 || !NAMES_ITS_PARTS.has(first) ? own : await stepsFor(first, folder);
  const how =
    steps.length > 0 ? `add ${listOf(steps.map(stepText))}` : 'add a step that installs it';
  const message = `${clip(program, 60)} is not installed, so ${commandOf(job, 3)} could not check anything.`;
  const fix = `Install it. In a workflow, ${how} before pr-ship. Or name another command under commands.${group} in the config.`;
  const atMost = isDeclared(job.check) ? undefined : 'warning';
  const violation: Violation = { rule: 'run/missing-tool', message, fix, atMost };
  return { violations: [violation], skipped: `${clip(program, 60)} is not installed.` };
}

export async function failedInstall(
  job: Job,
  { folder, manager }: NodeProject,
  result: Result,
  redactor: Redactor,
): Promise<Outcome> {
  if (result.missing) return missingTool(job, result.missing);
  const command = fromRoot(folder, commandLine(manager.install));
  const violation: Violation = {
    rule: 'run/missing-tool',
    message: `The dependencies of ${commandOf(job, 3)} could not be installed: ${command} ${result.cut ? 'ran out of time' : 'failed'}.`,
    fix: 'If the lockfile is out of date, update it. If it needs another Node, set that up before pr-ship. If the registry needs a token, install in an earlier step.',
    detail: tailOf(result.output, redactor),
    atMost: isDeclared(job.check) ? undefined : 'warning',
  };
  return { violations: [violation], skipped: 'Its dependencies could not be installed.' };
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
