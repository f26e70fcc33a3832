import type { Change } from '../../../change/change.js';
import { isWithin } from '../../../project/folder.js';
import { commandLine } from '../../../support/shell.js';
import { LEFT_OUT } from '../exec/bounded-text.js';
import type { Reading } from '../output/reading.js';
import { commandOf, type Job } from '../plan/job.js';
import { checkMode, withoutCaps } from '../plan/tool-check.js';
import { analyseScript, type Effects, noEffects } from '../script/analyse.js';
import type { Use } from '../script/use.js';

/** A variable or a list of files from a pipe has no value outside its script. */
const OF_UNKNOWN_VALUE = /[$`]|\{\{|\{\}|^(?:xargs|find|docker)$/;
/** Biome, Spotless and oxlint, when they leave problems out. */
const CAPPED =
  /Diagnostics not shown|Violations also present in|more lines that didn't fit|Too many diagnostics/;
/** Cargo, Go, mypy, tsc, Maven and Gradle, when an error keeps them from the rest of the code. */
const STOPPED =
  /could not compile|\(typecheck\)$|^vet: |errors prevented further checking|error TS1\d{3}:|COMPILATION ERROR|^\[INFO\] .* SKIPPED$/m;
const GO_CAPS = { same: 3, all: 50 };

/** All that a job's own command does, with the tools of groups that are off, and nothing of CI's other steps. */
export async function effectsOf({ check }: Job): Promise<Effects> {
  const effects = await analyseScript(commandOf({ check, operands: [] }), check.folder);
  return effects.uses.length > 0 ? effects : { ...check.effects, installs: effects.installs };
}

export function isCapped({ result: { output } }: Reading): boolean {
  return output.includes(LEFT_OUT) || CAPPED.test(output);
}

/** Whether a run may have left problems out. golangci-lint does so without a word. */
export function isPartial(reading: Reading): boolean {
  const { job, problems } = reading;
  const { output } = reading.result;
  if (isCapped(reading) || STOPPED.test(output)) return true;
  const line = commandOf(job);
  if (/^BUILD FAILED/m.test(output) && !line.includes('--continue')) return true;
  const isGo = job.check.effects.uses.some(({ tool }) => tool.name === 'golangci-lint');
  if (!isGo || line.includes('--max-same-issues=0')) return false;
  const messages = problems.map(({ message }) => message);
  return (
    messages.length >= GO_CAPS.all ||
    messages.some((message) => messages.filter((one) => one === message).length >= GO_CAPS.same)
  );
}

/** The arguments with which a tool goes on past its limits, and past its first failure. */
function thorough({ tool }: Use, line: string, { files }: Change): string[] {
  const passesOn = / --(?: |$)/.test(line);
  if (tool.name === 'clippy') return [...(passesOn ? [] : ['--']), '--cap-lints=warn'];
  if (tool.goesOn) return passesOn ? [] : tool.goesOn.filter((one) => !line.includes(one));
  if (/\bgradlew?\b/.test(line)) return line.includes('--continue') ? [] : ['--continue'];
  const words = line.split(' ');
  if (!/\bmvnw?\b/.test(line)) return withoutCaps(tool, words).slice(words.length);
  const paths = files.flatMap(({ path, previousPath = [] }) => [path, previousPath].flat());
  // Any character stands for those that a pattern, its list or Windows would read otherwise.
  const patterns = paths.map((path) => `.*${path.replace(/\W/g, '.')}`);
  const isNarrow = tool.name === 'spotless' && patterns.length <= 200;
  return ['--fail-never', ...(isNarrow ? [`-DspotlessFiles=${patterns.join(',')}`] : [])];
}

function lineOf({ command }: Use): string {
  return command.map(({ raw }) => raw).join(' ');
}

/** One tool of a job as a job of its own, with its limits lifted. Absent if it cannot run alone. */
export async function jobOf(
  job: Job,
  use: Use,
  change: Change,
  isAll = false,
): Promise<Job | undefined> {
  const { check } = job;
  const line = isAll ? commandOf({ check, operands: [] }) : lineOf(use);
  const more = thorough(use, line, change);
  // What such a tool prints must count, now that its exit code no longer tells.
  const deniesWarnings = /(?:-D ?|--deny[ =])(?:warnings|clippy::)/.test(
    `${line} ${Object.values(check.env ?? {}).join(' ')} ${process.env.RUSTFLAGS}`,
  );
  const speaks = use.tool.name === 'clippy' ? deniesWarnings : use.tool.alwaysSucceeds;
  const basis = speaks && check.basis === 'declared' ? 'implied' : check.basis;
  const extended = (command: Job['check']['command']): Job['check']['command'] =>
    typeof command === 'string' ? `${command} ${commandLine(more)}`.trim() : [...command, ...more];
  if (isAll) return { ...job, check: { ...check, basis, command: extended(check.command) } };
  if (use.writes || use.command.length === 0) return undefined;

  const effects = { ...noEffects(), uses: [use] };
  const own = { ...check, basis, effects, folder: use.folder, operands: undefined };
  if (!use.command.some(({ raw }) => OF_UNKNOWN_VALUE.test(raw)))
    return { check: { ...own, command: extended(line) }, operands: [] };
  const bare = await checkMode(use, check.reason);
  if (!bare) return undefined;
  const paths = change.files
    .filter(({ path, status }) => status !== 'deleted' && isWithin(path, use.folder.path))
    .flatMap(({ path }) => (use.tool.files.test(path) ? [path] : []));
  if (bare.operands && paths.length === 0) return undefined;
  return {
    check: { ...own, command: bare.command, operands: bare.operands },
    operands: bare.operands?.(paths) ?? [],
  };
}

/** One command that a job starts. */
export interface Step {
  readonly name: string;
  readonly use?: Use;
  /** Absent if it cannot be run on its own. */
  readonly job?: Job;
}

/** The commands of a job: those of known tools in their order, then the others. */
export async function stepsOf(job: Job, change: Change): Promise<Step[]> {
  const { uses, unknown, tasks, extras } = await effectsOf(job);
  // pre-commit goes on after a hook fails.
  if (extras.has('hooks') || job.check.effects.programs.has('pre-commit')) return [];
  const distinct = [
    ...new Map(uses.map((use) => [`${use.folder.path} ${lineOf(use)}`, use])).values(),
  ];
  const isAll = typeof job.check.command !== 'string' && tasks.size + unknown.length === 0;
  const known = distinct.map(async (use) => ({
    name: lineOf(use) || use.tool.name,
    use,
    job: await jobOf(job, use, change, isAll && distinct.length === 1),
  }));
  const others = unknown.flatMap(({ line, followed }) => (followed ? [] : [{ name: line }]));
  return [...(await Promise.all(known)), ...others];
}
