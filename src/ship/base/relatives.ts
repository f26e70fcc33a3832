import type { Git } from '../../change/git.js';

/** A branch that shares commits with the head, beyond those of the default branch. */
export interface Relative {
  readonly name: string;
  readonly tip: string;
  /** How many commits a pull request into it would bring. The fewer, the nearer. */
  readonly distance: number;
  /** How many of its commits the head lacks. */
  readonly ahead: number;
  /** The head took it in by a merge, and did not start from it. */
  readonly mergedIn: boolean;
  /** Both have moved on since they parted, and it moved first: it was probably cut from the head. */
  readonly leftFirst: boolean;
}

interface Node {
  readonly time: number;
  readonly parents: readonly string[];
}
type Graph = ReadonlyMap<string, Node>;

async function readGraph(git: Git, tips: readonly string[], trunk: string): Promise<Graph> {
  const output = await git.text(['rev-list', '--format=%at %P', '--stdin'], {
    input: [...tips, `^${trunk}`, ''].join('\n'),
  });
  const graph = new Map<string, Node>();
  for (const [, sha = '', time, parents = ''] of output.matchAll(/^commit (\w+)\n(\d*) ?(.*)/gm)) {
    graph.set(sha, { time: Number(time), parents: parents.split(' ') });
  }
  return graph;
}

function ancestry(graph: Graph, tip: string): Set<string> {
  const reached = new Set(graph.has(tip) ? [tip] : []);
  for (const sha of reached) {
    for (const parent of graph.get(sha)?.parents ?? []) if (graph.has(parent)) reached.add(parent);
  }
  return reached;
}

/** The oldest commit on the first-parent line of `tip` that passes the test. */
function firstOnLine(graph: Graph, tip: string, test: (sha: string) => boolean): string {
  for (let sha = tip; ; ) {
    const parent = graph.get(sha)?.parents[0];
    if (parent === undefined || !graph.has(parent) || !test(parent)) return sha;
    sha = parent;
  }
}

/** The relatives of `head` among `branches`. One that holds all of `head` is none. */
export async function findRelatives(
  git: Git,
  head: string,
  trunk: string,
  branches: ReadonlyMap<string, string>,
): Promise<Relative[]> {
  const graph = await readGraph(git, [head, ...branches.values()], trunk);
  const ours = ancestry(graph, head);
  const start = firstOnLine(graph, head, () => true);
  const partedAt = (tip: string, other: ReadonlySet<string>): number =>
    graph.get(firstOnLine(graph, tip, (sha) => !other.has(sha)))?.time ?? 0;

  return [...branches].flatMap(([name, tip]) => {
    const theirs = ancestry(graph, tip);
    const shared = [...theirs].filter((sha) => ours.has(sha)).length;
    if (shared === 0 || shared === ours.size) return [];
    const ahead = theirs.size - shared;
    const leftFirst = ahead > 0 && partedAt(tip, ours) < partedAt(head, theirs);
    const mergedIn = !theirs.has(start);
    return [{ name, tip, distance: ours.size - shared, ahead, mergedIn, leftFirst }];
  });
}
