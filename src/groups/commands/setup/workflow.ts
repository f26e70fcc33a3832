// What a workflow must do before pr-ship, so that any change to the repository can be checked.

import type { Tree } from '../../../change/tree.js';
import { isOn } from '../../../core/grade.js';
import { Folder } from '../../../project/folder.js';
import { COMMAND_GROUPS } from '../names.js';
import type { Check } from '../plan/job.js';
import { planStacks } from '../plan/plan.js';
import { type ScopedFile, wholeRepository } from '../plan/scope.js';
import type { CommandsContext } from '../settings.js';
import { cacheSteps } from './cache.js';
import { carried } from './carry.js';
import { checkoutFor } from './checkout.js';
import { type Evidence, evidenceIn } from './evidence.js';
import { broughtBy, merged } from './merge.js';
import { needsOf, toolchainsFor, toolsFor, withUsableGo } from './needs.js';
import { uncarriedNotes, versionNotes } from './notes.js';
import type { Inputs, PlannedStep } from './step.js';
import { toolchainOf } from './toolchains.js';

type Config = CommandsContext['config'];

export interface Setup {
  /** Inputs for actions/checkout. */
  readonly checkout: Inputs;
  readonly steps: readonly PlannedStep[];
  /** The steps of CI from which pr-ship takes its commands. */
  readonly evidence: readonly Evidence[];
  readonly notes: readonly string[];
}

const NO_WORKFLOWS: Tree = {
  paths: async () => [],
  list: async () => [],
  read: async () => undefined,
};
/** The general hooks run only where no linter does, so the whole repository would not show them. */
const PROSE: readonly ScopedFile[] = [{ path: 'new.txt' }];

/** Those from CI first, then from the outermost folder: the first to name a version decides it. */
async function checksOf(tree: Tree, config: Config, workflows = tree): Promise<Check[]> {
  const groups = COMMAND_GROUPS.filter((group) => isOn(`${group}/command`, config));
  const request = { tree, workflows, directory: '.', groups, commands: config.commands };
  const checks: Check[] = [];
  for (const files of [wholeRepository(await tree.paths()), PROSE]) {
    const { jobs } = await planStacks({ ...request, files });
    checks.push(...jobs.map(({ check }) => check));
  }
  const rank = ({ ci, folder }: Check): number => (ci ? 0 : folder.lineage.length);
  return checks.sort((a, b) => rank(a) - rank(b));
}

/** Toolchains come before what they install. The last Rust is the default, so a stable one is. */
function inOrder(steps: readonly PlannedStep[]): PlannedStep[] {
  const rank = (planned: PlannedStep): number => {
    const brings = broughtBy(planned) ?? '';
    if (brings === 'cargo') return /nightly|beta/.test(JSON.stringify(planned.step)) ? 0 : 1;
    // setup-node may look for pnpm.
    if (brings === 'pnpm') return 0;
    return brings === toolchainOf(brings) ? 1 : 2;
  };
  return steps.toSorted((a, b) => rank(a) - rank(b));
}

export async function setupFor(tree: Tree, config: Config): Promise<Setup> {
  const { install } = config.stacks;
  const root = await Folder.root(tree);
  const checks = await checksOf(tree, config);
  const needs = checks.flatMap(needsOf);
  const ciSteps = [...new Set(checks.flatMap(({ ci }) => (ci ? [...ci.earlier, ci.step] : [])))];
  const outcomes = await Promise.all(ciSteps.map((step) => carried(step, root)));
  const fromCi = outcomes.flatMap((one) => (one && 'step' in one ? [one] : []));
  const left = outcomes.flatMap((one) => (one && 'left' in one ? [one.left] : []));

  const own = [...(await toolchainsFor(needs, root)), ...(await toolsFor(needs, install))];
  const steps = inOrder(await withUsableGo(merged([...fromCi, ...own]), needs, root));
  const cache = cacheSteps(checks, needs, steps, install);
  const { inputs, history } = await checkoutFor(checks, ciSteps);
  const alone = ciSteps.length > 0 ? await checksOf(tree, config, NO_WORKFLOWS) : [];
  return {
    checkout: inputs,
    // Without `stacks.install` the steps install the dependencies, and the downloads come first.
    steps: install ? [...steps, ...cache] : [...cache, ...steps],
    evidence: evidenceIn(checks, alone),
    notes: [
      ...(history ? [`The workflow fetches all history, as ${history}.`] : []),
      ...versionNotes(fromCi, steps),
      ...uncarriedNotes(checks, left, steps),
    ],
  };
}
