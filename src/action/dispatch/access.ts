import type { Scratch } from '../../change/fetch/scratch.js';
import { isApp } from '../../conventions/bots.js';
import { divergenceOf } from '../../ship/base/divergence.js';
import { rolesOf } from '../../ship/base/roles.js';
import type { BranchState } from '../../ship/branch-state.js';
import { type History, listRefs, tipOf } from '../../ship/refs.js';
import type { RepositoryAccess } from '../../ship/request.js';
import { copyOfHead, lendDependencies } from '../head-copy.js';
import type { Run } from '../run.js';
import { rulebookFor } from '../run-gate.js';
import { commandGroups } from '../unrun.js';
import {
  inCheckout,
  NO_CHECKOUT,
  type Placed,
  withoutCommands,
  workspaceIn,
} from '../workspace.js';

/** Fetches commits without their files, and only when asked. */
function historyIn(graph: Scratch): History {
  const held = new Set<string>();
  return async (tips) => {
    const wanted = tips.filter((sha) => !held.has(sha) && held.add(sha));
    if (wanted.length > 0) await graph.fetch(wanted.map((sha) => `${sha}:refs/tips/${sha}`));
    return graph.git;
  };
}

/** The repository as a workflow sees it, and the live tip of `branch`. */
export async function workflowAccess(
  run: Run,
  branch: string,
): Promise<{ access: RepositoryAccess; head: string }> {
  const { forge, repository, redactor, progress, actor } = run;
  const graph = run.history.commitsOnly();
  const [{ defaultBranch }, refs] = await Promise.all([
    forge.repository(),
    listRefs(graph.git, 'origin'),
  ]);
  const head = tipOf(refs, branch, 'head');
  // The base's config judges the change, but only the default branch's can say what the base is.
  const fetched = await run.history.fetch({ head, branch: defaultBranch });
  const { config } = await rulebookFor(run, fetched.change);
  const history = historyIn(graph);
  let files = fetched.scratch;
  const access: RepositoryAccess = {
    forge,
    repository,
    redactor,
    model: run.model,
    purpose: 'open',
    progress,
    refs,
    history,
    roles: rolesOf(config.ship, defaultBranch),
    requester: isApp(actor) ? undefined : actor,
    rulebook: (change) => rulebookFor(run, change),
    async read(base, _, stackBase) {
      const { change, scratch } = await run.history.fetch({ head, branch: base.name, stackBase });
      files = scratch;
      return change;
    },
    async divergence(change) {
      await history([change.base, head]);
      graph.borrow(files.objects);
      return divergenceOf(graph.git, change);
    },
  };
  return { access, head };
}

/** The branch's files: the job's checkout if it is of them, else a copy beside it. */
export async function branchWorkspace(
  run: Run,
  { base, config, change }: BranchState,
): Promise<Placed> {
  const { checkout } = run.history;
  if (!checkout) {
    const placed = withoutCommands(run, config, NO_CHECKOUT);
    return run.inputs.commandsPassed ? { ...placed, violations: [] } : placed;
  }
  if (checkout.head === change.head || commandGroups(run, config).length === 0)
    return inCheckout(run, checkout, change, config);
  const fetched = await run.history.fetch({ head: change.head, branch: base.name });
  const root = await copyOfHead(fetched, checkout, run.folders.temp);
  await lendDependencies(checkout, root);
  return { workspace: workspaceIn(run, checkout, root), violations: [] };
}
