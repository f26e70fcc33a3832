import type { Folder } from '../folder.js';
import type { Ecosystem } from '../manifests/index.js';

/** The shell scripts of each task, in order. A dependency is a script that calls the runner. */
export type Tasks = ReadonlyMap<string, readonly string[]>;

/** What a command line asks a runner for: one of its tasks, or a script given on the spot. */
export type Call =
  | { readonly folder: Folder; readonly task: string; readonly args?: readonly string[] }
  | { readonly folder: Folder; readonly script: string };

/** A program that runs tasks named in a file of the repository. */
export interface Runner {
  readonly name: string;
  /** The names that its file may have, in the order in which it looks for them. */
  readonly files: readonly string[];
  /** The ecosystem that its tasks serve. Absent if they may serve any. */
  readonly ecosystem?: Ecosystem;
  /** It builds an environment first, or is seldom installed, so its commands are run without it. */
  readonly indirect?: true;
  /** The programs through which a script can call its tasks. */
  readonly callers: readonly string[];
  /** `undefined` if a file that many tools share has no part for this one. The next is then read. */
  read(text: string, path: string, folder: Folder): Promise<Tasks | undefined>;
  calls(program: string, args: readonly string[], folder: Folder): Promise<Call[]>;
  /** The command that runs a task. */
  command(task: string, folder: Folder): Promise<string[]>;
}

/** The tasks of a parsed table of them. */
export function fromTable(table: unknown, scriptsOf: (task: unknown) => string[]): Tasks {
  return new Map(Object.entries(table ?? {}).map(([name, task]) => [name, scriptsOf(task)]));
}

/** No task's name and no argument can hold it. */
const SEPARATOR = '\0';

/** Tasks whose scripts depend on how they are called, and of which not all need be listed. */
export class OpenTasks extends Map<string, readonly string[]> {
  constructor(
    listed: Iterable<string>,
    private readonly scriptsOf: (name: string, args: string[]) => readonly string[] | undefined,
  ) {
    super();
    for (const name of listed) {
      const scripts = scriptsOf(name, []);
      if (scripts) this.set(name, scripts);
    }
  }

  override get(task: string): readonly string[] | undefined {
    const [name = '', ...args] = task.split(SEPARATOR);
    return super.get(task) ?? this.scriptsOf(name, args);
  }
}

/** A call to one of `OpenTasks`. With other arguments it does other work, so it is another task. */
export function openCall(folder: Folder, name: string, args: readonly string[] = []): Call {
  return { folder, task: [name, ...args].join(SEPARATOR) };
}

/** The calls of `runner [options] task [arguments]`. */
export async function oneTask(args: readonly string[], folder: Folder): Promise<Call[]> {
  const at = args.findIndex((arg) => !arg.startsWith('-'));
  const task = args[at];
  return task ? [{ folder, task, args: args.slice(at + 1).filter((arg) => arg !== '--') }] : [];
}

/** The calls of `runner [options] task task…`, where an option may name another folder. */
export async function manyTasks(
  args: readonly string[],
  start: Folder,
  folderOption: RegExp,
): Promise<Call[]> {
  const at = args.findIndex((arg) => folderOption.test(arg));
  const folder = at < 0 ? start : await start.resolve(args[at + 1] ?? '');
  const names = args.filter((arg, index) => !/^-|=/.test(arg) && (at < 0 || index !== at + 1));
  return folder ? names.map((task) => ({ folder, task })) : [];
}

/** Replaces variables, and the variables in their values, as far as they are known. */
export function expand(
  text: string,
  reference: RegExp,
  variables: ReadonlyMap<string, string>,
): string {
  let expanded = text;
  // The limits end definitions that refer to themselves, or that double at each step.
  for (let depth = 0; depth < 5 && expanded.length < 10_000; depth++) {
    expanded = expanded.replace(
      reference,
      (whole, name: string) => variables.get(name)?.slice(0, 500) ?? whole,
    );
  }
  return expanded;
}
