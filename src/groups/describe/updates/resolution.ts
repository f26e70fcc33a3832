// Git cannot say what a rebase should have made of a file in conflict, so its lines are counted.

/** The text of one file, `''` where it is absent. */
export interface Versions {
  readonly oldBase: string;
  readonly earlier: string;
  readonly newBase: string;
  readonly head: string;
}

function tally(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const line of text.split('\n')) {
    if (line.trim() !== '') counts.set(line, (counts.get(line) ?? 0) + 1);
  }
  return counts;
}

/**
 * The lines that neither side accounts for. Where the base has changed how often a line occurs, its
 * count will do, as will the earlier version's, or both changes together.
 */
export function beyondResolution(versions: Versions): { additions: number; deletions: number } {
  const { oldBase, earlier, newBase, head } = versions;
  const tallies = [oldBase, earlier, newBase, head].map(tally);
  let [additions, deletions] = [0, 0];
  for (const line of new Set(tallies.flatMap((counts) => [...counts.keys()]))) {
    const [was = 0, mine = 0, theirs = 0, now = 0] = tallies.map((counts) => counts.get(line));
    const fair = theirs === was ? [mine] : [mine, theirs, mine + theirs - was];
    additions += Math.max(0, now - Math.max(...fair));
    deletions += Math.max(0, Math.min(...fair) - now);
  }
  return { additions, deletions };
}
