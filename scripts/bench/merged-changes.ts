import type { Git } from '../../src/change/git.js';

/** One step of a branch's first-parent history: a merged pull request, a squash or a direct push. */
export interface MergedChange {
  /** The branch just before the change. */
  readonly base: string;
  /** The tip of the merged branch, or the squashed commit. */
  readonly head: string;
  readonly subject: string;
}

/** The last `count` changes that reached the repository's HEAD, newest first. */
export async function mergedChanges(git: Git, count: number): Promise<MergedChange[]> {
  const log = await git.text([
    'log',
    '--first-parent',
    '--min-parents=1',
    `--max-count=${count}`,
    '--format=%H%x00%P%x00%s',
    'HEAD',
  ]);
  return log
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const [commit = '', parents = '', subject = ''] = line.split('\0');
      const [base = '', merged] = parents.split(' ');
      return { base, head: merged ?? commit, subject };
    });
}
