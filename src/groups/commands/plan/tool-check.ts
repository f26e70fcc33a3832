import { posix } from 'node:path';
import { below, type Folder } from '../../../project/folder.js';
import { isSample, standsAlone } from '../../../project/packages.js';
import { programName } from '../../../support/shell.js';
import { knownTools } from '../ecosystems/index.js';
import { noEffects } from '../script/analyse.js';
import { ASKS_TO_WRITE, PREAMBLE } from '../script/command-kinds.js';
import { argumentsOf, inCheckMode, speaksByOutput, type Use } from '../script/use.js';
import { type Implied, type KnownTool, launch, type Tool, type Words } from '../stack.js';
import type { Basis, Check, Refusal } from './job.js';
import type { Target } from './scope.js';

/** A variable or a list of files from a pipe has no value outside its script. */
const OF_UNKNOWN_VALUE = /[$`]|\{\{|^(?:xargs|find|docker)$/;

/** A path as an argument that no tool takes for an option, or for a file of arguments. */
export function asOperand(folder: Folder, path: string): string {
  const relative = below(folder, path);
  return /^[\w.]/.test(relative) ? relative : `./${relative}`;
}

function operandsFor(
  folder: Folder,
  { takes = 'files', literal = '', whole }: Partial<Implied>,
): Pick<Check, 'operands' | 'whole'> {
  if (takes === 'nothing') return {};
  if (takes === 'files') {
    return {
      operands: (paths) => paths.map((path) => literal + asOperand(folder, path)),
      whole: whole ?? ['.'],
    };
  }
  const parentOf = (path: string): string => posix.dirname(`./${below(folder, path)}`);
  return { operands: (paths) => [...new Set(paths.map(parentOf))], whole: ['./...'] };
}

/** The words that follow a tool's `fix` to mend these paths. */
export function fixOperands(
  { tool, folder }: Pick<Use, 'tool' | 'folder'>,
  paths: readonly string[],
): string[] {
  const given = { takes: tool.fixTakes, literal: tool.implied?.literal };
  return operandsFor(folder, given).operands?.(paths) ?? [];
}

/** Adds the options that lift a tool's caps, since old problems could fill them and hide a new one. */
export function withoutCaps({ uncapped = [] }: Tool, args: readonly string[]): string[] {
  const nameOf = (arg: string): string => arg.replace(/=.*/s, '');
  return [...args, ...uncapped.filter((option) => !args.map(nameOf).includes(nameOf(option)))];
}

function running(
  use: Use,
  program: string,
): Pick<Check, 'group' | 'folder' | 'effects' | 'byOutput'> {
  const effects = { ...noEffects(), uses: [use], programs: new Set([programName(program)]) };
  const verdict = speaksByOutput(use) && { byOutput: true as const };
  return { group: use.tool.groups[0], folder: use.folder, effects, ...verdict };
}

/** Starts a check's tool in another mode. A hook's own copy is not the one that `uv run` would start. */
export async function launchLike(
  { command }: Check,
  { tool, folder }: Use,
  words: readonly string[],
): Promise<string[]> {
  const launched = await launch(tool.provider, words, folder);
  const [program = ''] = words;
  const isBare = typeof command !== 'string' && command[0] === program;
  return isBare ? launched.slice(Math.max(launched.indexOf(program), 0)) : launched;
}

async function wordsIn(words: Words, folder: Folder): Promise<readonly string[]> {
  return typeof words === 'function' ? words(folder) : words;
}

/** Words of the catalogue as a command that only checks. The tool's config file may tell it to write. */
async function checking(
  tool: KnownTool,
  words: Words,
  folder: Folder,
): Promise<string[] | undefined> {
  const [program = '', ...given] = await wordsIn(words, folder);
  const args = await inCheckMode(tool, given, folder);
  return args && [program, ...withoutCaps(tool, args)];
}

async function plainRun(
  tool: KnownTool,
  { lists, plain, whole = ['.'], keepsExcludes, takes }: Implied,
  folder: Folder,
  check: readonly string[],
): Promise<Check['plain']> {
  if (keepsExcludes || takes === 'nothing') return undefined;
  const words = lists
    ? await wordsIn(lists, folder)
    : await checking(tool, plain ?? [...check, ...whole], folder);
  return words && { command: await launch(tool.provider, words, folder), lists: Boolean(lists) };
}

/** A tool in the catalogue's own words, on the changed files. */
async function toolCheck(
  tool: KnownTool,
  implied: Implied,
  folder: Folder,
  basis: Basis,
  reason: string,
): Promise<Check | undefined> {
  const words = await checking(tool, implied.check, folder);
  if (!words) return undefined;
  return {
    ...running({ tool, folder, command: [], at: 0, writes: false }, words[0] ?? ''),
    basis,
    reason,
    command: await launch(tool.provider, words, folder),
    ...operandsFor(folder, implied),
    plain: await plainRun(tool, implied, folder, words),
  };
}

/** Whether the arguments say nothing that the catalogue's own command would not. */
function isPlain(use: Use): boolean {
  return argumentsOf(use).every(
    (arg) =>
      /^(?:\.|\.\/\.\.\.|check|lint|format|run)$/.test(arg) || use.tool.writesWith?.test(arg),
  );
}

/** What comes before a tool's arguments: the variables that are set, and the program with its wrappers. */
function startOf({ command, at }: Use): { env: Record<string, string>; wrapped: string[] } {
  const words = command.slice(0, at + 1).map(({ text }) => text);
  const first = words.findIndex((word) => !PREAMBLE.test(word));
  const assignments = words
    .slice(0, first)
    .filter((word) => word.includes('=') && !OF_UNKNOWN_VALUE.test(word));
  return {
    env: Object.fromEntries(assignments.map((word) => word.split(/=(.*)/s, 2))),
    wrapped: words.slice(first),
  };
}

/** A tool that takes no files may have a form that does, as `rustfmt` is of `cargo fmt`. */
function takenBy({ tool, command, at }: Use): Implied['takes'] {
  const isFixer = !tool.fixTakes && programName(command[at]?.text ?? '') === tool.fix?.[0];
  return isFixer ? 'files' : tool.implied?.takes;
}

/**
 * The form of a use that only checks. It keeps the script's own options and paths, since they say
 * which files the repository holds to the tool. `given` means that a hook adds the files by name, so
 * that no plain run has a say.
 */
export async function checkMode(
  use: Use,
  reason: string,
  given = false,
): Promise<Check | undefined> {
  const { tool, folder, command, at } = use;
  const { implied } = tool;
  // A wrapper that is told to write has no check mode that is known.
  const isPortable = command.every(({ raw }, index) =>
    index < at
      ? PREAMBLE.test(raw) || !(OF_UNKNOWN_VALUE.test(raw) || ASKS_TO_WRITE.test(raw))
      : !OF_UNKNOWN_VALUE.test(raw),
  );
  if (implied && !implied.home && (isPlain(use) || !isPortable)) {
    const check = await toolCheck(tool, implied, folder, 'implied', reason);
    return check && given ? { ...check, plain: undefined } : check;
  }
  const own = await inCheckMode(tool, argumentsOf(use), folder);
  if (!isPortable || !own) return undefined;
  const args = withoutCaps(tool, own);
  const isUnaimed = !given && implied && !implied.home && args.every((arg) => arg.startsWith('-'));

  const { env, wrapped } = startOf(use);
  const isBare = wrapped.length === 1 && !wrapped[0]?.includes('/');
  const launched = isBare ? await launch(tool.provider, wrapped, folder) : wrapped;
  const raws = new Map(command.map(({ text, raw }) => [text, raw]));
  return {
    ...running({ ...use, writes: false }, wrapped[0] ?? ''),
    basis: 'implied',
    reason,
    env,
    // Only a shell can expand the script's globs as the script would.
    command:
      given || isUnaimed
        ? [...launched, ...args]
        : [...launched, ...args].map((word) => raws.get(word) ?? word).join(' '),
    ...((given || isUnaimed) && operandsFor(folder, { ...implied, takes: takenBy(use) })),
    ...(isUnaimed && {
      plain: { command: [...launched, ...args, ...(implied.whole ?? ['.'])], lists: false },
    }),
  };
}

/** Rules a tool out for all targets at once, by file names alone. */
export function mayBeImplied(
  { clues = [], home = [], customary, cluesAtHome }: Implied,
  folders: readonly Folder[],
): boolean {
  return folders.some((folder) => folder.mayHold(customary || cluesAtHome ? home : clues));
}

function clueAtHome(
  { cluesAtHome }: Implied,
  home: Folder,
): ReturnType<Folder['find']> | undefined {
  return cluesAtHome && home.remember(cluesAtHome, async () => home.find(await cluesAtHome(home)));
}

/** Where a plain run starts that reaches a nested config file: the top of those above it, within its project. */
async function outermost(
  { clues = [], home = clues, nests, ignoreFile = '' }: Implied,
  nearest: Folder,
  config: string,
): Promise<Folder> {
  if (nests ? !nests.test(posix.basename(config)) : !ignoreFile) return nearest;
  let start = nearest;
  for (const folder of nearest.lineage) {
    const isHome = await folder.find(home);
    if (folder.has(ignoreFile) && (nests || isHome)) return folder;
    if (nests && isHome) start = folder;
    if (await standsAlone(folder)) break;
  }
  return start;
}

/** The check that the config files above a target imply. Targets that share it get the same one. */
export async function impliedCheck(
  tool: KnownTool,
  implied: Implied,
  { folders }: Target,
): Promise<Check | Refusal | undefined> {
  const [nearest] = folders;
  const above = implied.clues && (await nearest?.findAbove(implied.clues));
  const home = implied.home ? await nearest?.findAbove(implied.home) : above;
  if (!home) return undefined;
  const counts = !implied.selfContained || above?.folder.lineage.includes(home.folder);
  const clue = (counts ? above : undefined) ?? (await clueAtHome(implied, home.folder));
  if (!clue && !implied.customary) return undefined;
  const top = folders.at(-1) ?? home.folder;
  if (await isSample(top, home.folder.path)) return undefined;
  // A config file above the working directory applies, but the tool still runs inside it.
  const start = await outermost(implied, home.folder, home.path);
  const folder = folders.includes(start) ? start : top;
  const reason = clue
    ? `${clue.path} implies ${tool.name}.`
    : `${home.path} marks a ${tool.stack.name} project, where ${tool.name} is the custom.`;
  const basis = clue ? 'implied' : 'customary';
  return folder.remember(`${basis} ${knownTools().indexOf(tool)}`, async () => {
    const check = await toolCheck(tool, implied, folder, basis, reason);
    const { path, line } = clue ?? home;
    if (check) return { ...check, doubtful: implied.doubtful, source: { path, line } };
    const why = `${path} tells ${tool.name} to change files, and no option undoes that.`;
    return { group: tool.groups[0], folder, path, reason: why };
  });
}
