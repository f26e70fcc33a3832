import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { Git } from '../git.js';
import { originUrl, type Server } from './remote.js';

/** What an earlier step of the job checked out. pr-ship only ever reads it. */
export interface Checkout {
  /** Absolute path of the work tree. */
  readonly root: string;
  readonly git: Git;
  /** Absolute path of the object store. */
  readonly objects: string;
  readonly head: string;
  /** As the commit names them, even where a shallow clone hides them. */
  readonly parents: readonly string[];
  readonly shallow: boolean;
  /** Cloned with a filter, as a sparse checkout is: some objects are only promised. */
  readonly partial: boolean;
  /** Git refuses it, because another user owns it. That is usual in a container job. */
  readonly foreign: boolean;
  /** When it was last fetched into or moved, in milliseconds. */
  readonly time: number;
  readonly hasOrigin: boolean;
  /** Where to fetch from, when `origin` is the run's repository. */
  readonly url?: string;
}

/**
 * The checkout that holds `directory`. That is the workspace itself, unless the repository was
 * checked out to a `path` below it. Failing that, the repository may be in a folder of the workspace.
 */
export async function findCheckout(
  workspace: string,
  directory: string,
  server: Server,
): Promise<Checkout | undefined> {
  const steps = relative(workspace, resolve(workspace, directory)).split(sep).filter(Boolean);
  const roots = [workspace, ...steps.map((_, at) => join(workspace, ...steps.slice(0, at + 1)))];
  let outermost: Checkout | undefined;
  for (const root of roots.filter((folder) => existsSync(join(folder, '.git')))) {
    const checkout = await inspect(root, server);
    if (checkout?.url) return checkout;
    outermost ??= checkout;
  }
  for (const root of directory === '.' ? repositoriesIn(workspace) : []) {
    const checkout = await inspect(root, server);
    if (checkout?.url) return checkout;
  }
  return outermost;
}

function repositoriesIn(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  return entries.filter((entry) => existsSync(join(entry, '.git')));
}

function timeOf(root: string): number {
  const files = ['HEAD', 'FETCH_HEAD'].map((name) => join(root, '.git', name)).filter(existsSync);
  return files.length > 0 ? Math.max(...files.map((file) => statSync(file).mtimeMs)) : Date.now();
}

async function inspect(root: string, server: Server): Promise<Checkout | undefined> {
  // Naming the folder keeps git working in a container job, where another user owns it.
  const git = new Git(root, { GIT_DIR: join(root, '.git') });
  const keys = String.raw`^(remote\.origin\.url|remote\..*\.promisor|extensions\.partialclone)$`;
  const [layout, commit, config = '', found] = await Promise.all([
    git.maybe(['rev-parse', 'HEAD', '--is-shallow-repository', '--git-path', 'objects']),
    git.maybe(['cat-file', 'commit', 'HEAD']),
    git.maybe(['config', '--local', '--get-regexp', keys]),
    new Git(root).maybe(['rev-parse', '--git-dir']),
  ]);
  const [head, shallow, objects] = layout?.split('\n') ?? [];
  if (!head || !objects || !commit) return undefined;
  const origin = /^remote\.origin\.url (.+)$/m.exec(config)?.[1];
  return {
    root,
    git,
    objects: resolve(root, objects),
    head,
    parents: commit.split('\n\n', 1)[0]?.match(/(?<=^parent )\w+$/gm) ?? [],
    shallow: shallow === 'true',
    partial: /^\S+\.(?:promisor true|partialclone .+)$/m.test(config),
    foreign: found === undefined,
    time: timeOf(root),
    hasOrigin: origin !== undefined,
    url: origin && originUrl(origin, root, server),
  };
}
