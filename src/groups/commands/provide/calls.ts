// Which programs a job starts, behind any wrappers.

import type { Folder } from '../../../project/folder.js';
import { programName } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import type { Check } from '../plan/job.js';
import type { Effects } from '../script/analyse.js';
import { PREAMBLE } from '../script/command-kinds.js';
import type { Use } from '../script/use.js';
import { type Arguments, readArguments, valuesFor } from './options.js';
import { sourcesOf } from './packages.js';
import { pythonName } from './versions/specs.js';

export interface Call {
  readonly program: string;
  readonly folder: Folder;
  /** `uv run` or its like starts it, with these options. */
  readonly managed?: Arguments;
  /** It is started as `python -m`. */
  readonly asModule?: true;
  /** It is a file of the project's, or one that its wrapper fetches, so the PATH does not matter. */
  readonly offPath?: true;
  /** What follows it, as far as that is known. */
  readonly args: readonly string[];
}

export const PYTHON_MANAGERS = wordSet('uv poetry pdm');
/** These find or fetch the program that they start by themselves. */
const SELF_SERVING = wordSet(
  'uvx pipx npx pnpm pnpx yarn bun bunx npm go cargo bundle docker hatch',
);
const RUNS_UNDER_PYTHON = wordSet('poe just task');
export const IS_PYTHON = /^python[\d.]*$/;

function callsIn(words: readonly string[], folder: Folder, outer: Partial<Call> = {}): Call[] {
  const first = words.findIndex((word) => !PREAMBLE.test(word));
  const [word, ...args] = first < 0 ? [] : words.slice(first);
  if (!word) return [];
  const program = programName(word);
  const call = { ...outer, program, folder, args };
  if (/[/\\$]/.test(word)) return [{ ...call, offPath: true }];
  const { options, operands } = readArguments(args, true);
  if (IS_PYTHON.test(program) && options.some(([name]) => name === '-m')) {
    const [module = '', ...rest] = operands;
    // The module stands for its interpreter, which says nothing of what the module needs.
    return callsIn([pythonName(module), ...rest], folder, { ...outer, asModule: true });
  }
  // Cargo starts `cargo-sort` for `cargo sort`.
  const plugin = program === 'cargo' && `cargo-${args.find((arg) => /^\w/.test(arg))}`;
  if (plugin && sourcesOf(plugin).length > 0) return [call, { program: plugin, folder, args: [] }];
  if (!PYTHON_MANAGERS.has(program) || operands[0] !== 'run') return [call];
  const managed = readArguments(operands.slice(1), true);
  const inner = callsIn(managed.operands, folder, { managed });
  const brought = valuesFor(managed, '--with -w').map((spec) => /^[\w.-]*/.exec(spec)?.[0]);
  return [call, ...inner.filter((one) => !brought.includes(one.program))];
}

/** Wrappers such as `xargs` only pass the tool on. */
function callsOfUse({ command, at, folder }: Use): Call[] {
  const words = command.map(({ text }) => text);
  const wrapper = words
    .slice(0, at)
    .map(programName)
    .findIndex(
      (name) => PYTHON_MANAGERS.has(name) || SELF_SERVING.has(name) || IS_PYTHON.test(name),
    );
  const calls = callsIn(words.slice(wrapper < 0 ? at : wrapper), folder);
  const last = calls.at(-1);
  // As with `python -m coverage run -m pytest`, the tool needs the environment of what starts it.
  const isInside = last && (last.managed ?? last.asModule) && last.args.includes(words[at] ?? '');
  return isInside
    ? [...calls, { ...last, program: programName(words[at] ?? ''), args: [] }]
    : calls;
}

function callsOfScript(
  { uses, unknown, writers, programs, tasks }: Effects,
  folder: Folder,
): Call[] {
  const known = uses.map(({ command }) => command.map(({ raw }) => raw).join(' '));
  const lines = [...unknown, ...writers.map((line) => ({ line, folder }))];
  const seen = [
    ...uses.flatMap(callsOfUse),
    ...lines
      .filter((one) => !('followed' in one) && !known.includes(one.line))
      .flatMap((one) => callsIn(one.line.split(' '), one.folder)),
  ];
  const runners = [...tasks].map((id) => id.split(' ', 1)[0] ?? '');
  const others = [...programs, ...runners.filter((name) => RUNS_UNDER_PYTHON.has(name))].filter(
    (name) => !seen.some((one) => one.program === name || (one.asModule && IS_PYTHON.test(name))),
  );
  return [...seen, ...[...new Set(others)].map((program) => ({ program, folder, args: [] }))];
}

/** The calls of a check's command and of its preparations. */
export function callsOf({ command, effects, folder, preparations = [] }: Check): Call[] {
  const own = typeof command === 'string' ? [] : callsIn(command, folder);
  const isStarted = ({ command: words, at }: Use): boolean =>
    own.some(
      ({ program }) =>
        SELF_SERVING.has(program) || program === programName(words[at]?.text ?? program),
    );
  // Words that pr-ship put together may lack the wrapper that the repository wrote, or have another.
  const isAll =
    own.length > 0 &&
    effects.tasks.size + effects.unknown.length === 0 &&
    effects.uses.every(isStarted);
  return [
    ...own,
    ...(isAll ? [] : callsOfScript(effects, folder)),
    ...preparations.flatMap((one) => callsOfScript(one.effects, one.folder)),
  ];
}

/** The options of each `uv run` or its like that the repository wrote, or that will run. */
export function managerOptions(check: Check): Arguments[] {
  const calls = [...callsOf(check), ...check.effects.uses.flatMap(callsOfUse)];
  return calls.flatMap(({ managed }) => managed ?? []);
}
