import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { pathFolders, programIn } from '../../../support/search-path.js';

/** What `spawn` needs to start a command. */
export interface Invocation {
  readonly file: string;
  readonly args: readonly string[];
  readonly shell?: boolean;
}

/** cmd.exe takes 8,191 characters. Linux takes 128 KiB in one argument, which `npx` makes of them all. */
const MOST_CHARACTERS = { win32: 6000, other: 60_000 };

const ENDINGS = ['.exe', '.com', '.cmd', '.bat'];

/** The file that a program's name stands for. On Windows that may be a `.cmd` shim. */
export function findProgram(
  name: string,
  cwd: string,
  env: NodeJS.ProcessEnv,
  platform = process.platform,
): string | undefined {
  if (isAbsolute(name)) return programIn([dirname(name)], basename(name), ENDINGS, platform);
  const folders = name.includes('/') ? ['.'] : pathFolders(env);
  return programIn(
    folders.map((folder) => resolve(cwd, folder)),
    name,
    ENDINGS,
    platform,
  );
}

function escapeForCmd(text: string): string {
  return text.replace(/[()[\]%!^"`<>&|;, *?]/g, '^$&');
}

/**
 * A batch file can only be started through cmd.exe, which reads each argument twice: on the command
 * line, and again where the shim passes on `%*`. A file's name must stay text through both.
 */
function batchArgument(arg: string): string {
  if (/^[\w./:=+@-]+$/.test(arg)) return arg;
  // Windows programs take backslashes literally, except before a quote, the closing one included.
  const escaped = arg
    .replace(/[\r\n]/g, ' ')
    .replace(/(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + (quote ? '\\"' : ''));
  return escapeForCmd(escapeForCmd(`"${escaped}"`));
}

export function invocationOf(
  file: string,
  args: readonly string[],
  platform = process.platform,
): Invocation {
  if (platform !== 'win32' || !/\.(?:cmd|bat)$/i.test(file)) return { file, args };
  return {
    file: [escapeForCmd(file), ...args.map(batchArgument)].join(' '),
    args: [],
    shell: true,
  };
}

/** Splits operands into lists that each fit on a command line. No operands make one empty list. */
export function batches(operands: readonly string[], platform = process.platform): string[][] {
  const isWindows = platform === 'win32';
  const lists: string[][] = [[]];
  let length = 0;
  for (const operand of operands) {
    const cost = Buffer.byteLength(isWindows ? batchArgument(operand) : operand) + 3;
    if (length > 0 && length + cost > MOST_CHARACTERS[isWindows ? 'win32' : 'other']) {
      lists.push([]);
      length = 0;
    }
    lists.at(-1)?.push(operand);
    length += cost;
  }
  return lists;
}
