import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { Change } from '../change/change.js';
import { Git } from '../change/git.js';
import { gitTree } from '../change/git-tree.js';
import type { Checkout } from '../change/local-checkout.js';
import { findBase, localCheckout, resolveRevision } from '../change/local-checkout.js';
import { readChange } from '../change/read.js';
import type { Tree } from '../change/tree.js';
import { workTree } from '../change/work-tree.js';
import { configFromBase } from '../config/base-config.js';
import type { Config } from '../config/config.js';
import { type ConfigSource, loadConfig } from '../config/load.js';
import { deriveTitle } from '../conventions/title/derive.js';
import type { Workspace } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import type { GateContext } from '../gate/run-groups.js';
import { secrets } from '../groups/secrets/index.js';
import { UserError } from '../support/errors.js';
import type { Invocation } from './command.js';
import { progress } from './output.js';
import { sharedFiles } from './shared-files.js';

/** The nearest folder that holds `.git`. No process is started, and outside a repository it is `cwd`. */
function projectRoot(cwd: string): string {
  for (let folder = cwd; dirname(folder) !== folder; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
  }
  return cwd;
}

/** Where the config on disk is. `--config` may name any file, inside the repository or not. */
export function localConfigFile(invocation: Invocation): {
  tree: Pick<Tree, 'read'>;
  source: ConfigSource;
} {
  const [path, inline] = [invocation.value('config'), invocation.value('settings')];
  const source = { path: path || undefined, inline, files: sharedFiles(invocation) };
  if (!path) return { tree: workTree(new Git(projectRoot(invocation.cwd))), source };
  const file = resolve(invocation.cwd, path);
  const read: Tree['read'] = async () =>
    existsSync(file) ? workTree(new Git(dirname(file))).read(basename(file)) : undefined;
  return { tree: { read }, source };
}

export function localConfig(invocation: Invocation): Promise<Config> {
  const { tree, source } = localConfigFile(invocation);
  return loadConfig(tree, source);
}

/** With `--head`, the config comes from the base, unless `--config` points outside the repository. */
async function baseConfig(
  invocation: Invocation,
  change: Change,
  trusted: Tree,
): Promise<{ config: Config; violations: Violation[] }> {
  const [path, inline] = [invocation.value('config'), invocation.value('settings')];
  const isOutside = path !== undefined && (isAbsolute(path) || path.startsWith('..'));
  if (isOutside) return { config: await localConfig(invocation), violations: [] };
  return configFromBase(change, { path, inline, files: sharedFiles(invocation) }, trusted);
}

function workspaceOf({ root, head }: Checkout, judged: string): Workspace {
  if (root && head === judged) return { usable: true, root, directory: '.' };
  return { usable: false, reason: 'Commands need the head to be checked out in a work tree.' };
}

function fail(message: string, fix: string): never {
  throw new UserError(message, fix);
}

/** The context for `--base`, `--head`, `--title` and `--branch`, and what is wrong with a changed config. */
export async function localContext(
  invocation: Invocation,
): Promise<GateContext & { readonly configViolations: readonly Violation[] }> {
  const here = new Git(invocation.cwd);
  const headName = invocation.value('head');
  const diskConfig = headName ? undefined : await localConfig(invocation);
  const baseName = invocation.value('base') ?? diskConfig?.ship['integration-branch'];
  // The lookups run side by side, but "this is no repository" must be the error that shows.
  const lookups = Promise.all([
    findBase(here, baseName),
    headName ? resolveRevision(here, headName, 'head') : undefined,
  ]);
  lookups.catch(() => undefined);
  const checkout = await localCheckout(invocation.cwd);
  const [base, namedHead] = await lookups;
  const head = namedHead ?? {
    sha: checkout.head ?? fail('This branch has no commits yet.', 'Commit first.'),
    branch: checkout.branch,
  };
  if (!base) fail('The base branch could not be told.', 'Name it with --base.');

  const { git } = checkout;
  const change = await readChange(git, { base: base.sha, head: head.sha });
  const onDisk = diskConfig && checkout.root;
  const trusted = onDisk ? workTree(git) : gitTree(git, base.sha);
  const { config, violations } = onDisk
    ? { config: diskConfig, violations: [] }
    : await baseConfig(invocation, change, trusted);
  const branch = invocation.value('branch') ?? head.branch;
  const title =
    invocation.value('title') ??
    (change.commits.length > 0 ? await deriveTitle(change, config, { branch }) : '');
  return {
    config,
    change,
    trusted,
    proposal: { title, branch, baseBranch: base.branch, fork: false, draft: false, labels: [] },
    workspace: workspaceOf(checkout, head.sha),
    redactor: secrets.createRedactor(),
    progress: process.stderr.isTTY ? progress : () => undefined,
    configViolations: violations,
  };
}
