import { posix } from 'node:path';
import { below, type Folder } from '../../../../../project/folder.js';
import { quote } from '../../../../../support/shell.js';

/** A changed file that holds tests. */
export interface TestFile {
  /** From the repository root. */
  readonly path: string;
  /** The folder that it is in. */
  readonly folder: Folder;
  readonly text: string;
  /** Before the change; `''` if it is new. */
  readonly before: string;
}

/** How one file's tests are run. Files with the same folder, command and system share one line. */
export interface Way {
  readonly folder: Folder;
  readonly command: string;
  /** What names this file to the command. Absent if the command runs it unasked. */
  readonly target?: string;
  /** The only operating system on which the tests are built. */
  readonly system?: string;
  /** The arguments for several targets. By default each is one word. */
  naming?(targets: readonly string[]): string;
  /** How many targets one line may name. */
  readonly most?: number;
  /** The line for more than that: by default the bare command. `undefined` if there is none. */
  wider?(targets: readonly string[]): string | undefined;
}

export interface TestRunner {
  readonly file: RegExp;
  /** Tells tests from the helpers and samples that lie among them. */
  holdsTests(file: TestFile): boolean;
  /** `undefined` unless the repository shows how. */
  wayTo(file: TestFile): Promise<Way | undefined>;
}

/** A file name that could pass for a flag is given as a path. */
export function argument(word: string): string {
  return quote(word.startsWith('-') ? `./${word}` : word);
}

export function eachAfter(flag: string): (targets: readonly string[]) => string {
  return (targets) => targets.map((target) => `${flag} ${argument(target)}`).join(' ');
}

export function joinedAfter(
  flag: string,
  separator: string,
): (targets: readonly string[]) => string {
  return (targets) => flag + argument(targets.join(separator));
}

/** The deepest folder that holds all the paths, or `''`. */
export function commonFolder(paths: readonly string[]): string {
  const [first = [], ...others] = paths.map((path) => path.split('/').slice(0, -1));
  const parts = first.findIndex((name, at) => others.some((other) => other[at] !== name));
  return (parts < 0 ? first : first.slice(0, parts)).join('/');
}

/** For a command that takes files and folders alike. */
export function byPath(folder: Folder, command: string, path: string): Way {
  const wider = (all: readonly string[]): string =>
    `${command} ${argument(commonFolder(all) || '.')}`;
  return { folder, command, target: below(folder, path), wider };
}

export function stemOf(path: string): string {
  return posix.parse(path).name;
}

/** The folder itself or the closest above it that has a file of such a name. */
export function nearest({ lineage }: Folder, file: RegExp): Folder | undefined {
  return lineage.find((folder) => folder.mayHold([{ file }]));
}

/** The text of all the folder's files of such a name. */
export async function textsIn(folder: Folder, file: RegExp): Promise<string> {
  const names = folder.names.filter((name) => file.test(name));
  return (await Promise.all(names.map((name) => folder.read(name)))).join('\n');
}
