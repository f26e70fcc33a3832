import type { ChangedFile } from '../../../../change/change.js';
import { groupBy } from '../../../../support/group-by.js';

/** One file, or with folders for `from` and `to` several that keep their names. */
export interface Move {
  readonly from: string;
  readonly to: string;
  readonly paths: readonly string[];
}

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
  const moved = files.filter(({ previousPath }) => previousPath !== undefined);
  return [...groupBy(moved, (file) => foldersOf(file).join('\0')).values()]
    .flatMap(([first, ...others]): Move[] => {
      if (!first) return [];
      const [from, to] = others.length > 0 ? foldersOf(first) : [first.previousPath, first.path];
      return [{ from: from ?? '', to, paths: [first, ...others].map(({ path }) => path) }];
    })
    .sort((a, b) => b.paths.length - a.paths.length);
}
