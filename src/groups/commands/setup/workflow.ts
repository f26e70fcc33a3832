import type { Tree } from '../../../change/tree.js';
import { DEFAULT_GROUPS } from '../names.js';
import { planStacks } from '../plan/plan.js';
import { wholeRepository } from '../plan/scope.js';
import type { SetupStep } from '../stack.js';
import { stepsFor } from './steps.js';

export async function setupSteps(tree: Tree): Promise<SetupStep[]> {
  const files = wholeRepository(await tree.paths());
  const { jobs } = await planStacks({
    tree,
    directory: '.',
    files,
    groups: DEFAULT_GROUPS,
    commands: {},
  });
  const steps = new Map<unknown, SetupStep>();
  // An action sets up one version for the whole job, so the outermost folder's choice stands.
  for (const { check } of jobs.toSorted(
    (a, b) => a.check.folder.lineage.length - b.check.folder.lineage.length,
  )) {
    for (const program of check.effects.programs) {
      for (const step of await stepsFor(program, check.folder)) {
        const identity = step.uses ?? JSON.stringify(step);
        if (!steps.has(identity)) steps.set(identity, step);
      }
    }
  }
  return [...steps.values()];
}
