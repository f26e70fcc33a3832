import type { CiStep, Place } from '../../../project/ci/step.js';
import { type Folder, isWithin } from '../../../project/folder.js';
import type { Ecosystem } from '../../../project/manifests/index.js';
import { commandLine } from '../../../support/shell.js';
import type { CommandGroup } from '../names.js';
import type { Effects } from '../script/analyse.js';
import type { Use } from '../script/use.js';

/**
 * How sure it is that the repository holds its files to a command. `configured`: pr-ship's config
 * names it. `declared`: a workflow, a task or a hook does. `implied`: the tool is the repository's
 * choice. `customary`: it only suits the language.
 */
export type Basis = 'configured' | 'declared' | 'implied' | 'customary';

/** A command that runs before checks, once however many of them list it. */
export interface Preparation {
  /** A line for the shell. */
  readonly command: string;
  readonly folder: Folder;
  readonly env?: Readonly<Record<string, string>>;
  readonly effects: Effects;
  /** Absent for `commands.setup`. */
  readonly source?: Place;
}

/** Where the repository's CI runs a check. */
export interface CiOrigin {
  readonly step: CiStep;
  /** The steps before it in its job. */
  readonly earlier: readonly CiStep[];
  /** What those do that may matter to the check, and that pr-ship does not do. */
  readonly unrun: readonly { readonly text: string; readonly source: Place }[];
}

/** A command that could check some of the files. */
export interface Check {
  readonly group: CommandGroup;
  readonly folder: Folder;
  readonly basis: Basis;
  readonly reason: string;
  /** The line that `reason` speaks of. */
  readonly source?: Place;
  readonly ci?: CiOrigin;
  /** Exact versions by program, where a hook or an action names one. They win over any lockfile. */
  readonly pins?: Readonly<Record<string, string>>;
  /** To run first, in this order. */
  readonly preparations?: readonly Preparation[];
  /** A guess that the repository's CI does not bear out, so nothing that it finds blocks. */
  readonly advisory?: true;
  /** What it prints counts though it exits with 0, since its caller reads that or looks for changes. */
  readonly byOutput?: true;
  /** A line for the shell, or a program and its arguments. */
  readonly command: string | readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly effects: Effects;
  /** The `taskId` of the task that it is. */
  readonly task?: string;
  /** The ecosystem that its unknown commands must be taken to serve. Absent if it may be any. */
  readonly ecosystem?: Ecosystem;
  /** The repository's own command for mending what this one finds. */
  readonly fix?: string;
  /** Turns the paths that it must check into arguments. Absent if it chooses its own files. */
  operands?(paths: readonly string[]): string[];
  /** What stands for all files when the whole repository is shown. */
  readonly whole?: readonly string[];
  /** Tells which of the operands a plain run reads: by listing them, or by being that run. */
  readonly plain?: { readonly command: readonly string[]; readonly lists: boolean };
  /** Files for which it is only customary, whatever its basis. */
  readonly doubtful?: RegExp;
  /** Narrows the files that its tools read. */
  accepts?(path: string, ending?: string): boolean;
}

/** A check that was chosen. */
export interface Job {
  readonly check: Check;
  /** The arguments that follow the command. A long list is run in batches. */
  readonly operands: readonly string[];
}

/** A task or tool that will not run, because it would change files. */
export interface Refusal {
  readonly group: CommandGroup;
  readonly folder: Folder;
  /** Its manifest or config file, from the repository root. */
  readonly path: string;
  readonly reason: string;
}

/** Whether the repository has named the command itself, so that it must run and must pass. */
export function isDeclared({ basis }: Check): boolean {
  return basis === 'configured' || basis === 'declared';
}

/** A file, and the folders above it if they are known. */
interface Located {
  readonly path: string;
  readonly ending?: string | undefined;
  readonly folders?: readonly Folder[];
}

/** Names one tool doing one group's work. No file needs that done twice. */
export function dutiesOf({ tool }: Pick<Use, 'tool'>): string[] {
  return tool.groups.map((group) => `${group} ${tool.name}`);
}

/** A tool that takes packages stops where another module starts. */
function isInReach({ tool, folder }: Use, { path, folders = [] }: Located): boolean {
  const { takes, home } = tool.implied ?? {};
  const between = folders.filter((one) => one.lineage.length > folder.lineage.length);
  const isApart = takes === 'folders' && home && between.some((one) => one.mayHold(home));
  return isWithin(path, folder.path) && !isApart;
}

/** The uses of known tools with which a check reads a file. */
export function usesOn(check: Check, file: Located): Use[] {
  const { path, ending } = file;
  // A hook hands over a script that the tool itself would not know by its name.
  const name = check.accepts && ending ? `${path}.${ending}` : path;
  return check.effects.uses.filter(
    (use) =>
      (use.tool.files.test(path) || use.tool.files.test(name)) &&
      isInReach(use, file) &&
      (check.accepts?.(path, ending) ?? true),
  );
}

/** The command as a person would type it. Past `most` operands, the rest become an ellipsis. */
export function commandOf({ check, operands }: Job, most = 20): string {
  const { command, env = {} } = check;
  return [
    ...Object.entries(env).map(([name, value]) => `${name}=${commandLine([value])}`),
    typeof command === 'string' ? command : commandLine(command),
    commandLine(operands.slice(0, most)),
    operands.length > most ? '…' : '',
  ]
    .filter(Boolean)
    .join(' ');
}

export function cwdOf({ folder }: Pick<Check, 'folder'>): string {
  return folder.path || '.';
}
