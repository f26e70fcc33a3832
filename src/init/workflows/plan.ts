// Which workflows a repository lacks.

import type { Tree } from '../../change/tree.js';
import { commandsCheck } from '../../core/checks.js';
import { CHECKS } from '../../gate/groups.js';
import { commands } from '../../groups/commands/index.js';
import { isOwnWorkflow, OWN_WORKFLOWS, selects, usesPrShip } from '../../project/own-workflows.js';
import { type Step, WORKFLOWS } from '../../project/workflows.js';
import { commandsWorkflow, gateWorkflow } from './checks.js';
import { splitNotes, takenNotes, unwatchedNotes, waiverNotes } from './notes.js';
import { openWorkflow } from './open.js';
import type { WorkflowOptions } from './parts.js';
import { readyWorkflow } from './ready.js';
import { workflowsToWatch } from './watched.js';

export interface WorkflowPlan {
  readonly missing: readonly { readonly path: string; readonly text: string }[];
  readonly kept: readonly string[];
  /** The names of the checks to require. None where the repository has its own arrangement. */
  readonly checks: readonly string[];
  readonly notes: readonly string[];
}

const { gate, open, ready } = OWN_WORKFLOWS;
const COMMANDS = OWN_WORKFLOWS.commands;

const pathsOf = (steps: readonly Step[]): string[] => [...new Set(steps.map(({ path }) => path))];

/** Whether the step leaves room for the other workflows that `init` writes. */
function isAsWritten(step: Step): boolean {
  // A job elsewhere that only writes, as for forks, takes over no check.
  if (step.path !== gate.path) return isOwnWorkflow(step.path) || !selects(step, CHECKS);
  return (
    !selects(step, commands.names) &&
    !step.inputs.only &&
    !step.events.includes('workflow_dispatch')
  );
}

function keeping(kept: readonly string[], notes: readonly string[]): WorkflowPlan {
  return { missing: [], kept, checks: [], notes };
}

/** The three share the groups between them, so none is written beside a file that would not fit. */
function planChecks(
  own: readonly Step[],
  present: readonly string[],
  options: WorkflowOptions,
): WorkflowPlan {
  const kept = pathsOf(own);
  if (!own.every(isAsWritten)) return keeping(kept, splitNotes(own));
  const isTaken = (path: string): boolean => present.includes(path) && !kept.includes(path);
  const taken = [gate.path, COMMANDS.path].filter(isTaken);
  if (taken.length > 0) return keeping([...kept, ...taken], takenNotes(taken));

  const isCallable = own.every(
    ({ path, events }) => path !== COMMANDS.path || events.includes('workflow_call'),
  );
  const files = [
    { path: gate.path, text: gateWorkflow(options) },
    { path: COMMANDS.path, text: commandsWorkflow(options) },
    ...(isCallable ? [{ path: open.path, text: openWorkflow(options) }] : []),
  ];
  const name = options.config.ship['status-name'];
  return {
    missing: files.filter(({ path }) => !present.includes(path)),
    kept: files.map(({ path }) => path).filter((path) => present.includes(path)),
    checks: [name, commandsCheck(name)],
    notes: [...takenNotes([open.path].filter(isTaken)), ...waiverNotes(options.config)],
  };
}

/** Writes nothing. `steps` are those of all the repository's workflows. */
export async function planWorkflows(
  tree: Tree,
  steps: readonly Step[],
  options: WorkflowOptions,
): Promise<WorkflowPlan> {
  const present = (await tree.list(WORKFLOWS)).map((name) => `${WORKFLOWS}/${name}`);
  const own = steps.filter(usesPrShip);
  const follower = own.find(({ events }) => events.includes('workflow_run'));
  const judges = own.filter(({ events }) => events.some((event) => event !== 'workflow_run'));
  const plan = planChecks(judges, present, options);
  if (!options.config.ship['ready-when-green']) return plan;

  const added = [gate, COMMANDS].filter((one) =>
    plan.missing.some(({ path }) => path === one.path),
  );
  const wanted = [
    ...new Set([...(await workflowsToWatch(tree)), ...added.map(({ name }) => name)]),
  ];
  if (!follower && !present.includes(ready.path)) {
    const file = { path: ready.path, text: readyWorkflow(options, wanted) };
    return wanted.length > 0 ? { ...plan, missing: [...plan.missing, file] } : plan;
  }
  const notes = follower
    ? await unwatchedNotes(tree, follower.path, wanted)
    : takenNotes([ready.path]);
  const kept = [...new Set([...plan.kept, follower?.path ?? ready.path])];
  return { ...plan, kept, notes: [...plan.notes, ...notes] };
}
