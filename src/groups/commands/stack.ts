import type { Clue, Folder } from '../../project/folder.js';
import type { Ecosystem } from '../../project/manifests/index.js';
import type { CommandGroup } from './names.js';

/** A way in which programs get started, such as npm's or Bundler's. */
export interface Provider {
  /** The programs that come with it: runtimes and package managers. */
  readonly programs: readonly string[];
  /** The words that start a program from this folder. Absent if its name is enough. */
  launch?(program: string, folder: Folder): Promise<string[]>;
}

/** A program and its arguments, which may depend on the folder that it runs in. */
export type Words = readonly string[] | ((folder: Folder) => Promise<string[]>);

/** What a command is given: files, their folders, or nothing. */
export type Takes = 'files' | 'folders' | 'nothing';

/** How a tool is noticed and run where no task of the repository runs it. */
export interface Implied {
  /** Files that show that the repository has chosen the tool. */
  readonly clues?: readonly Clue[];
  /** Marks the folder to run in. Without it, that is the folder of the nearest clue. */
  readonly home?: readonly Clue[];
  /** More clues, for files in `home` that have no fixed path. */
  cluesAtHome?(home: Folder): Promise<readonly Clue[]>;
  /** A clue above `home` belongs to another build, and does not count. */
  readonly selfContained?: boolean;
  /** Files that the tool reads, but that many repositories keep from it. For them it is only customary. */
  readonly doubtful?: RegExp;
  /** The tool is the custom wherever `home` is found, so it runs without a clue too. */
  readonly customary?: boolean;
  /** Tools that do the same job: where one of them runs, this one does not. */
  readonly yieldsTo?: readonly string[];
  /** The program and the arguments with which it only checks. */
  readonly check: Words;
  /** The changed files, unless this says otherwise. */
  readonly takes?: Takes;
  /** Goes before each file, for a tool that would otherwise read the name as a glob. */
  readonly literal?: string;
  /** What stands for all of its files, where that is not `.`. */
  readonly whole?: readonly string[];
  /** A run on all of its files, where that is not `check` followed by `whole`. */
  readonly plain?: Words;
  /** Prints what a plain run reads, one path a line, in less time than that run takes. */
  readonly lists?: Words;
  /** It leaves out of the files that it is given all that a plain run would, so it is never asked. */
  readonly keepsExcludes?: true;
  /**
   * The names of config files that it finds by itself in subfolders. They do not move the folder to
   * run in, since the excludes above them still hold.
   */
  readonly nests?: RegExp;
  /** The file of excludes that it reads only in the folder where it runs. */
  readonly ignoreFile?: string;
}

export interface Tool {
  /** Entries that share a name are modes of one tool. */
  readonly name: string;
  /** Recognises a command line that runs it. Without it, the program is the tool's name. */
  readonly command?: RegExp;
  readonly groups: readonly [CommandGroup, ...CommandGroup[]];
  /** The files that it reads, if they are not its stack's sources. */
  readonly files?: RegExp;
  /** Arguments that make it rewrite files. */
  readonly writesWith?: RegExp;
  /** Arguments that make it only check, if there is more than `checkFlag`. */
  readonly checksWith?: RegExp;
  /** The argument to add to get there. */
  readonly checkFlag?: string;
  /** It rewrites files unless `checksWith` says otherwise: always, or when a clue is found. */
  readonly writesByDefault?: true | readonly Clue[];
  /** It exits with 0 even when it reports problems. */
  readonly alwaysSucceeds?: boolean;
  /** Options that make it report every problem, where it would stop at some number. */
  readonly uncapped?: readonly string[];
  /** Options with which a test runner goes on after a failure. */
  readonly goesOn?: readonly string[];
  /** The command that mends what it finds. Not all fixers apply their excludes to named files. */
  readonly fix?: readonly string[];
  /** What follows `fix`, where that is not files. */
  readonly fixTakes?: Takes;
  /** `fix` cannot be confined to files: it may change others than those that it is given. */
  readonly fixSpreads?: true;
  /** A command that prints one file as it should be, for a formatter that names no lines. */
  readonly print?: readonly string[];
  /** For a formatter without `print`: prints a unified diff of one file, with any exit code. */
  readonly diff?: readonly string[];
  /** Where it differs from the stack's. */
  readonly provider?: Provider;
  readonly implied?: Implied;
}

export interface Stack {
  readonly name: Ecosystem | 'Any';
  /** The source files of its languages. Absent for tools that suit any repository. */
  readonly sources?: RegExp;
  readonly provider: Provider;
  /** In order of preference: a tool comes after those that it yields to. */
  readonly tools: readonly Tool[];
}

/** A tool as the catalogue lists it. */
export interface KnownTool extends Tool {
  readonly stack: Stack;
  readonly files: RegExp;
  readonly provider: Provider;
}

function toolOf(group: CommandGroup): (name: string, rest?: Partial<Tool>) => Tool {
  return (name, rest) => ({ name, groups: [group], ...rest });
}

export const linter = toolOf('lint');
export const formatter = toolOf('format');
export const spellchecker = toolOf('spelling');

export async function launch(
  provider: Provider,
  words: readonly string[],
  folder: Folder,
): Promise<string[]> {
  const [program = '', ...args] = words;
  return [...((await provider.launch?.(program, folder)) ?? [program]), ...args];
}
