import { isMerge } from '../../change/commits.js';
import type { Violation } from '../../core/finding.js';
import { shortSha } from '../../support/words.js';
import type { PolicyContext } from './settings.js';

export function checkBehindBase({ change, proposal }: PolicyContext): Violation[] {
  if (change.mergeBase === change.base) return [];
  const base = proposal.baseBranch ?? 'the base';
  return [
    {
      rule: 'policy/behind-base',
      message: `The branch lacks the tip of ${base}, ${shortSha(change.base)}.`,
      fix: `Merge ${base} into the branch, or rebase on it.`,
    },
  ];
}

/** After a squash or rebase merge, a branch that is used again offers its old commits once more. */
export async function checkMergedBefore({
  change,
  proposal,
  forge,
}: PolicyContext): Promise<Violation[]> {
  const { commits, mergeBase, base } = change;
  // Such a merge moved the base, so GitHub is asked only if the base has moved under the branch.
  const baseMoved = mergeBase !== base || commits.some(isMerge);
  if (!forge || !proposal.branch || proposal.fork || !baseMoved || commits.length === 0) return [];
  const merged = await forge.mergedFrom(proposal.branch);
  const earlier = merged.find(
    ({ headSha, into }) =>
      into === proposal.baseBranch && commits.some(({ sha }) => sha === headSha),
  );
  if (!earlier || earlier.number === proposal.number) return [];
  return [
    {
      rule: 'policy/merged-before',
      message: `This branch still holds the commits that #${earlier.number} merged.`,
      fix: `Drop them with \`git rebase --onto ${shortSha(base)} ${shortSha(earlier.headSha)}\`, or move the new commits to a fresh branch.`,
    },
  ];
}

export async function checkThreads({ forge, proposal }: PolicyContext): Promise<Violation[]> {
  if (!forge || proposal.number === undefined) return [];
  return (await forge.unresolvedThreads(proposal.number)).map(({ path, line, outdated }) => ({
    rule: 'policy/unresolved-threads',
    message: `A review thread on ${path}${outdated ? ', on code that has since changed,' : ''} is unresolved.`,
    fix: 'Answer and resolve it, then run this check again: resolving a thread starts no run.',
    path,
    line: outdated ? undefined : line,
  }));
}
