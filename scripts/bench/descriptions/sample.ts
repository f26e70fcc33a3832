import type { Change } from '../../../src/change/change.js';
import { isMerge } from '../../../src/change/commits.js';
import type { Git } from '../../../src/change/git.js';
import { readChange } from '../../../src/change/read.js';
import { isBotName } from '../../../src/conventions/bots.js';
import { pullOf } from '../../../src/conventions/commits/message.js';
import { mergedChanges } from '../merged-changes.js';

export interface Sampled {
  readonly change: Change;
  /** Known where a merge commit names it. */
  readonly branch: string | undefined;
  /** No commit says more than its subject, trailers apart. */
  readonly subjectsOnly: boolean;
}

const RECENT = 400;
/** A reader has to get through the whole diff. */
const MOST_LINES = 800;
const MOST_COMMITS = 20;
const TRAILER = /^[\w-]+-(?:by|id): .*/gim;
const RELEASE = /\brelease\b|^v?\d+\.\d+/i;

function isPeoplesWork({ commits, files }: Change): boolean {
  const lines = files.reduce((sum, { additions, deletions }) => sum + additions + deletions, 0);
  const fits = lines > 0 && lines <= MOST_LINES && commits.length <= MOST_COMMITS;
  return (
    fits && !commits.some(({ author, subject }) => isBotName(author.name) || RELEASE.test(subject))
  );
}

/** Of one kind, the first with several commits, the first with one, and so on in turn. */
function inTurn(changes: readonly Sampled[], amount: number): Sampled[] {
  const isSeveral = ({ change }: Sampled): boolean =>
    change.commits.filter((commit) => !isMerge(commit)).length > 1;
  const rank = (one: Sampled): number =>
    changes.filter((other) => isSeveral(other) === isSeveral(one)).indexOf(one) +
    (isSeveral(one) ? 0 : 0.5);
  return changes.toSorted((a, b) => rank(a) - rank(b)).slice(0, amount);
}

/** `each` recent changes with subjects only and as many with more, picked by their commit ids. */
export async function sampleOf(git: Git, each: number): Promise<Sampled[]> {
  const merged = (await mergedChanges(git, RECENT)).sort((a, b) => a.head.localeCompare(b.head));
  const found: Sampled[] = [];
  for (const { base, head, subject } of merged) {
    const { pull, branch } = pullOf(subject);
    // A direct push never had a description.
    const change =
      pull === undefined ? undefined : await readChange(git, { base, head }).catch(() => undefined);
    if (!change || !isPeoplesWork(change)) continue;
    const subjectsOnly = change.commits.every(
      ({ body }) => body.replace(TRAILER, '').trim() === '',
    );
    found.push({ change, branch: branch || undefined, subjectsOnly });
  }
  return [true, false].flatMap((kind) =>
    inTurn(
      found.filter(({ subjectsOnly }) => subjectsOnly === kind),
      each,
    ),
  );
}
