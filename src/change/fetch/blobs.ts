import { kindOfMode } from '../files.js';
import type { Scratch } from './scratch.js';

const RAW = ['-r', '--raw', '--no-abbrev', '--no-renames'];

/**
 * Brings every version of the changed files into a partial clone at once. Left to itself, git
 * would go to the server once for each commit.
 */
export async function fetchChangedBlobs(
  scratch: Scratch,
  head: string,
  known: { readonly mergeBase: string | undefined; readonly boundary: readonly string[] },
): Promise<void> {
  const { git } = scratch;
  const input = [head, ...known.boundary.map((sha) => `^${sha}`), ''].join('\n');
  const listings = await Promise.all([
    git.text(['log', ...RAW, '--root', '-c', '--format=', '--stdin'], { input }),
    known.mergeBase ? git.text(['diff-tree', ...RAW, known.mergeBase, head]) : '',
  ]);
  const blobs = new Set(listings.flatMap((listing) => listing.split('\n')).flatMap(blobsOf));
  if (blobs.size > 0) await scratch.fetchBlobs([...blobs]);
}

/** Reads `:mode mode id id status`, which has a further mode and id for each further parent. */
function blobsOf(line: string): string[] {
  const fields = /^:+([^\t]+)/.exec(line)?.[1]?.split(' ') ?? [];
  const sides = fields.length >> 1;
  return fields
    .slice(sides, sides * 2)
    .filter((id, side) => kindOfMode(fields[side] ?? '') !== 'submodule' && /[^0]/.test(id));
}
