import type { Checkout } from '../../change/local-checkout.js';
import type { LeftOut } from '../../core/report.js';
import { readWork, type Work } from '../../ship/local/work.js';
import { messageOf } from '../../support/errors.js';
import { progress } from '../output.js';

/** The uncommitted work of these kinds. */
export async function uncommittedWork(
  { git, root }: Checkout,
  kinds: readonly (keyof Work)[] = ['staged', 'unstaged', 'untracked'],
): Promise<LeftOut[]> {
  if (!root) return [];
  try {
    const work = await readWork(git);
    return kinds.map((kind) => ({ kind, names: work[kind] }));
  } catch (error) {
    // The verdict does not rest on the work tree, so a filter that is missing there must not end the run.
    progress(`pr-ship: uncommitted work is left out, and could not be listed. ${messageOf(error)}`);
    return [];
  }
}
