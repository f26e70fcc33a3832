import type { Checkout } from '../../change/local-checkout.js';
import type { LeftOut } from '../../core/report.js';
import { readWork, type Work } from '../../ship/local/work.js';

/** The uncommitted work of these kinds. */
export async function uncommittedWork(
  { git, root }: Checkout,
  kinds: readonly (keyof Work)[] = ['staged', 'unstaged', 'untracked'],
): Promise<LeftOut[]> {
  if (!root) return [];
  const work = await readWork(git);
  return kinds.map((kind) => ({ kind, names: work[kind] }));
}
