import type { Change } from '../../change/change.js';
import type { Git } from '../../change/git.js';

export interface Divergence {
  /** How many commits of the base the head lacks. */
  readonly behind: number;
  /** The files that a merge would leave in conflict. Absent if git could not try the merge. */
  readonly conflicts?: readonly string[];
}

export const UP_TO_DATE: Divergence = { behind: 0, conflicts: [] };

/** Merges in memory. It writes objects but no file or ref, and needs git 2.38. */
async function conflictsOf(git: Git, base: string, head: string): Promise<string[] | undefined> {
  const options = ['--write-tree', '--name-only', '--no-messages', '-z'];
  const { code, stdout } = await git.attempt(['merge-tree', ...options, base, head]);
  const [tree, ...paths] = stdout.split('\0').filter(Boolean);
  return code <= 1 && tree !== undefined ? paths : undefined;
}

/** `git` must hold the whole history of both commits. */
export async function divergenceOf(
  git: Git,
  { base, head }: Pick<Change, 'base' | 'head'>,
): Promise<Divergence> {
  const behind = Number(await git.text(['rev-list', '--count', base, `^${head}`]));
  return { behind, conflicts: await conflictsOf(git, base, head) };
}
