import type { ChangedFile } from '../../../../change/change.js';
import { named } from '../../../../project/file-kinds.js';
import { groupBy } from '../../../../support/group-by.js';

/** One file, or with folders for `from` and `to` several that keep their names. */
export interface Move {
  readonly from: string;
  readonly to: string;
  readonly paths: readonly string[];
}

/** These are often empty, and git takes any two empty files for one that moved. */
const EMPTY = named('__init__.py py.typed .gitkeep .keep .nojekyll');

/** The two paths without the end that they share. */
function foldersOf({ previousPath = '', path }: ChangedFile): [from: string, to: string] {
  const [from, to] = [previousPath.split(/(?<=\/)/), path.split(/(?<=\/)/)];
  while (from.length > 0 && from.at(-1) === to.at(-1)) {
    from.pop();
    to.pop();
  }
  return [from.join('') || './', to.join('') || './'];
}

/** The largest first. */
export function movesOf(files: readonly ChangedFile[]): Move[] {
  const moved = files.filter(
    ({ path, previousPath }) => previousPath && !EMPTY.test(path) && !EMPTY.test(previousPath),
  );
  return [...groupBy(moved, (file) => foldersOf(file).join('\0')).values()]
    .flatMap(([first, ...others]): Move[] => {
      if (!first) return [];
      const [from, to] = others.length > 0 ? foldersOf(first) : [first.previousPath, first.path];
      return [{ from: from ?? '', to, paths: [first, ...others].map(({ path }) => path) }];
    })
    .sort((a, b) => b.paths.length - a.paths.length);
}
