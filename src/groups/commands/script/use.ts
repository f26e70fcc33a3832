import type { Folder } from '../../../project/folder.js';
import type { Word } from '../../../support/shell-parser.js';
import type { KnownTool, Tool } from '../stack.js';

/** One place where a script runs a known tool. */
export interface Use {
  readonly tool: KnownTool;
  readonly folder: Folder;
  readonly command: readonly Word[];
  /** The index of the tool's own program in `command`. Wrappers come before it. */
  readonly at: number;
  readonly writes: boolean;
}

/** Whether a command line, with a bare program name, runs this entry of the catalogue. */
export function isMode(tool: Tool, line: string): boolean {
  return tool.command?.test(line) ?? (line === tool.name || line.startsWith(`${tool.name} `));
}

function hasArgument(args: readonly string[], pattern: RegExp | undefined): boolean {
  return pattern !== undefined && args.some((arg) => pattern.test(arg));
}

export async function writes(
  tool: Tool,
  args: readonly string[],
  folder: Folder,
): Promise<boolean> {
  if (hasArgument(args, tool.writesWith)) return true;
  const { writesByDefault, checksWith } = tool;
  if (!writesByDefault || hasArgument(args, checksWith)) return false;
  return writesByDefault === true || (await folder.findAbove(writesByDefault)) !== undefined;
}

/** A formatter that is told neither to write nor to check prints its files, and always succeeds. */
export function onlyPrints(tool: Tool, args: readonly string[]): boolean {
  const isSilent = !hasArgument(args, tool.checksWith) && !hasArgument(args, tool.writesWith);
  return isSilent && !tool.writesByDefault && tool.checkFlag !== undefined;
}

/** Whether only a tool's output tells its verdict. Clippy's flags and lint levels set its exit code. */
export function speaksByOutput({ tool }: Pick<Use, 'tool'>): boolean {
  return tool.alwaysSucceeds === true && tool.name !== 'clippy';
}

export function argumentsOf({ command, at }: Pick<Use, 'command' | 'at'>): string[] {
  return command.slice(at + 1).map(({ text }) => text);
}

/** The same arguments in the tool's check mode, or `undefined` if it has none. */
export async function inCheckMode(
  tool: Tool,
  args: readonly string[],
  folder: Folder,
): Promise<string[] | undefined> {
  const kept = args.filter((arg) => arg !== '--watch' && !tool.writesWith?.test(arg));
  if (!onlyPrints(tool, kept) && !(await writes(tool, kept, folder))) return kept;
  if (!tool.checkFlag) return undefined;
  const replaced = args.findIndex((arg) => tool.writesWith?.test(arg));
  // Subcommands come first, and Go's tools take no flag after a path.
  const firstFlag = kept.findIndex((arg) => /^-|^\.$|\//.test(arg));
  const at = [replaced, firstFlag, kept.length].find((index) => index >= 0) ?? 0;
  return kept.toSpliced(at, 0, tool.checkFlag);
}
