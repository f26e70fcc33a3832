// What a CI job does before a check: what pr-ship does too, and what it only names.

import type { CiStep } from '../../../../project/ci/step.js';
import { nodeProject } from '../../../../project/package-managers.js';
import { tasksOf } from '../../../../project/tasks/index.js';
import { packageScripts } from '../../../../project/tasks/package-scripts.js';
import { commandLine, programName } from '../../../../support/shell.js';
import { wordSet } from '../../../../support/word-list.js';
import { clip } from '../../../../support/words.js';
import { dependenciesInReach } from '../../ecosystems/javascript.js';
import { analyseTask, type Effects } from '../../script/analyse.js';
import { CHANGES_THE_REPOSITORY } from '../../script/command-kinds.js';
import type { CiOrigin, Preparation } from '../job.js';
import { equivalentOf } from './actions.js';
import { type CiCommand, nameOf, UNKNOWN } from './commands.js';
import { startOf } from './start.js';

export interface Before {
  readonly preparations: readonly Preparation[];
  readonly installs: Effects['installs'];
  readonly unrun: CiOrigin['unrun'];
}

/** Tasks that judge something else. The check does not wait on them, and does not miss them. */
const JUDGES =
  wordSet(`check checker checks test tests verify validate audit lint typecheck types coverage cover
  bench benchmark e2e knip size fmt format spell spellcheck`);
/** Tasks that change the machine, or something beyond it. */
const LEAVES_THE_TREE = wordSet(`install bootstrap deploy publish release push upload login clean
  serve start dev docker migrate`);
const INTERPRETERS = wordSet('node tsx ts-node bun deno python python3 ruby php bash sh');
const PACKAGE_RUNNERS = wordSet('npx bunx pnpm yarn bun npm');
/** These write to `.git`, which is not ours to change. */
const HOOK_INSTALLERS = /\b(?:husky|simple-git-hooks|lefthook|pre-commit|prek|git config|hooks?)\b/;
const ONLY_CONFIGURES =
  /^(?:(?:git|poetry|pdm|npm|pnpm|yarn) config|corepack|rustup|apt(?:-get)? update)(?: |$)/;
/** Actions that bring the files, a toolchain or a cache. */
const SETS_UP =
  /checkout|setup|cache|toolchain|harden-runner|matcher|paths-filter|changed-files|upload|pr-ship/;

function wordsOf(name: string | undefined): string[] {
  return (name ?? '').toLowerCase().split(/[^a-z\d]+/);
}

function judges(command: CiCommand): boolean {
  const { uses, unknown, extras, comparisons } = command.effects;
  const checks = uses.some(({ tool }) =>
    tool.groups.some((group) => group !== 'build' && group !== 'types'),
  );
  const isOnlyTypes =
    uses.length > 0 &&
    uses.every(({ command: words }) => words.some(({ text }) => text === '--noEmit'));
  return (
    checks ||
    isOnlyTypes ||
    comparisons.length > 0 ||
    // As a preparation, it would start itself without end.
    unknown.some(({ line }) => /(?:^| )pr-ship\b/.test(line)) ||
    extras.has('tests') ||
    extras.has('hooks') ||
    wordsOf(nameOf(command)).some((word) => JUDGES.has(word))
  );
}

/** Whether a command starts a task, a script or a dependency of the repository. */
async function isOwn({ words, effects, folder }: CiCommand): Promise<boolean> {
  if (effects.tasks.size > 0) return true;
  const [program = '', ...args] = words
    .map(({ text }) => text)
    .filter((text) => !/^-|=|^(?:exec|run)$/.test(text));
  const [first = ''] = args;
  if (program === 'go') return /^(?:generate|tool|\.\/.*)$/.test(first);
  const script = INTERPRETERS.has(program) ? first : program;
  if (script.includes('.') || script.includes('/')) {
    if ((await folder.read(script).catch(() => undefined)) !== undefined) return true;
  }
  const isLocal = program.includes('node_modules/.bin/');
  if (!isLocal && !PACKAGE_RUNNERS.has(program)) return false;
  const name = isLocal ? programName(program) : first.replace(/^tsc$/, 'typescript');
  return (
    isLocal ||
    (await dependenciesInReach(folder)).some(
      (one) => one.split(/[@/]/).includes(name) || one.slice(1).replace('/', '-') === name,
    )
  );
}

/** What is harmless in CI's throwaway checkout, such as `git clean`, is not in a person's. */
function staysInTree({ outside, installs, extras, writers }: Effects): boolean {
  return (
    outside.length + installs.length === 0 &&
    !extras.has('terminal') &&
    !extras.has('indirect') &&
    !writers.some((line) => CHANGES_THE_REPOSITORY.test(line))
  );
}

/** Dependencies are installed without lifecycle scripts, but the repository's own are its tasks. */
async function lifecycleOf({ words, folder, source }: CiCommand): Promise<Preparation[]> {
  const texts = words.map(({ text }) => text);
  const isWholeInstall = /^(?:npm|pnpm|yarn|bun)(?: (?:install|i|ci))?$/.test(
    texts.filter((text) => !/^-|=/.test(text)).join(' '),
  );
  if (!isWholeInstall || texts.some((text) => /^--(?:ignore-scripts|mode)/.test(text))) return [];
  const { folder: home } = await nodeProject(folder);
  const preparations: Preparation[] = [];
  for (const name of ['postinstall', 'prepare']) {
    const script = (await tasksOf(packageScripts, home)).get(name)?.join('\n');
    if (script === undefined || HOOK_INSTALLERS.test(script)) continue;
    const effects = await analyseTask(packageScripts, home, name);
    const command = await packageScripts.command(name, home);
    effects.programs.add(command[0] ?? '');
    if (staysInTree(effects))
      preparations.push({ command: commandLine(command), folder: home, effects, source });
  }
  return preparations;
}

async function preparationOf(command: CiCommand): Promise<Preparation | undefined> {
  const { effects, folder, source, conditional } = command;
  if (
    conditional ||
    !staysInTree(effects) ||
    wordsOf(nameOf(command)).some((word) => LEAVES_THE_TREE.has(word))
  )
    return undefined;
  const start = (await isOwn(command)) ? await startOf(command) : undefined;
  if (!start) return undefined;
  const line = typeof start.command === 'string' ? start.command : commandLine(start.command);
  return { ...start, command: line, folder, source };
}

function doesNothing(effects: Effects): boolean {
  const { unknown, writers, outside, uses, extras, tasks, installs } = effects;
  // A task of nothing but echo, cat and mkdir may well write a file that the check reads.
  if (tasks.size > 0 && installs.length === 0) return false;
  if (unknown.length === 1 && ONLY_CONFIGURES.test(unknown[0]?.line ?? '')) return true;
  return unknown.length + writers.length + outside.length + uses.length + extras.size === 0;
}

export async function whatComesBefore(
  commands: readonly CiCommand[],
  steps: readonly CiStep[],
): Promise<Before> {
  const preparations: Preparation[] = [];
  const named = new Set<CiStep>();
  const unrun = steps
    .filter((step) => !equivalentOf(step) && !SETS_UP.test(step.action))
    .map(({ action, place }) => ({ text: action, source: place }));
  for (const command of commands) {
    preparations.push(...(await lifecycleOf(command)));
    if (doesNothing(command.effects) || judges(command)) continue;
    const preparation = await preparationOf(command);
    const text = command.words
      .map(({ raw }) => raw)
      .join(' ')
      .replaceAll(UNKNOWN, '…');
    // The first command of a step stands for the rest.
    const isNamed = named.has(command.step);
    if (!preparation) named.add(command.step);
    if (preparation) preparations.push(preparation);
    else if (!isNamed) unrun.push({ text: clip(text, 80), source: command.source });
  }
  return { preparations, unrun, installs: commands.flatMap(({ effects }) => effects.installs) };
}
