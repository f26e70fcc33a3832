import type { Change, ChangedFile } from '../../../change/change.js';
import type { Tree } from '../../../change/tree.js';
import { isVendored } from '../../../project/file-kinds.js';
import { MANIFESTS } from '../../../project/manifests/index.js';
import type { Manifest } from '../../../project/manifests/requirements.js';
import { UserError } from '../../../support/errors.js';

/** A side is absent where the dependency is. */
export interface DependencyChange {
  readonly name: string;
  readonly before?: string;
  readonly after?: string;
}

export interface DependencyReport {
  readonly changes: readonly DependencyChange[];
  readonly unreadable: readonly { readonly path: string; readonly error: UserError }[];
}

const SAMPLE =
  /(?:^|\/)(?:(?:__)?fixtures?(?:__)?|testdata|test[-_]data|resources|(?:tests?|__tests__)\/[^/]+)\/|\{\{/;
const MOST_MANIFESTS = 200;

type Versions = Map<string, Set<string>>;

async function versionsIn(tree: Tree, path: string, manifest: Manifest): Promise<Versions> {
  const text = await tree.read(path);
  const versions: Versions = new Map();
  for (const [name, version] of text?.trim() ? await manifest.read(text, path) : []) {
    versions.set(name, (versions.get(name) ?? new Set<string>()).add(version.trim() || '*'));
  }
  return versions;
}

/** One name may be required twice, as a peer and for development: show the one that moved. */
function differing(
  own: Set<string> | undefined,
  other: Set<string> | undefined,
): string | undefined {
  if (!own) return undefined;
  const moved = [...own].filter((version) => !other?.has(version));
  return (moved.length > 0 ? moved : [...own]).sort().join(' and ');
}

async function changesIn(
  change: Change,
  file: ChangedFile,
  manifest: Manifest,
): Promise<DependencyChange[]> {
  const [old, now] = await Promise.all([
    versionsIn(change.before, file.previousPath ?? file.path, manifest),
    versionsIn(change.after, file.path, manifest),
  ]);
  return [...new Set([...now.keys(), ...old.keys()])]
    .map((name) => ({
      name,
      before: differing(old.get(name), now.get(name)),
      after: differing(now.get(name), old.get(name)),
    }))
    .filter(({ before, after }) => before !== after);
}

/** Removed from one manifest and added to another is one change, or none. */
function merged(changes: readonly DependencyChange[]): DependencyChange[] {
  const whole = changes.map((change) => {
    const namesakes = changes.filter(({ name }) => name === change.name);
    return {
      name: change.name,
      before: change.before ?? namesakes.find(({ after }) => after === undefined)?.before,
      after: change.after ?? namesakes.find(({ before }) => before === undefined)?.after,
    };
  });
  const unique = new Map(whole.map((change) => [JSON.stringify(change), change]));
  // A version that only points at the workspace says nothing that its definition does not.
  const pointsElsewhere = (version = ''): boolean => /^(?:workspace|catalog:)/.test(version);
  return [...unique.values()].filter(
    ({ before, after }) => before !== after && !pointsElsewhere(before) && !pointsElsewhere(after),
  );
}

export async function dependencyChanges(change: Change): Promise<DependencyReport> {
  const unreadable: { path: string; error: UserError }[] = [];
  const manifests = change.files.flatMap((file) => {
    const manifest = MANIFESTS.find((candidate) => candidate.file.test(file.path));
    return manifest && !isVendored(file.path) && !SAMPLE.test(file.path)
      ? [{ file, manifest }]
      : [];
  });
  const changes: DependencyChange[] = [];
  for (const { file, manifest } of manifests.slice(0, MOST_MANIFESTS)) {
    try {
      changes.push(...(await changesIn(change, file, manifest)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unreadable.push({ path: file.path, error });
    }
  }
  return { changes: merged(changes), unreadable };
}
