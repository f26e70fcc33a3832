import { isCi, isDocs, isLockfile, isTest } from '../../project/file-kinds.js';

/** A folder that holds the parts of a project rather than being one. */
const CONTAINER =
  /^(?:packages|apps|crates|modules|libs?|services|plugins|providers|components|src|pkg|cmd|internal|@.+)$/;

/** The type that the files show by all being of one sort. */
export function typeOfPaths(paths: readonly string[]): string | undefined {
  const sorts: Record<string, (path: string) => boolean> = {
    // Markdown under a test folder is a fixture.
    test: isTest,
    docs: (path) => isDocs(path) && !path.startsWith('.changeset/'),
    ci: isCi,
    deps: isLockfile,
  };
  if (paths.length === 0) return undefined;
  return Object.entries(sorts).find(([, isOfSort]) => paths.every(isOfSort))?.[0];
}

/** The parts of the project that a file is in: `cli` for `packages/cli/src/main.ts`. */
export function partsOf(path: string): string[] {
  const folders = path.split('/').slice(0, -1);
  return folders.filter((folder, depth) => {
    const parent = folders[depth - 1];
    return depth < 4 && !CONTAINER.test(folder) && (parent === undefined || CONTAINER.test(parent));
  });
}
