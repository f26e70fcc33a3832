import { UserError } from '../../support/errors.js';
import type { Change } from '../change.js';
import { boundaryOf, listCommits } from '../commits.js';
import type { Git } from '../git.js';
import { readChange } from '../read.js';

/** The commit that each revision leads to, in one process. Absent for a tag of a blob or a tree. */
export async function commitsOf(
  git: Git,
  revisions: readonly string[],
): Promise<(string | undefined)[]> {
  if (revisions.length === 0) return [];
  const input = revisions.map((revision) => `${revision}^{}\n`).join('');
  const listing = await git.text(['cat-file', '--batch-check=%(objecttype) %(objectname)'], {
    input,
  });
  return listing.split('\n').map((line) => {
    if (/ (?:missing|ambiguous)$/.test(line)) {
      throw new UserError(
        `What is pushed is not in this repository: ${line}.`,
        'Run it in the repository that is pushed, or name the commit with --head.',
      );
    }
    return /^commit (\w+)$/.exec(line)?.[1];
  });
}

/**
 * The commits of `head` that none of `known` reaches, as a change from the one of those that they
 * build on, as after a pull, or else from where their first parents lead. With `remotes`, those of
 * remote-tracking branches are left out too. Absent if there are none.
 */
export async function readNewCommits(
  git: Git,
  head: string,
  { known, remotes }: { readonly known: readonly string[]; readonly remotes: boolean },
): Promise<Change | undefined> {
  // The second `--not` ends the first, which older git would apply to standard input too.
  const options = ['--ignore-missing', ...(remotes ? ['--not', '--remotes', '--not'] : [])];
  const commits = await listCommits(git, options, [head, ...known.map((sha) => `^${sha}`)]);
  if (commits.length === 0) return undefined;
  const boundary = boundaryOf(commits);
  const firstParents = new Map(commits.map(({ sha, parents }) => [sha, parents[0]]));
  let base: string | undefined = known.find((sha) => boundary.includes(sha)) ?? head;
  while (base && firstParents.has(base)) base = firstParents.get(base);
  return readChange(git, { base: base ?? '', head, known: { mergeBase: base, boundary } });
}
