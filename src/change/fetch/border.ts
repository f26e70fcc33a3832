import { UserError } from '../../support/errors.js';
import type { Scratch } from './scratch.js';

// Finds where a head's own commits end, without fetching the base's history.
//
// `--shallow-exclude` has the server do the walk. It names every "border": a commit of the head's
// own with a parent in the base. But git then cuts a border off from all of its parents, so when
// the base was merged in, the branch's earlier commits are hidden behind that merge and it takes
// two more questions to get them back.

export interface Link {
  readonly sha: string;
  readonly parents: readonly string[];
  /** The committer's, in seconds. */
  readonly date: number;
}

export interface Cut {
  /** The live tip of the base. */
  readonly tip: string;
  readonly borders: readonly Link[];
  /** The parents of `borders` that are in the base. Empty for unrelated histories. */
  readonly boundary: readonly string[];
}

interface CutRequest {
  readonly head: string;
  readonly branch: string;
  /** A commit that the repository already reads from the checkout, with all of its files. */
  readonly borrowed?: string;
}

/** Leaves the head's own commits, the boundary and the base's tip in `scratch`. */
export async function fetchCut(scratch: Scratch, request: CutRequest): Promise<Cut> {
  const { head, branch } = request;
  const exclude = [`--shallow-exclude=refs/heads/${branch}`];
  const borrowed = request.borrowed ? [request.borrowed] : [];

  scratch.hold(borrowed, borrowed);
  await scratch.fetch([head], exclude);
  const { own, borders } = await fetchBorders(scratch, head, borrowed, exclude);
  const borderIds = borders.map(({ sha }) => sha);
  const outerParents = borders.map(({ parents }) => parents.filter((sha) => !own.has(sha)));
  const outer = [...new Set(outerParents.flat())];

  const spare = borrowed.filter((sha) => !own.has(sha));
  scratch.hold([head, ...borderIds, ...spare], [...borderIds, ...spare]);
  const tip = await fetchTip(scratch, branch, outer);

  // A border's only outer parent is in the base. Of several, some may be the head's own: offered
  // as shallow, those are the ones that the server deepens. The head is asked for too, because
  // the server hangs up on a request that selects no commit.
  const doubtful = outerParents.filter((parents) => parents.length > 1).flat();
  if (doubtful.length === 0) return { tip, borders, boundary: outer };
  const offered = new Set([...borderIds, ...outer]);
  scratch.hold([head, ...offered], offered);
  await scratch.fetch([head, ...doubtful], exclude);
  const left = new Set(scratch.shallow());
  if ([...left].some((sha) => !offered.has(sha))) {
    throw new UserError(`The base ${branch} changed while it was read.`, 'Run the job again.');
  }
  return { tip, borders, boundary: outer.filter((sha) => left.has(sha)) };
}

/** Fetches the live tip of a branch and some `others`, each without its history. */
export async function fetchTip(
  scratch: Scratch,
  branch: string,
  others: readonly string[],
): Promise<string> {
  await scratch.fetch([`+refs/heads/${branch}:refs/base`, ...others], ['--depth=1']);
  return scratch.ref('refs/base');
}

/** After the first fetch: every border, and the commits known so far to be the head's own. */
async function fetchBorders(
  scratch: Scratch,
  head: string,
  borrowed: readonly string[],
  exclude: readonly string[],
): Promise<{ own: ReadonlySet<string>; borders: Link[] }> {
  let own = await readLinks(scratch, [head]);
  // `hold` marked the borrowed commit as shallow. It is a border only if the head reaches it.
  let ids = scratch.shallow().filter((sha) => own.has(sha) || !borrowed.includes(sha));
  if (ids.some((sha) => own.get(sha)?.parents.length !== 1)) {
    const reached = ids.filter((sha) => own.has(sha));
    scratch.hold([head], reached);
    await scratch.fetch([head, ...ids], exclude);
    ids = scratch.shallow();
    // Only the borrowed commit can be a border that was not asked for, and its objects are here.
    own = await readLinks(scratch, [head, ...ids]);
  }
  return { own: new Set(own.keys()), borders: ids.flatMap((sha) => own.get(sha) ?? []) };
}

/** What `tips` reach. The raw format names the parents that a shallow commit hides. */
export async function readLinks(
  scratch: Scratch,
  tips: readonly string[],
): Promise<Map<string, Link>> {
  const raw = await scratch.git.text(['rev-list', '--format=raw', '--stdin'], {
    input: `${tips.join('\n')}\n`,
  });
  // Message lines are indented, but only after a line feed, so no other line break may count.
  const header =
    /(?:^|\n)commit (\w+)\ntree \w+\n((?:parent \w+\n)*)(?:author [^\n]*\ncommitter [^\n]*> (\d+))?/g;
  const links = new Map<string, Link>();
  for (const [, sha = '', parents = '', date = 0] of raw.matchAll(header)) {
    links.set(sha, { sha, parents: parents.match(/\w{40,}/g) ?? [], date: Number(date) });
  }
  return links;
}

/**
 * The merge base is the boundary commit that no other one descends from, but the history between
 * them was not fetched. Two signs stand in for it: that commit is the newest, and no later merge of
 * the base has overtaken it. Gives `undefined` when they do not agree on one commit.
 */
export async function evidentMergeBase(scratch: Scratch, cut: Cut): Promise<string | undefined> {
  const { tip, borders, boundary } = cut;
  if (boundary.includes(tip)) return tip;
  if (boundary.length === 1) return boundary[0];

  const beforeMerges = borders.flatMap(({ parents: [first = '', ...merged] }) =>
    merged.some((sha) => boundary.includes(sha)) ? [first] : [],
  );
  const [candidates, overtaken] = await Promise.all([
    readLinks(scratch, boundary),
    beforeMerges.length > 0 ? readLinks(scratch, beforeMerges) : new Map(),
  ]);
  const newest = Math.max(...[...candidates.values()].map(({ date }) => date));
  const left = boundary.filter((id) => candidates.get(id)?.date === newest && !overtaken.has(id));
  return left.length === 1 ? left[0] : undefined;
}
