import { join } from 'node:path';
import type { Scratch } from '../../change/fetch/scratch.js';
import { isApp } from '../../conventions/bots.js';
import type { Workspace } from '../../core/context.js';
import { activeGroups } from '../../gate/optional.js';
import { commands } from '../../groups/commands/index.js';
import { divergenceOf } from '../../ship/base/divergence.js';
import { rolesOf } from '../../ship/base/roles.js';
import type { BranchState } from '../../ship/branch-state.js';
import { type History, listRefs, tipOf } from '../../ship/refs.js';
import type { RepositoryAccess } from '../../ship/request.js';
import type { Run } from '../run.js';
import { rulebookFor } from '../run-gate.js';
import { workspaceAt } from '../workspace.js';
import { lendDependencies } from './dependencies.js';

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
    progress,
    refs,
    history,
    roles: rolesOf(config.ship, defaultBranch),
    requester: isApp(actor) ? undefined : actor,
    rulebook: (change) => rulebookFor(run, change),
    async read(base) {
      const { change, scratch } = await run.history.fetch({ head, branch: base.name });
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
  { base, config, change: { head } }: BranchState,
): Promise<{ workspace: Workspace; copied: boolean }> {
  const { checkout } = run.history;
  const own = workspaceAt(run, checkout?.head ?? head);
  const runsCommands = activeGroups(run.inputs.groups, config).some((group) =>
    commands.names.includes(group),
  );
  if (!checkout || !own.usable || checkout.head === head || !runsCommands) {
    return { workspace: own, copied: false };
  }
  const root = join(run.folders.temp, 'branch');
  const { scratch } = await run.history.fetch({ head, branch: base.name });
  await scratch.git.text(['worktree', 'add', '--quiet', '--detach', root, head]);
  await lendDependencies(checkout, root);
  return { workspace: { ...own, root }, copied: true };
}
