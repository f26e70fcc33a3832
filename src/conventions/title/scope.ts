import { posix } from 'node:path';
import type { Change } from '../../change/change.js';
import { isTest } from '../../project/file-kinds.js';
import { mainFiles } from '../../project/main-files.js';
import { bareType } from '../types.js';
import type { Style } from './style.js';

const MANIFEST =
  /^(?:package\.json|project\.json|deno\.jsonc?|Cargo\.toml|go\.mod|pyproject\.toml|setup\.py|pom\.xml|build\.gradle(?:\.kts)?|composer\.json|pubspec\.yaml|mix\.exs|Package\.swift|Chart\.yaml|.+\.(?:gemspec|[cf]sproj))$/;
/** Like fixtures, these may hold a manifest without being a package. */
const NO_PACKAGE = /(?:^|\/)(?:templates?\/|(?:src|packages|modules|crates|libs|apps)$)/;
/** A folder holds the change when it has this much of the changed lines. */
const MOST = 0.8;

/** The folders that hold most of the change, deepest first. */
function homeFolders(change: Change): string[] {
  const lines = new Map<string, number>();
  let total = 0;
  for (const { path, additions, deletions } of mainFiles(change)) {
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

async function packageAmong(
  folders: readonly string[],
  change: Change,
): Promise<string | undefined> {
  const candidates = folders.filter((folder) => !isTest(`${folder}/`) && !NO_PACKAGE.test(folder));
  const listings = await Promise.all(candidates.map((folder) => change.after.list(folder)));
  return candidates.find((_, index) => listings[index]?.some((name) => MANIFEST.test(name)));
}

const nameOf = (folder: string): string => posix.basename(folder);

/** The monorepo package that the change is in, or else a folder that the rules accept as a scope. */
export async function scopesOfChange(
  change: Change,
  style: Style,
  type: string | undefined,
): Promise<string[]> {
  const folders = homeFolders(change);
  const home = await packageAmong(folders, change);
  const candidates = [home && nameOf(home), style.scopes.namedIn(folders.map(nameOf))];
  const required = style.settings['require-scope'];
  if (required) {
    const paths = mainFiles(change).map(({ path }) => path);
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
