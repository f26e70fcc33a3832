// The steps for the programs that the checks start, where CI's own steps do not bring them.

import { readCi } from '../../../project/ci/jobs.js';
import type { Folder } from '../../../project/folder.js';
import { programName } from '../../../support/shell.js';
import { wordSet } from '../../../support/word-list.js';
import type { Check } from '../plan/job.js';
import { actionFor, SETUP_ACTIONS } from './actions.js';
import { carried } from './carry.js';
import { broughtBy } from './merge.js';
import { type PlannedStep, using } from './step.js';
import { installSteps } from './steps.js';
import { type Toolchain, toolchainOf, toolchainSteps } from './toolchains.js';

export interface Need {
  readonly program: string;
  readonly folder: Folder;
  readonly pin?: string | undefined;
}

/** pr-ship installs the tools of these toolchains itself, under `stacks.install`. */
const PROVIDED = wordSet('node python go');
/** It also runs these. */
const PROVIDED_COMMAND = /^(?:rustup|composer install) /;
const COMES_WITH_TOOLCHAIN = wordSet('go gofmt node python python3');
/** Before 1.21, Go cannot fetch the newer toolchain that a tool needs to be built. */
const OLD_GO = /^(?:go )?1\.(?:\d|1\d|20)(?!\d)/m;

/** Whether pr-ship would have to install a program into its cache. */
export function isInstalledByUs(program: string, steps: readonly PlannedStep[]): boolean {
  const isThere =
    COMES_WITH_TOOLCHAIN.has(program.split(' ', 1)[0] ?? '') ||
    steps.some((step) => program === 'golangci-lint' && broughtBy(step) === program);
  return !isThere && PROVIDED.has(toolchainOf(program) ?? '');
}

export function needsOf({ folder, effects, pins, preparations = [] }: Check): Need[] {
  return [{ folder, effects }, ...preparations].flatMap((part) => [
    ...[...part.effects.programs].map((program) => ({
      program,
      folder: part.folder,
      pin: pins?.[program],
    })),
    // A task or a hook starts these, so `programs` may lack them.
    ...part.effects.uses.map((use) => {
      const program = programName(use.command[use.at]?.text ?? '') || use.tool.name;
      return { program, folder: use.folder, pin: pins?.[program] };
    }),
  ]);
}

/** Where no check's own job sets a toolchain up, the newest version that any job does. */
async function fromOtherJobs(toolchain: Toolchain, root: Folder): Promise<PlannedStep | undefined> {
  const steps = (await readCi(root.tree)).jobs.flatMap(({ runs }) => runs.flat());
  const found: { planned: PlannedStep; version: string }[] = [];
  for (const step of steps.filter(
    ({ action, mayFail }) => !mayFail && SETUP_ACTIONS.get(action)?.brings === toolchain,
  )) {
    const planned = await carried(step, root);
    const version = step.inputs[`${toolchain}-version`] ?? '';
    if (planned && 'step' in planned && /^\d[\d.x]*$/.test(version))
      found.push({ planned, version });
  }
  return found.sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }))[0]
    ?.planned;
}

/** The toolchains of the needs: by the repository's pin file, else as its other jobs have them. */
export async function toolchainsFor(needs: readonly Need[], root: Folder): Promise<PlannedStep[]> {
  const steps = new Map<Toolchain, PlannedStep[]>();
  for (const { program, folder } of needs) {
    const toolchain = toolchainOf(program);
    if (!toolchain || steps.has(toolchain)) continue;
    const own = await toolchainSteps(toolchain, folder);
    const isGuess = own.some(
      (step) => !Object.keys(step.with ?? {}).some((name) => name.endsWith('-file')),
    );
    const other =
      isGuess && toolchain !== 'ruby' ? await fromOtherJobs(toolchain, root) : undefined;
    steps.set(toolchain, other ? [other] : own.map((step) => ({ step })));
  }
  return [...steps.values()].flat();
}

export async function toolsFor(needs: readonly Need[], installs: boolean): Promise<PlannedStep[]> {
  const steps: PlannedStep[] = [];
  for (const { program, folder, pin } of needs) {
    for (const step of await installSteps(program, folder, pin)) {
      // Building golangci-lint takes minutes, and its action downloads it in seconds.
      const isQuicker = program === 'golangci-lint' && step.with?.version !== undefined;
      const isProvided =
        PROVIDED.has(toolchainOf(program) ?? '') || PROVIDED_COMMAND.test(step.run ?? '');
      if (!installs || !isProvided || isQuicker) steps.push({ step });
    }
  }
  return steps;
}

/** An old Go stays only if CI chose it and no tool has to be built with it. */
export async function withUsableGo(
  steps: readonly PlannedStep[],
  needs: readonly Need[],
  root: Folder,
): Promise<PlannedStep[]> {
  const go = steps.find((step) => broughtBy(step) === 'go');
  const { 'go-version': version, 'go-version-file': file } = go?.step.with ?? {};
  const isOld = OLD_GO.test(String(version ?? (file && (await root.read(String(file))))));
  const builds = needs.some(
    ({ program }) => toolchainOf(program) === 'go' && isInstalledByUs(program, steps),
  );
  if (!isOld || (go?.source && !builds)) return [...steps];
  return steps.map((one) =>
    one === go ? { step: using(actionFor('go'), { 'go-version': 'stable' }) } : one,
  );
}
