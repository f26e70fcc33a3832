// The checks that one command of CI stands for.

import { placeText } from '../../../../project/ci/step.js';
import { RUNNERS } from '../../../../project/tasks/index.js';
import { type CommandGroup, DEFAULT_GROUPS, isWork } from '../../names.js';
import type { Effects } from '../../script/analyse.js';
import { speaksByOutput, type Use } from '../../script/use.js';
import type { Check } from '../job.js';
import { objectionTo } from '../task-choice.js';
import { readName, readWorkName } from '../task-names.js';
import { checkMode, withoutCaps } from '../tool-check.js';
import { effectsAs } from '../work-effects.js';
import { type CiCommand, nameOf } from './commands.js';
import { knownPartOf } from './known-part.js';
import { isStartedBy, type Start, settingsOf, startOf } from './start.js';

/** The group that the whole command is for. None if it also does other work, as `make ci` may. */
function groupOf(command: CiCommand): CommandGroup | undefined {
  const { uses, unknown } = command.effects;
  const name = nameOf(command) ?? '';
  const served = [...new Set(uses.flatMap(({ tool }) => tool.groups))];
  const claim = readName(name);
  const named = readWorkName(name)?.group ?? claim?.group;
  if (named && served.includes(named)) return named;
  // A name is all that speaks for a command of unknown tools, so it must be a plain one.
  if (unknown.length > 0)
    return named && (uses.length > 0 || claim?.routine !== false) ? named : undefined;
  if (served.includes('test')) return 'test';
  const [first = served[0]] = DEFAULT_GROUPS.filter((group) => served.includes(group));
  return named || served.every((group) => isWork(group) === isWork(first ?? group))
    ? first
    : undefined;
}

function reasonFor(command: CiCommand, { uses }: Effects): string {
  const name = nameOf(command);
  const tools = [...new Set(uses.map(({ tool }) => tool.name))].join(', ');
  const what = name ? `"${name}"${tools && `, which runs ${tools}`}` : command.step.action || tools;
  return `${placeText(command.source)} runs ${what}.`;
}

/** Past a cap on its output, a tool's new problem could hide behind old ones. */
function uncapped({ command, effects: { uses, tasks, unknown } }: Start): Check['command'] {
  const [use] = uses;
  const isDirect = use && tasks.size + unknown.length === 0 && typeof command !== 'string';
  return isDirect && !command.includes('--') && command[0] !== 'bash'
    ? withoutCaps(use.tool, command)
    : command;
}

async function whole(
  command: CiCommand,
  wanted: readonly CommandGroup[],
): Promise<Check | undefined> {
  const group = groupOf(command);
  const saysItChecks = readName(nameOf(command) ?? '')?.checks;
  if (!group || !wanted.includes(group) || objectionTo(command.effects, group, saysItChecks))
    return undefined;
  // A tool in a container, or one that a script downloads, is not the one that we would start.
  const start = command.effects.outside.some((line) => /^(?:docker|podman)/.test(line))
    ? undefined
    : await startOf(command);
  if (!start) return undefined;
  const [task] = start.effects.tasks;
  const effects = effectsAs(group, start.effects, wanted);
  return {
    ...start,
    command: uncapped(start),
    group,
    folder: command.folder,
    basis: 'declared',
    reason: reasonFor(command, effects),
    effects,
    ...(command.captured && effects.uses.some(speaksByOutput) && { byOutput: true }),
    ecosystem: RUNNERS.find(({ name }) => task?.startsWith(`${name} `))?.ecosystem,
  };
}

/** Where CI reads all files, so does the check: a change to one file, or to a setting, may break another. */
function onAllFiles(check: Check): Check {
  const { command, whole } = check;
  if (typeof command === 'string' || !whole || whole.some((word) => /[$*]/.test(word)))
    return check;
  return {
    ...check,
    command: [...command, ...whole],
    operands: undefined,
    whole: undefined,
    plain: undefined,
  };
}

async function alone(written: Use, command: CiCommand): Promise<Check[]> {
  const { use, lacksFiles, lacksRules } = knownPartOf(written);
  const name = nameOf(command);
  const through = name ? ` through "${name}"` : '';
  const mode = use.writes ? ' It changes files, so its check mode runs.' : '';
  const reason = `${placeText(command.source)} runs ${use.tool.name}${through}.${mode}`;
  const found = await checkMode(use, reason, lacksFiles && use.tool.implied?.takes !== 'nothing');
  if (!found) return [];
  const check = lacksFiles ? found : onAllFiles(found);
  const effects = { ...check.effects, installs: command.effects.installs };
  const env = { ...settingsOf(command), ...check.env };
  return [{ ...check, basis: 'declared', effects, env, ...(lacksRules && { advisory: true }) }];
}

/**
 * The command as it stands or, where that would do more than check, each of its tools alone.
 * A tool that writes is a check only if the job then looks for changes: else it is a fixer.
 */
export async function checksOf(
  command: CiCommand,
  wanted: readonly CommandGroup[],
  isWatched: boolean,
): Promise<Check[]> {
  if (!isStartedBy(command)) return [];
  const check = await whole(command, wanted);
  if (check) return [check];
  const uses = command.effects.uses.filter(
    ({ tool, writes }) => wanted.includes(tool.groups[0]) && (isWatched || !writes),
  );
  return (await Promise.all(uses.map((use) => alone(use, command)))).flat();
}
