import * as fs from 'node:fs';
import { join } from 'node:path';
import { wordList } from '../support/word-list.js';
import type { Change, CopyRequest } from './change.js';
import { readFiles } from './files.js';
import type { Git } from './git.js';

/** The repository that a change was read from. */
export interface Source {
  readonly git: Git;
  /** Fetches a commit that the change itself had no need of. */
  readonly obtain?: (commit: string) => Promise<void>;
}

/** Each of these would make git write to the repository that it reads, or start a program of it. */
const READ_ONLY = wordList(`core.splitIndex=false core.fsmonitor=false core.hooksPath=/dev/null
  submodule.recurse=false index.sparse=false`).flatMap((setting) => ['-c', setting]);
const UNCONVERTED = wordList('-c core.autocrlf=false -c core.eol=lf');

async function storeOf(git: Git): Promise<{ objects: string; shallow: string[] }> {
  const [objects = '', list = ''] = await git.paths('objects', 'shallow');
  const shallow = fs.existsSync(list) ? fs.readFileSync(list, 'utf8').split('\n') : [];
  return { objects, shallow: shallow.filter(Boolean) };
}

/** The checkout's refs, with the base branch added where a shallow checkout lacks it. */
async function refsOf({ checkout, baseBranch }: CopyRequest, base: string): Promise<string[]> {
  const listing = await checkout.text(['for-each-ref', '--format=%(objectname) %(refname)']);
  const refs = listing.split('\n').filter(Boolean);
  const names = baseBranch ? [`heads/${baseBranch}`, `remotes/origin/${baseBranch}`] : [];
  const lacking = [...names, 'remotes/origin/HEAD'].filter(
    (name) => !refs.some((ref) => ref.endsWith(` refs/${name}`)),
  );
  return [...refs, ...lacking.map((name) => `${base} refs/${name}`)];
}

function configFor(commit: string): string[] {
  const format = commit.length > 40 ? ['[extensions]', 'objectFormat = sha256'] : [];
  const core = ['[core]', `repositoryFormatVersion = ${format.length > 0 ? 1 : 0}`, 'bare = false'];
  return [...core, '[gc]', 'auto = 0', '[maintenance]', 'auto = false', ...format];
}

type Ends = Pick<Change, 'base' | 'head' | 'mergeBase'>;

/** The commit of a checkout, and the one that it would be without the change. */
async function sidesOf(
  source: Source,
  change: Ends,
  checkout: Git,
): Promise<{ checkedOut: string; base?: string }> {
  const checkedOut = await checkout.text(['rev-parse', 'HEAD']);
  // The raw commit names the parents that a shallow clone hides.
  const base =
    checkedOut === change.head
      ? change.mergeBase
      : /^parent (\w+)$/m.exec(await checkout.text(['cat-file', 'commit', 'HEAD']))?.[1];
  if (base && base !== change.base && base !== change.mergeBase) await source.obtain?.(base);
  return { checkedOut, base };
}

export async function renamedIn(
  source: Source,
  change: Ends,
  checkout: Git,
): Promise<Map<string, string>> {
  const { base } = await sidesOf(source, change, checkout);
  const files = base && change.mergeBase ? await readFiles(source.git, change.mergeBase, base) : [];
  return new Map(
    files.flatMap(({ path, previousPath }) => (previousPath ? [[previousPath, path]] : [])),
  );
}

/**
 * Makes a repository of its own that borrows its objects. `git worktree` would do much the same,
 * but leaves a record in the person's `.git`, and JGit cannot read its folders.
 */
export async function copyCommit(
  source: Source,
  change: Ends & Pick<Change, 'commits'>,
  request: CopyRequest,
): Promise<boolean> {
  const { checkout, folder, side } = request;
  const { checkedOut, base } = await sidesOf(source, change, checkout);
  if (!base) return false;

  const commit = side === 'base' ? base : checkedOut;
  const [fetched, own] = await Promise.all([storeOf(source.git), storeOf(checkout)]);
  const whole = new Set([checkedOut, ...change.commits.map(({ sha }) => sha)]);
  const shallow = [...fetched.shallow, ...own.shallow.filter((sha) => !whole.has(sha))];
  const directory = join(folder, '.git');
  for (const name of ['objects/info', 'refs', 'info'])
    fs.mkdirSync(join(directory, name), { recursive: true });
  const files = {
    HEAD: [commit],
    config: configFor(commit),
    'packed-refs': await refsOf(request, base),
    'objects/info/alternates': [...new Set([fetched.objects, own.objects])],
    shallow: [...new Set(shallow)],
  };
  for (const [name, lines] of Object.entries(files)) {
    if (lines.length > 0) fs.writeFileSync(join(directory, name), `${lines.join('\n')}\n`);
  }
  // The repository that has the commit writes the files, with its own line endings and filters.
  const writer = (side === 'base' ? source.git : checkout).with({
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: join(directory, 'index'),
    GIT_LFS_SKIP_SMUDGE: '1',
  });
  const settings = [...READ_ONLY, ...(request.asCommitted ? UNCONVERTED : [])];
  await writer.text([...settings, 'read-tree', '--reset', '-u', commit]);
  return true;
}
