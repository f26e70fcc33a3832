// A set-up step of the repository's CI, as it would work in pr-ship's job.

import { posix } from 'node:path';
import type { CiStep } from '../../../project/ci/step.js';
import type { Folder } from '../../../project/folder.js';
import { commandsIn } from '../../../support/shell-parser.js';
import { anyOf, phraseList } from '../../../support/word-list.js';
import {
  actionFor,
  CACHE_ACTION,
  ENSURE_COREPACK,
  SETUP_ACTIONS,
  type SetupAction,
} from './actions.js';
import { type Inputs, type PlannedStep, type SetupStep, using } from './step.js';

/** A step that the checks may need, and that has a value only its own job knows. */
export interface Uncarried {
  readonly left: CiStep;
}

const EXPRESSION = /\$\{\{(.*?)\}\}/gs;
/** These mean the same in any job. */
const PORTABLE =
  /^\s*(?:runner\.(?:os|arch)|github\.(?:workspace|sha)|hashFiles\((?:\s*'[^']*'\s*,?)+\))\s*$/;
const CREDENTIAL = /token|password|secret|credential|auth/i;
const INSTALLER = /(?:^|[/-])(?:setup|install)(?:[/-]|$)|^jdx\/mise-action$/;
/** These log in, start a service or install the project's dependencies. */
const NO_TOOL =
  /^\.|docker|qemu|gcloud|aws|azure|android|chrome|firefox|browser|playwright|postgres|mysql|redis|nix|(?:npm|yarn|pnpm|composer)-install/;
/** Commands for what pr-ship does not install, and those that go with them. */
const SYSTEM = new RegExp(
  `^(?:sudo )?${anyOf(phraseList('apt-get, apt, cargo install, gem install, corepack enable, dotnet tool'))}(?: |$)`,
);
/** With one of these restored, pr-ship would take the dependencies for installed. */
const INSTALLED = /(?:^|\/)(?:node_modules|\.?venv|vendor|\.tox|\.nox)(?:\/|$)|pre-commit|prek/;
const NEEDS_A_VERSION = /^(?:node|go|java)$/;

function isPortable(text: string): boolean {
  return [...text.matchAll(EXPRESSION)].every(([, inside = '']) => PORTABLE.test(inside));
}

/** Written as a person would: `true`, not `'true'`. A version stays text, or 3.10 would be 3.1. */
function typed(entries: readonly [string, string][]): Inputs {
  const plain = (text: string): string | boolean =>
    /^(?:true|false)$/.test(text) ? text === 'true' : text.trim();
  return Object.fromEntries(
    entries.filter(([, text]) => text !== '').map(([name, text]) => [name, plain(text)]),
  );
}

/** `undefined` for a branch, or for a commit id with no release beside it. */
function majorOf({ uses, release }: CiStep): number | undefined {
  const major = /^v?(\d+)(?:\.|$)/.exec(release ?? uses.replace(/.*@/, ''))?.[1];
  return major === undefined ? undefined : Number(major);
}

/** The action that can install without running takes nothing before 2.1. Up to v6, its latest was 1. */
function isOldGolangci(step: CiStep): boolean {
  return /^v?(?:1|2\.0)(?:\.|$)/.test(step.inputs.version ?? '') || (majorOf(step) ?? 7) < 7;
}

/** `undefined` if the version is one that this job cannot know. */
async function inputsOf(
  step: CiStep,
  { versions, keeps, adds }: SetupAction,
  root: Folder,
): Promise<Inputs | undefined> {
  const entries: [string, string][] = [];
  for (const [name, value] of Object.entries(step.inputs)) {
    const isVersion = versions.includes(name);
    if (!isVersion && !keeps.includes(name)) continue;
    const isThere =
      !name.endsWith('file') || (await root.read(posix.normalize(value))) !== undefined;
    if (isPortable(value) && isThere) entries.push([name, value]);
    else if (isVersion) return undefined;
  }
  return { ...typed(entries), ...adds };
}

async function known(
  step: CiStep,
  action: SetupAction,
  root: Folder,
): Promise<SetupStep | undefined> {
  const { brings, versions, current, oldestMajor } = action;
  const inputs = await inputsOf(step, action, root);
  if (!inputs) return undefined;
  const isGolangci = brings === 'golangci-lint';
  if (isGolangci && isOldGolangci(step)) return undefined;
  // A commit id that CI still runs is kept, unless only a new version will do.
  const isOld = (majorOf(step) ?? (isGolangci ? 0 : oldestMajor)) < oldestMajor;
  if (NEEDS_A_VERSION.test(brings) && !versions.some((name) => name in inputs)) return undefined;
  const uses = isOld ? current : step.uses;
  return using(uses, {
    ...inputs,
    ...(brings === 'java' && { distribution: javaDistribution(step) }),
    ...(brings === 'node' && nodeCache(step)),
  });
}

/** The current setup-java knows AdoptOpenJDK's builds only by their later names. */
function javaDistribution({ inputs: { distribution = '' } }: CiStep): string {
  if (distribution === 'adopt-openj9') return 'semeru';
  return /^(?:adopt|$)/.test(distribution) || !isPortable(distribution) ? 'temurin' : distribution;
}

/**
 * npm's cache folder is always there. For pnpm and Yarn the action fails the job if a change needed
 * nothing installed, so those are cached by a step of their own. Version 5 would turn that on itself.
 */
function nodeCache(step: CiStep): Inputs {
  const { inputs } = step;
  const path = inputs['cache-dependency-path'];
  if (inputs.cache === 'npm' && isPortable(path ?? ''))
    return { cache: 'npm', ...(path && { 'cache-dependency-path': path.trim() }) };
  return majorOf(step) === 5 ? { 'package-manager-cache': false } : {};
}

/** Under a key of its own: this job may fill it only in part, and CI must not be handed that. */
function cache({ inputs: { path = '', key = '' } }: CiStep): SetupStep | undefined {
  const paths = path
    .split('\n')
    .map((one) => one.trim())
    .filter((one) => one && !INSTALLED.test(one));
  if (paths.length === 0 || !key || !isPortable(path + key)) return undefined;
  const stem = key.includes('${{')
    ? { 'restore-keys': `pr-ship-${key.split('${{', 1)[0]}` }
    : undefined;
  return using(CACHE_ACTION, {
    path: paths.join('\n'),
    key: `pr-ship-${key.trim()}`,
    ...stem,
  });
}

function installer({ uses, inputs }: CiStep): SetupStep | undefined {
  const entries = Object.entries(inputs).filter(([name]) => !CREDENTIAL.test(name));
  return entries.every(([, value]) => isPortable(value)) ? using(uses, typed(entries)) : undefined;
}

function installsOnSystem({ run, folder }: CiStep): boolean {
  const lines = commandsIn(run).map(({ words }) => words.map(({ text }) => text).join(' '));
  return lines.length > 0 && lines.every((line) => SYSTEM.test(line)) && !folder.includes('$');
}

/** `undefined` for a step that is no set-up, or whose work pr-ship does itself. */
export async function carried(
  step: CiStep,
  root: Folder,
): Promise<PlannedStep | Uncarried | undefined> {
  const planned = (made: SetupStep | undefined): PlannedStep | undefined => {
    const isCommit = made?.uses === step.uses && /@[\da-f]{40,64}$/.test(step.uses);
    return made && { step: made, source: step.place, release: isCommit ? step.release : undefined };
  };
  if (!step.action) {
    if (!installsOnSystem(step)) return undefined;
    const where = /^\.?\/?$/.test(step.folder) ? {} : { 'working-directory': step.folder };
    const first = step.run.includes('corepack') ? `${ENSURE_COREPACK}; ` : '';
    return /[$`]/.test(step.run)
      ? { left: step }
      : planned({ run: first + step.run.trim(), ...where });
  }
  if (/^actions\/cache(?:\/restore)?$/.test(step.action)) return planned(cache(step));
  // That action is archived, and runners no longer start it.
  const isRetired = step.action === 'actions-rs/toolchain';
  const action = SETUP_ACTIONS.get(isRetired ? 'dtolnay/rust-toolchain' : step.action);
  if (action)
    return planned(
      await known(isRetired ? { ...step, uses: actionFor('cargo') } : step, action, root),
    );
  if (!INSTALLER.test(step.action) || NO_TOOL.test(step.action)) return undefined;
  return planned(installer(step)) ?? { left: step };
}
