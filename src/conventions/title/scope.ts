import { posix } from 'node:path';
import { type ClassifiedChange, mainFiles } from '../../project/changed-files.js';
import { isTest } from '../../project/file-kinds.js';
import { packageOf } from '../../project/packages.js';
import { bareType } from '../types.js';
import type { Style } from './style.js';

/** A folder holds the change when it has this much of the changed lines. */
const MOST = 0.8;

/** The folders that hold most of the change, deepest first. */
function homeFolders(change: ClassifiedChange): string[] {
  const lines = new Map<string, number>();
  let total = 0;
  for (const { path, additions, deletions } of mainFiles(change.files)) {
    const size = additions + deletions + 1;
    total += size;
    for (let end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1)) {
      const folder = path.slice(0, end);
      lines.set(folder, (lines.get(folder) ?? 0) + size);
    }
  }
  const homes = [...lines].filter(([, size]) => size >= total * MOST).map(([folder]) => folder);
  return homes.sort((a, b) => b.length - a.length);
}

const nameOf = (folder: string): string => posix.basename(folder);

/** The monorepo package that the change is in, or else a folder that the rules accept as a scope. */
export async function scopesOfChange(
  change: ClassifiedChange,
  style: Style,
  type: string | undefined,
): Promise<string[]> {
  const folders = homeFolders(change);
  // A package of tests is no scope: it serves the one around it.
  const deepest = folders.find((folder) => !isTest(`${folder}/`));
  const home = deepest && (await packageOf(change.after, `${deepest}/.`));
  const candidates = [home && nameOf(home), style.scopes.namedIn(folders.map(nameOf))];
  const required = style.settings['require-scope'];
  if (required) {
    const paths = mainFiles(change.files).map(({ path }) => path);
    const names = paths.flatMap((path) => path.replace(/\.\w+$/, '').split('/'));
    candidates.push(style.scopes.namedIn(names), ...folders.map(nameOf), ...names.slice(0, 20));
  }
  const scope = candidates.find(
    (name) =>
      name &&
      /^[^()[\],]+$/.test(name) &&
      style.scopes.allows(name) &&
      // `docs(docs)` says nothing twice.
      (required || name !== bareType(type ?? '')),
  );
  return scope ? [scope] : [];
}
