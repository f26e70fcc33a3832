import type { Tree } from '../../../change/tree.js';
import type { ClassifiedChange, ClassifiedFile } from '../../../project/changed-files.js';
import { largestFirst, linesChanged, linesIn } from '../../../project/changed-files.js';
import { isCode } from '../../../project/file-kinds.js';
import { isContainer, packageOf } from '../../../project/packages.js';
import { groupBy } from '../../../support/group-by.js';

/** A way into a large change. */
export interface Guide {
  /** Packages or folders, the most changed first. */
  readonly areas: readonly string[];
  /** By path. */
  readonly areaOf: ReadonlyMap<string, string>;
  readonly readFirst: readonly string[];
}

const LARGE_FILES = 12;
const LARGE_COMMITS = 9;
/** A file with fewer changed lines is no place to start reading. */
const LINES_WORTH_READING = 50;
const MOST_FILES = 3000;

/** The package that holds a file, or else its top folder. `''` for a file in the root. */
async function areaOf(tree: Tree, path: string): Promise<string> {
  const folders = path.split('/').slice(0, -1);
  const [top = ''] = folders;
  // A framework's `app` is too wide to be an area.
  const depth = isContainer(top) || top === 'app' ? 2 : 1;
  return (await packageOf(tree, path)) || folders.slice(0, depth).join('/');
}

function heaviestFirst(
  files: readonly ClassifiedFile[],
  areas: ReadonlyMap<string, string>,
): string[] {
  const product = files.filter((file) => file.product);
  const groups = groupBy(product.length > 0 ? product : files, ({ path }) => areas.get(path) ?? '');
  const weight = (area: string): number => linesIn(groups.get(area) ?? []);
  return [...groups.keys()]
    .filter((area) => /^[^.]|^\.github/.test(area))
    .sort((a, b) => weight(b) - weight(a));
}

/** `undefined` for a change that is small enough to read in any order. */
export async function guideTo(change: ClassifiedChange): Promise<Guide | undefined> {
  const written = change.files.filter(({ machineWritten }) => !machineWritten);
  const files = largestFirst(written).slice(0, MOST_FILES);
  const manyCommits = change.commits.length >= LARGE_COMMITS;
  if (files.length < LARGE_FILES && !manyCommits) return undefined;
  const areas = new Map<string, string>();
  for (const { path } of files) areas.set(path, await areaOf(change.after, path));
  const code = files.filter(
    (file) => file.product && isCode(file.path) && file.status !== 'deleted',
  );
  const largest = code.slice(0, 3).filter((file) => linesChanged(file) >= LINES_WORTH_READING);
  return {
    areas: heaviestFirst(files, areas),
    areaOf: areas,
    readFirst: code.length >= LARGE_FILES ? largest.map(({ path }) => path) : [],
  };
}
