// pre-commit's hooks as checks. They run without it, since it clones every repository of its config.

import type { Folder } from '../../../project/folder.js';
import { commandLine } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import { analyseScript, type Effects, noEffects } from '../script/analyse.js';
import { type HookEntry, hookEntries } from './hook-config.js';
import type { Check } from './job.js';
import { environmentOf, type HookEnvironment, isSmallHook, manifestOf } from './published-hooks.js';
import { readName } from './task-names.js';
import { asOperand, checkMode } from './tool-check.js';

export { PRE_COMMIT_FILE } from './hook-config.js';

/** In these languages, an entry is no command of this machine. */
const NO_COMMAND = wordSet('docker docker_image fail pygrep');

export interface HookOffer {
  /** Hooks that only check. */
  readonly checks: Check[];
  /** The check modes of the tools in hooks that write. */
  readonly standIns: Check[];
  /** The small general hooks, such as check-yaml. */
  readonly basics: Check[];
}

/** The hook's entry and arguments, or nothing if they are not known. */
async function wordsOf(hook: HookEntry): Promise<string[]> {
  const { entry, args, language } = {
    ...manifestOf(hook),
    ...hook.settings,
  } as HookEntry['settings'];
  if (typeof entry !== 'string' || NO_COMMAND.has(String(language))) return [];
  const { commandsIn } = await import('../../../support/shell-parser.js');
  const [command, ...others] = commandsIn(entry);
  // pre-commit starts no shell, so an entry with its operators cannot mean what it seems to.
  if (!command || others.length > 0) return [];
  const [program = '', ...rest] = command.words.map(({ text }) => text);
  const isScript = /script$/.test(String(language)) && !program.includes('/');
  const values = [args ?? []].flat().map(String);
  return [isScript ? `./${program}` : program, ...rest, ...values];
}

/** The command that installs what pre-commit would: a place for the hook alone. */
function installOf({ registry, specs }: HookEnvironment, program: string): string[] {
  if (/^python3?$/.test(program)) return ['pip', 'install', '--', ...specs];
  if (registry === 'pypi')
    return ['uv', 'tool', 'install', ...specs.map((spec) => `--with=${spec}`), '--', ...specs];
  return registry === 'go'
    ? ['go', 'install', ...specs]
    : ['npm', 'install', '--global', '--', ...specs];
}

/** Gives a command what its hook says: the version, the files and the place in the config. */
function asHook(check: Check, hook: HookEntry, program: string): Check {
  const [manifest, environment] = [manifestOf(hook), environmentOf(hook)];
  let { command } = check;
  if (typeof command !== 'string') {
    // The hook's own copy of the tool is not the one that `uv run` or `npx` would start.
    const own = command.slice(environment ? Math.max(command.indexOf(program), 0) : 0);
    const lacking = (manifest?.always ?? []).filter((option) => !own.includes(option));
    command = [...own, ...lacking];
  }
  const installs = environment
    ? [{ words: installOf(environment, program), folder: check.folder }]
    : [];
  return {
    ...check,
    command,
    basis: 'declared',
    source: hook.source,
    pins: environment?.pins,
    accepts: hook.filter(manifest),
    effects: { ...check.effects, installs: [...check.effects.installs, ...installs] },
  };
}

function onlyChecks({ id, repo }: HookEntry, { writers, extras, unknown, uses }: Effects): boolean {
  if (writers.length > 0 || extras.has('tests') || extras.has('hooks') || extras.has('indirect'))
    return false;
  return unknown.length === 0
    ? uses.length > 0
    : repo === 'local' && /lint/.test(id) && readName(id)?.group === 'lint';
}

/** `wanted` leaves out the hooks that CI does not run. */
export async function hookOffer(
  folder: Folder,
  wanted: (id: string) => boolean = () => true,
): Promise<HookOffer> {
  const offer: HookOffer = { checks: [], standIns: [], basics: [] };
  for (const hook of (await hookEntries(folder)).filter(({ id }) => wanted(id))) {
    const { id, source, settings } = hook;
    const words = await wordsOf(hook);
    const [program] = words;
    // Such a hook mends what it can and objects to nothing.
    if (!program || words.includes('--fix-only')) continue;
    const takesFiles = settings.pass_filenames !== false;
    const asItStands = (effects: Effects): Check => ({
      group: effects.uses[0]?.tool.groups[0] ?? 'lint',
      folder,
      basis: 'declared',
      reason: `${source.path} declares the hook "${id}".`,
      command: words,
      effects,
      ...(takesFiles && {
        operands: (paths) => paths.map((one) => asOperand(folder, one)),
        whole: ['$(git ls-files)'],
      }),
    });

    if (isSmallHook(hook) && (hook.repo !== 'local' || words.includes(id))) {
      offer.basics.push(
        asHook(asItStands({ ...noEffects(), programs: new Set([program]) }), hook, program),
      );
      continue;
    }
    const effects = await analyseScript(commandLine(words), folder);
    if (onlyChecks(hook, effects)) {
      offer.checks.push(asHook(asItStands(effects), hook, program));
      continue;
    }
    for (const use of effects.uses) {
      const reason = `The hook "${id}" in ${source.path} changes files, so ${use.tool.name} runs in its check mode.`;
      const check = await checkMode(use, reason, takesFiles && effects.tasks.size === 0);
      if (!check) continue;
      const own = { ...check, effects: { ...check.effects, installs: effects.installs } };
      offer.standIns.push(asHook(own, hook, program));
    }
  }
  return offer;
}
