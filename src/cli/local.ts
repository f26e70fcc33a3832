import { isAbsolute } from 'node:path';
import type { Change } from '../change/change.js';
import { Git } from '../change/git.js';
import { inClone } from '../change/in-clone.js';
import type { Checkout, Revision } from '../change/local-checkout.js';
import { findBase, localCheckout, resolveRevision, upstreamOf } from '../change/local-checkout.js';
import { readChange } from '../change/read.js';
import { workTree } from '../change/work-tree.js';
import type { Config } from '../config/config.js';
import { deriveTitle } from '../conventions/title/derive.js';
import type { Workspace } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import { selectGroups } from '../gate/groups.js';
import type { GateContext } from '../gate/run-groups.js';
import { teachRedactor } from '../gate/teach.js';
import { UserError } from '../support/errors.js';
import { memoize } from '../support/once.js';
import type { Invocation } from './command.js';
import { baseConfig, localConfig, projectRoot, withSecretsOfBase } from './local-config.js';
import { progress, redactor, requireRules } from './output.js';

function workspaceOf({ root, head }: Checkout, judged: string): Workspace {
  if (root && head === judged) return { usable: true, root, directory: '.' };
  return { usable: false, reason: 'Commands need the head to be checked out in a work tree.' };
}

function fail(message: string, fix: string): never {
  throw new UserError(message, fix);
}

export interface LocalContext extends GateContext {
  /** What is wrong with a changed config. */
  readonly configViolations: readonly Violation[];
  /** What a person would call the two ends of the change. */
  readonly names: { readonly base?: string; readonly head?: string };
}

/** The repository that the command was started in. */
export const checkoutOf = memoize(({ cwd }: Invocation): Promise<Checkout> => {
  // In a linked work tree git sets GIT_DIR for its hooks, and then takes any folder for the root.
  const { GIT_DIR = '', GIT_WORK_TREE } = process.env;
  return localCheckout(isAbsolute(GIT_DIR) && !GIT_WORK_TREE ? projectRoot(cwd) : cwd);
});

interface Particulars {
  /** The work tree's config, if that is to judge. Otherwise the base's does. */
  readonly diskConfig?: Config;
  readonly base?: Omit<Revision, 'sha'>;
  readonly head?: Omit<Revision, 'sha'>;
  /** Without one, it is derived. `--title` wins over both. */
  readonly title?: string;
  readonly purpose?: 'hook' | 'push';
}

/** The redactor knows the secrets of the change by the time that a command gets this. */
export async function contextOf(
  invocation: Invocation,
  checkout: Checkout,
  change: Change,
  { diskConfig, base, head, title: own, purpose }: Particulars,
): Promise<LocalContext> {
  const onDisk = diskConfig && checkout.root;
  const trusted = onDisk ? workTree(checkout.git) : change.target;
  const { config: found, violations } = onDisk
    ? { config: diskConfig, violations: [] }
    : await baseConfig(invocation, change, trusted);
  const config =
    onDisk && purpose === 'push' ? await withSecretsOfBase(found, invocation, change) : found;
  const branch = invocation.value('branch') ?? head?.branch;
  const title =
    invocation.value('title') ??
    own ??
    (change.commits.length > 0 ? await deriveTitle(change, config, { branch }) : '');
  const context = {
    config,
    change,
    trusted,
    proposal: { title, branch, baseBranch: base?.branch, fork: false, draft: false, labels: [] },
    workspace: workspaceOf(checkout, change.head),
    redactor,
    purpose,
    progress: process.stderr.isTTY ? progress : () => undefined,
    configViolations: violations,
    names: { base: base?.name, head: head?.name },
  };
  await teachRedactor(context, selectGroups(invocation.list('only'), invocation.list('skip')));
  requireRules();
  return context;
}

interface Ends {
  readonly checkout: Checkout;
  readonly diskConfig?: Config;
  readonly base: Revision;
  readonly head: Revision;
}

/** `baseName` is looked up; without one, the base is the default branch. */
export async function findEnds(
  invocation: Invocation,
  baseName: string | undefined,
): Promise<Omit<Ends, 'base'> & { readonly base?: Revision }> {
  const here = new Git(invocation.cwd);
  const headName = invocation.value('head');
  // The lookups run side by side, but "this is no repository" must be the error that shows.
  const lookups = Promise.all([
    findBase(here, baseName),
    headName ? resolveRevision(here, headName, 'head') : undefined,
  ]);
  lookups.catch(() => undefined);
  const checkout = await checkoutOf(invocation);
  const [base, namedHead] = await lookups;
  const head = namedHead ?? {
    sha:
      checkout.head ??
      fail(
        'This branch has no commits yet.',
        'Commit first, or check what is staged with `pr-ship check --staged`.',
      ),
    branch: checkout.branch,
    name: checkout.branch,
  };
  return { checkout, base, head };
}

export async function contextBetween(
  invocation: Invocation,
  { checkout, ...ends }: Ends,
  defaultBranch: string | undefined,
): Promise<LocalContext> {
  const { git } = checkout;
  const change = await readChange(git, { base: ends.base.sha, head: ends.head.sha });
  // A bare repository has no remote-tracking branches to tell what is pushed.
  const known = checkout.root ? inClone(change, git) : change;
  const context = await contextOf(invocation, checkout, known, ends);
  return { ...context, proposal: { ...context.proposal, defaultBranch } };
}

/** The context for `--base`, `--head`, `--title` and `--branch`. */
export async function localContext(invocation: Invocation): Promise<LocalContext> {
  const diskConfig = invocation.value('head') ? undefined : await localConfig(invocation);
  const baseName = invocation.value('base') ?? diskConfig?.ship['integration-branch'];
  const { checkout, base: found, head } = await findEnds(invocation, baseName);
  if (!found) fail('The base branch could not be told.', 'Name it with --base.');

  // On the base branch itself, what is new is what its remote lacks.
  const isOwnBase = !invocation.has('base') && found.name === head.branch;
  const base = (isOwnBase && head.branch && (await upstreamOf(checkout.git, head.branch))) || found;
  // Whatever it is called, the rules for branch names do not apply to it.
  const defaultBranch = baseName ? undefined : found.branch;
  return contextBetween(invocation, { checkout, diskConfig, base, head }, defaultBranch);
}
