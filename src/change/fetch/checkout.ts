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
  /** Untouched since the job began. A runner that keeps its workspace shows what earlier jobs left. */
  readonly isLeftOver: boolean;
  readonly hasOrigin: boolean;
  /** Where to fetch from, when `origin` is the run's repository. */
  readonly url?: string;
}

/** What tells this job's checkout from others in the workspace. */
interface Sought {
  /** It is of one of these commits, or of a merge with one. */
  readonly commits: readonly string[];
  /** When the job began, in milliseconds. */
  readonly since: number;
}

/** File times of one job can be this far apart in the wrong order, as across a container's mounts. */
const SLACK_MS = 10_000;

/**
 * The job's checkout: the workspace itself or, after a checkout to a `path`, a folder on the way to
 * `directory`. Where that is the workspace, it may be any folder directly in it.
 */
export async function findCheckout(
  workspace: string,
  directory: string,
  server: Server,
  { commits, since }: Sought = { commits: [], since: 0 },
): Promise<Checkout | undefined> {
  const steps = relative(workspace, resolve(workspace, directory)).split(sep).filter(Boolean);
  const named = [workspace, ...steps.map((_, at) => join(workspace, ...steps.slice(0, at + 1)))];
  const roots = [...named, ...(steps.length === 0 ? foldersIn(workspace) : [])];
  const found: Checkout[] = [];
  for (const root of roots.filter((folder) => existsSync(join(folder, '.git')))) {
    const checkout = await inspect(root, server, since);
    if (!checkout) continue;
    const holdsOne = [checkout.head, ...checkout.parents].some((sha) => commits.includes(sha));
    if (holdsOne && !checkout.isLeftOver) return checkout;
    found.push(checkout);
  }
  const ours = found.filter(({ url }) => url);
  return (
    ours.find(({ isLeftOver }) => !isLeftOver) ??
    ours[0] ??
    found.find(({ root }) => named.includes(root))
  );
}

function foldersIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
}

/** When it was last fetched into or moved. */
function timeOf(root: string): number {
  const files = ['HEAD', 'FETCH_HEAD'].map((name) => join(root, '.git', name)).filter(existsSync);
  return files.length > 0 ? Math.max(...files.map((file) => statSync(file).mtimeMs)) : Date.now();
}

async function inspect(root: string, server: Server, since: number): Promise<Checkout | undefined> {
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
    isLeftOver: timeOf(root) < since - SLACK_MS,
    hasOrigin: origin !== undefined,
    url: origin && originUrl(origin, root, server),
  };
}
