import type { Folder } from '../../../project/folder.js';
import { RUNNERS, tasksOf } from '../../../project/tasks/index.js';
import type { Call, Runner } from '../../../project/tasks/runner.js';
import { commandLine, literalWord, programName } from '../../../support/shell.js';
import type { Shell, Word } from '../../../support/shell-parser.js';
import { Variables } from '../../../support/shell-variables.js';
import { wordSet } from '../../../support/word-list.js';
import { knownTools } from '../ecosystems/index.js';
import type { KnownTool } from '../stack.js';
import * as kinds from './command-kinds.js';
import { argumentsOf, isMode, type Use, writes } from './use.js';

/** What a script does, with the tasks and shell scripts that it calls followed to the end. */
export interface Effects {
  /** Each time that it runs a tool of the catalogue. */
  readonly uses: Use[];
  /** Commands that may be checks, for all that can be told. `followed` marks a script that was read. */
  readonly unknown: { readonly line: string; readonly folder: Folder; readonly followed?: true }[];
  /** The commands that change files. */
  readonly writers: string[];
  /** `hooks`: it starts pre-commit. `indirect`: it goes through a runner that pr-ship only reads. */
  readonly extras: Set<'tests' | 'types or build' | 'terminal' | 'hooks' | 'indirect'>;
  /** The commands that install packages. For a check from CI, those of earlier steps too. */
  readonly installs: { readonly words: readonly string[]; readonly folder: Folder }[];
  /** The arguments of each `pre-commit run`. */
  readonly hookRuns: (readonly string[])[];
  /** The commands that reach beyond the work tree, such as `sudo`, `docker` and `curl`. */
  readonly outside: string[];
  /** The commands that ask git whether files have changed. */
  readonly comparisons: string[];
  /** The programs that must be installed. */
  readonly programs: Set<string>;
  /** The `taskId` of each task that it runs. */
  readonly tasks: Set<string>;
}

/** Bounds the work on a script that calls thousands of others. */
const MAX_CALLS = 2000;
/** A wrapper's own options are few; the rest are the arguments of what it starts. */
const MAX_WRAPPER_WORDS = 24;

const HOOK_RUN = /^(?:pre[-_]commit|prek)(?: run(?: |$)| --|$)/;
const COMPARES =
  /^git (?:--no-pager )?(?:diff(?:-\w+)? .*--(?:exit-code|quiet)|diff$|status (?:.* )?(?:--porcelain|-s))/;
const ONLY_ASKS = / --(?:help|version)$/;
const ONLY_NAMES_WHAT_FOLLOWS = wordSet(
  'install uninstall binstall add upgrade pull mv cp ln rm unzip',
);
const REACHES_OUTSIDE =
  wordSet(`sudo docker docker-compose podman curl wget apt apt-get brew ssh scp
  rsync gh aws gcloud az kubectl helm`);

export function taskId(runner: Runner, folder: Folder, name: string): string {
  return `${runner.name} ${folder.path} ${name}`;
}

export function noEffects(): Effects {
  return {
    uses: [],
    unknown: [],
    writers: [],
    extras: new Set(),
    installs: [],
    hookRuns: [],
    outside: [],
    comparisons: [],
    programs: new Set(),
    tasks: new Set(),
  };
}

export async function analyseScript(script: string, folder: Folder): Promise<Effects> {
  const analyser = new Analyser();
  await analyser.script(script, folder);
  return analyser.found;
}

/** `at` is the first word past its wrappers, if the command is one that is known. */
export async function analyseCommand(
  words: readonly Word[],
  folder: Folder,
): Promise<{ effects: Effects; at?: number }> {
  const analyser = new Analyser();
  const first = words.findIndex(({ text }) => !kinds.PREAMBLE.test(text));
  const at = first < 0 ? undefined : await analyser.command(words, first, folder);
  return { effects: analyser.found, at };
}

export async function analyseTask(runner: Runner, folder: Folder, name: string): Promise<Effects> {
  const analyser = new Analyser();
  await analyser.task(runner, folder, name, []);
  return analyser.found;
}

/** A word of a shell script, with the script's arguments in place of `$@`. */
function withArguments(word: Word, args: readonly string[]): Word[] {
  if (/^\$[@*]$/.test(word.text)) return args.map(literalWord);
  return [{ ...word, text: word.text.replace(/\$[@*]/g, () => commandLine(args)) }];
}

/** The places at which a wrapper may name the program that it starts. */
function* possiblePrograms(words: readonly string[], first: number): Generator<number> {
  yield first;
  for (let at = first + 1; at < Math.min(words.length, first + MAX_WRAPPER_WORDS); at++) {
    const previous = words[at - 1] ?? '';
    if (ONLY_NAMES_WHAT_FOLLOWS.has(previous)) return;
    if (!kinds.NAMES_A_PACKAGE.has(previous)) yield at;
  }
}

class Analyser {
  readonly found = noEffects();
  private readonly visited = new Set<string>();

  async script(script: string, start: Folder, args?: readonly string[]): Promise<void> {
    const { commandsIn } = await import('../../../support/shell-parser.js');
    const moved = new Map<Shell, Folder>();
    const folderOf = (shell?: Shell): Folder =>
      shell ? (moved.get(shell) ?? folderOf(shell.parent)) : start;
    const variables = new Variables();
    for (const simple of commandsIn(script)) {
      const [{ shell }, words] = [simple, variables.read(simple)];
      const command = args ? words.flatMap((word) => withArguments(word, args)) : words;
      const folder = folderOf(shell);
      const at = command.findIndex(({ text }) => !kinds.PREAMBLE.test(text));
      const [program, target = ''] = command.slice(at).map(({ text }) => text);
      if (at < 0) continue;
      if (program === 'cd' || program === 'pushd')
        moved.set(shell, (await folder.resolve(target)) ?? folder);
      else if (program === 'trap') await this.script(target, folder);
      else if (program === 'eval')
        await this.script(
          command
            .slice(at + 1)
            .map(({ text }) => text)
            .join(' '),
          folder,
        );
      else await this.command(command, at, folder);
    }
  }

  /** False if there is no such task. */
  async task(
    runner: Runner,
    folder: Folder,
    name: string,
    args: readonly string[],
  ): Promise<boolean> {
    const scripts = (await tasksOf(runner, folder)).get(name);
    if (!scripts) return false;
    const id = taskId(runner, folder, name);
    this.found.tasks.add(id);
    if (runner.indirect) this.found.extras.add('indirect');
    if (!this.isNew(`${id} ${args}`)) return true;
    for (const [at, script] of scripts.entries()) {
      await this.script(
        at < scripts.length - 1 ? script : `${script} ${commandLine(args)}`,
        folder,
      );
    }
    return true;
  }

  private isNew(visit: string): boolean {
    if (this.visited.has(visit)) return false;
    this.visited.add(visit);
    // What was not read may do anything.
    if (this.visited.size === MAX_CALLS) this.found.writers.push('more tasks than can be followed');
    return this.visited.size < MAX_CALLS;
  }

  /** Looks past any wrapper, such as `npx`, `uv run` or `xargs`, for a program that is known. */
  async command(
    command: readonly Word[],
    first: number,
    folder: Folder,
  ): Promise<number | undefined> {
    const words = command.map(({ text }) => text);
    const lineFrom = (at: number): string =>
      [programName(words[at] ?? ''), ...words.slice(at + 1)].join(' ');
    const line = lineFrom(first);
    this.note(words, first, line, folder);
    if (kinds.isInert(line) || ONLY_ASKS.test(line)) return undefined;
    if (words.some(kinds.passesOnAFix)) this.found.writers.push(line);
    if (kinds.NEEDS_A_PERSON.test(line)) this.found.extras.add('terminal');
    this.found.programs.add(programName(words[first] ?? ''));
    for (const at of possiblePrograms(words, first)) {
      const rest = lineFrom(at);
      const tools = knownTools().filter((tool) => isMode(tool, rest));
      await this.tools(tools, command, at, folder);
      const isKnown = tools.length > 0 || this.sideWork(rest, words.slice(at + 1));
      if (isKnown || (await this.follows(words.slice(at), folder))) return at;
    }
    if (kinds.HOUSEKEEPING.test(line)) return undefined;
    this.found.unknown.push({ line, folder });
    if (words.some((word) => kinds.ASKS_TO_WRITE.test(word))) this.found.writers.push(line);
    return undefined;
  }

  /** Notes what even an inert command may tell. */
  private note(words: readonly string[], first: number, line: string, folder: Folder): void {
    const { installs, outside, comparisons } = this.found;
    if (kinds.installs(line)) installs.push({ words: words.slice(first), folder });
    if (words.slice(0, first + 1).some((word) => REACHES_OUTSIDE.has(word))) outside.push(line);
    if (COMPARES.test(line)) comparisons.push(line);
  }

  private async tools(
    tools: readonly KnownTool[],
    command: readonly Word[],
    at: number,
    folder: Folder,
  ): Promise<void> {
    const args = argumentsOf({ command, at });
    const isTold = command.slice(0, at).some(({ text }) => kinds.ASKS_TO_WRITE.test(text));
    for (const tool of tools) {
      const extra = kinds.extraOf(tool);
      if (extra) this.found.extras.add(extra);
      const isWriter = isTold || (await writes(tool, args, folder));
      this.found.uses.push({ tool, folder, command, at, writes: isWriter });
      if (isWriter) this.found.writers.push(command.map(({ raw }) => raw).join(' '));
    }
  }

  private sideWork(line: string, args: readonly string[]): boolean {
    if (HOOK_RUN.test(line)) {
      this.found.extras.add('hooks');
      this.found.hookRuns.push(args);
    }
    if (!kinds.rewrites(line)) return HOOK_RUN.test(line);
    this.found.writers.push(line);
    return true;
  }

  /** Follows a call to a task or to a shell script of the repository. False if it is neither. */
  private async follows([word = '', ...args]: readonly string[], folder: Folder): Promise<boolean> {
    const program = programName(word);
    if (/^(?:ba|z)?sh$/.test(program) && /^-\w*c$/.test(args[0] ?? '')) {
      await this.script(args[1] ?? '', folder);
      return true;
    }
    for (const runner of RUNNERS.filter(({ callers }) => callers.includes(program))) {
      const followed = [];
      for (const call of await runner.calls(program, args, folder))
        followed.push(await this.call(runner, call));
      if (followed.includes(true)) return true;
    }
    return this.shellFile(word, args, folder);
  }

  private async call(runner: Runner, call: Call): Promise<boolean> {
    if ('task' in call) return this.task(runner, call.folder, call.task, call.args ?? []);
    await this.script(call.script, call.folder);
    return true;
  }

  private async shellFile(path: string, args: readonly string[], folder: Folder): Promise<boolean> {
    if (!/\.(?:ba)?sh$|\/[\w-]+$/.test(path)) return false;
    const text = await folder.read(path);
    if (text === undefined || !(path.endsWith('sh') || /^#!.*sh\b/.test(text))) return false;
    if (args.some((arg) => kinds.ASKS_TO_WRITE.test(arg)))
      this.found.writers.push(commandLine([path, ...args]));
    // A script of the repository's own may check with nothing but grep and an exit code.
    this.found.unknown.push({ line: commandLine([path, ...args]), folder, followed: true });
    if (this.isNew(folder.pathOf(path))) await this.script(text, folder, args);
    return true;
  }
}
