// One run of a CI job as the single commands that it starts.

import { posix } from 'node:path';
import { EXPRESSION } from '../../../../project/ci/expressions.js';
import type { CiStep, Place } from '../../../../project/ci/step.js';
import type { Folder } from '../../../../project/folder.js';
import { UserError } from '../../../../support/errors.js';
import { literalWord, programName } from '../../../../support/shell.js';
import { commandsIn, type Shell, type SimpleCommand } from '../../../../support/shell-parser.js';
import { Variables } from '../../../../support/shell-variables.js';
import { analyseCommand, type Effects } from '../../script/analyse.js';
import { type Equivalent, equivalentOf, versionsOf } from './actions.js';

export interface CiCommand extends Omit<SimpleCommand, 'shell' | 'line'> {
  readonly step: CiStep;
  readonly source: Place;
  readonly folder: Folder;
  readonly env: Readonly<Record<string, string>>;
  /** Those of the steps so far. */
  readonly pins: Readonly<Record<string, string>>;
  readonly effects: Effects;
  /** The first word past its wrappers, if the command is one that is known. */
  readonly at?: number | undefined;
}

/** Stands for an expression that only a run could tell. No script sets it. */
export const UNKNOWN = '${WORKFLOW_EXPRESSION}';

type Locate = (path: string) => Promise<Folder | undefined>;

/** Finds folders of the workspace in the repository, which the job may have checked out to a `path`. */
function locator(steps: readonly CiStep[], root: Folder): Locate {
  const checkouts = steps.filter(({ action }) => action === 'actions/checkout');
  const own = checkouts.find(({ inputs }) => /^$|\$\{\{/.test(inputs.repository ?? ''));
  if (!own && checkouts.length > 0) return async () => undefined;
  return (path) => root.resolve(posix.relative(`/w/${own?.inputs.path ?? ''}`, `/w/${path}`));
}

function known(env: CiStep['env']): Record<string, string> {
  return Object.fromEntries(Object.entries(env).filter(([, value]) => !value.includes('${{')));
}

type Located = Omit<CiCommand, 'pins' | 'effects' | 'at'>;

/** A command after a `cd` that cannot be followed is left out. */
async function commandsOfStep(
  step: CiStep,
  { run = '', folder: start = '', env }: Equivalent,
  locate: Locate,
): Promise<Located[]> {
  const variables = new Variables({ GITHUB_WORKSPACE: '.', ...env, ...known(step.env) });
  const moved = new Map<Shell, string>();
  const pathOf = (shell?: Shell): string =>
    shell ? (moved.get(shell) ?? pathOf(shell.parent)) : start;
  const pushed: string[] = [];
  const commands: Located[] = [];
  for (const command of commandsIn(run.replace(EXPRESSION, () => UNKNOWN))) {
    const { shell, line, ...rest } = command;
    const words = variables.read(command);
    const [program, target = ''] = words.map(({ text }) => text);
    const path = pathOf(shell);
    if (program === 'popd' || (program === 'cd' && target === '-')) {
      moved.set(shell, pushed.pop() ?? start);
    } else if (program === 'cd' || program === 'pushd') {
      pushed.push(path);
      moved.set(shell, posix.join(path, target.replace(/^[/~]|^$/, '../outside/')));
    } else {
      const folder = await locate(path);
      const source = { ...step.place, line: step.place.line + (step.action ? 0 : line) };
      if (folder)
        commands.push({ ...rest, words, step, source, folder, env: variables.exported() });
    }
  }
  return commands;
}

/** These take their tasks from a variable as well as from an option. */
const SELECTIONS = [
  { program: 'tox', variable: 'TOXENV', option: '-e' },
  { program: 'nox', variable: 'NOXSESSION', option: '-s' },
];

function withSelection({ words, env }: Located): Located['words'] {
  const texts = words.map(({ text }) => text);
  const added = SELECTIONS.flatMap(({ program, variable, option }) => {
    const isBare = texts.includes(program) && !texts.some((text) => text.startsWith(option));
    return isBare && env[variable] ? [option, env[variable]] : [];
  });
  return [...words, ...added.map(literalWord)];
}

/** A tool that the job downloads is one that we provide instead, at the version that the step names. */
function withoutDownload(command: CiCommand, earlier: readonly CiCommand[]): CiCommand {
  const pins = { ...command.pins };
  let { words } = command;
  for (const { tool, command: own, at } of command.effects.uses) {
    const isIt = (line: string): boolean =>
      /^(?:curl|wget) /.test(line) && line.includes(tool.name);
    const from = earlier.findLastIndex(({ effects }) => effects.outside.some(isIt));
    if (from < 0) continue;
    // An install script takes the version as its argument, in the next command of the pipeline.
    const texts = earlier.slice(from, from + 2).flatMap((one) => one.words.map(({ text }) => text));
    const version = /(?<![\w.])v?(\d+\.\d+\.\d+)/.exec(texts.join(' '))?.[1];
    if (version) pins[tool.name] = version;
    const name = programName(own[at]?.text ?? '');
    words = words.map((word) => (word === own[at] ? { text: name, raw: name } : word));
  }
  return { ...command, words, pins };
}

export async function commandsOfRun(steps: readonly CiStep[], root: Folder): Promise<CiCommand[]> {
  const locate = locator(steps, root);
  const commands: CiCommand[] = [];
  let [pins, env] = [{}, {}];
  for (const step of steps) {
    const equivalent = equivalentOf(step);
    if (!equivalent) continue;
    pins = { ...pins, ...versionsOf(equivalent) };
    env = { ...env, ...equivalent.env };
    for (const command of await commandsOfStep(step, { ...equivalent, env }, locate)) {
      const analysis = await analyseCommand(withSelection(command), command.folder).catch(
        (error) => {
          // A broken manifest elsewhere must not keep the other commands from running.
          if (!(error instanceof UserError)) throw error;
        },
      );
      if (analysis) commands.push(withoutDownload({ ...command, pins, ...analysis }, commands));
    }
  }
  return commands;
}

/** The name of the task or the script that a command starts. */
export function nameOf({ effects, words, at }: CiCommand): string | undefined {
  const [task] = effects.tasks;
  const word = words[at ?? -1]?.text ?? '';
  if ((effects.unknown[0]?.followed && word.includes('/')) || /\.(?:ba)?sh$/.test(word))
    return posix.parse(word).name;
  return task?.slice(task.lastIndexOf(' ') + 1);
}
