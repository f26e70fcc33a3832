import { readChange } from '../../change/read.js';
import { deriveBranch } from '../../conventions/branch/derive.js';
import { deriveTitle } from '../../conventions/title/derive.js';
import { UserError } from '../../support/errors.js';
import { listOf } from '../../support/words.js';
import { isIntegration, isShared } from '../base/roles.js';
import { type BranchState, readBranchState } from '../branch-state.js';
import type { RepositoryAccess } from '../request.js';
import { checkShipment, type Shipment } from '../shipment.js';
import { branchNames, checkChosenName, freeName, refuseSecretName } from './branch.js';
import type { Clone } from './clone.js';
import type { Destination } from './destination.js';
import type { LocalRequest } from './request.js';
import { conflict, type SyncMode } from './steps.js';
import { readWork, type Work } from './work.js';

/** What is to be done to the clone, in this order, and what the result was judged to be. */
export interface Intent {
  readonly makesBranch: boolean;
  /** The branch in the clone. The shipment has its name on the remote. */
  readonly local: string;
  readonly destination: Destination;
  /** The message with which to commit what is staged. */
  readonly commit?: string;
  readonly sync?: SyncMode;
  readonly pushes: boolean;
  /** Changed and new files that will not be in the pull request. */
  readonly leftOut: readonly string[];
  readonly shipment: Shipment;
}

async function rehearseCommit(
  clone: Clone,
  request: LocalRequest,
  work: Work,
): Promise<{ message: string; sha: string }> {
  const { rehearsal, config, head, branch } = clone;
  if (work.staged.length === 0) {
    throw new UserError(
      'Nothing is staged, so there is nothing to commit.',
      'Stage the changes with `git add`, or leave out --commit.',
    );
  }
  const derived = async (): Promise<string> => {
    const change = await readChange(rehearsal.git, {
      base: head,
      head: await rehearsal.commit(head, 'WIP'),
    });
    return deriveTitle(change, config, { branch, given: request.title });
  };
  const message = request.message ?? (await derived());
  return { message, sha: await rehearsal.commit(head, message) };
}

/** The current branch, unless going on with it would push to a branch that everyone shares. */
async function keptBranch(
  clone: Clone,
  access: RepositoryAccess,
  request: LocalRequest,
  head: string,
): Promise<string | undefined> {
  const { branch } = clone;
  if (branch === undefined || (request.branch ?? branch) !== branch) return undefined;
  if (!isShared(branch, access.roles) && !isIntegration(branch, access.roles)) return branch;
  const tip = access.refs.branches.get(branch);
  if (tip === undefined || request.sync) return undefined;
  await access.history([tip]);
  return (await clone.rehearsal.holds(tip, head)) ? branch : undefined;
}

/** The sync to make, if the base has anything to bring in and it can be done without harm. */
async function neededSync(
  clone: Clone,
  { sync, commit }: LocalRequest,
  { base, divergence }: BranchState,
  { work, pushed }: { work: Work; pushed?: string },
): Promise<SyncMode | undefined> {
  if (!sync || divergence.behind === 0) return undefined;
  const dirty = [...new Set([...(commit ? [] : work.staged), ...work.unstaged])];
  if (dirty.length > 0) {
    throw new UserError(
      `--sync cannot run over uncommitted changes: ${listOf(dirty, 20)}.`,
      'Commit or stash them first.',
    );
  }
  if (
    sync === 'rebase' &&
    pushed !== undefined &&
    !(await clone.rehearsal.holds(base.sha, pushed))
  ) {
    throw new UserError(
      'A rebase would rewrite commits that are already pushed, and pr-ship never forces a push.',
      'Use --sync merge.',
    );
  }
  // A rebase may get past these, by dropping commits that the base already has.
  if (sync === 'merge' && divergence.conflicts?.length)
    throw conflict(sync, base, divergence.conflicts);
  return sync;
}

/** Works out and checks all that `open` would do. It changes nothing, in the clone or on GitHub. */
export async function prepare(
  clone: Clone,
  access: RepositoryAccess,
  request: LocalRequest,
  destination: Destination,
): Promise<Intent> {
  const { git } = clone;
  const { remote, refs, onto } = destination;
  const work = await readWork(git);
  const commit = request.commit ? await rehearseCommit(clone, request, work) : undefined;
  const head = commit?.sha ?? clone.head;
  const names = await branchNames(git, refs);
  const kept = onto ?? (await keptBranch(clone, access, request, head));
  if (!kept && request.branch !== undefined) await checkChosenName(git, request.branch, names);

  const pushed = kept === undefined ? undefined : refs.branches.get(kept);
  if (pushed !== undefined && !(await clone.rehearsal.holds(head, pushed))) {
    throw new UserError(
      `${remote.name}/${kept} has commits that your ${clone.branch} lacks, and pr-ship never forces a push.`,
      `Bring them in with \`git pull ${remote.name} ${kept}\`. If you rewrote the branch on purpose, push it yourself first.`,
    );
  }
  const named = kept ?? request.branch;
  const found = await readBranchState(access, request, { branch: named, head });
  const sync = await neededSync(clone, request, found, { work, pushed });
  const branch =
    named ?? freeName(deriveBranch(access.redactor.redact(found.title), found.config), names);
  if (pushed === undefined) refuseSecretName(branch, access.redactor);
  const workspace = { usable: true, root: git.directory, directory: '.' } as const;
  return {
    makesBranch: kept === undefined,
    local: (kept && clone.branch) ?? branch,
    destination,
    commit: commit?.message,
    sync,
    pushes: pushed !== head || sync !== undefined,
    leftOut: [...new Set([...(commit ? [] : work.staged), ...work.unstaged, ...work.untracked])],
    shipment: await checkShipment(access, request, found, { branch, workspace }),
  };
}
