import type { Change, ChangedFile } from '../../../change/change.js';
import type { Tree } from '../../../change/tree.js';
import type { ClassifiedChange, ClassifiedFile } from '../../../project/changed-files.js';
import { isCode, named } from '../../../project/file-kinds.js';
import { manifestAt } from '../../../project/manifests/index.js';
import type { Reader } from '../../../project/manifests/requirements.js';
import { isFixture } from '../../../project/packages.js';
import { UserError } from '../../../support/errors.js';

/** A side is absent where the dependency is. */
export interface DependencyChange {
  readonly name: string;
  readonly before?: string;
  readonly after?: string;
}

export interface DependencyReport {
  readonly changes: readonly DependencyChange[];
  /** No file changed that could name a dependency. */
  readonly untouched: boolean;
  readonly unreadable: readonly { readonly path: string; readonly error: UserError }[];
}

/** A manifest here is more often the input of a test or a generator than one to install from. */
const INPUT = named('resources/ test/*/ tests/*/ __tests__/*/ *{{*');
const MOST_MANIFESTS = 200;

type Versions = Map<string, Set<string>>;

async function versionsIn(tree: Tree, path: string, read: Reader): Promise<Versions> {
  const text = await tree.read(path);
  const versions: Versions = new Map();
  for (const [name, version] of text?.trim() ? await read(text, path) : []) {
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
  read: Reader,
): Promise<DependencyChange[]> {
  const [old, now] = await Promise.all([
    versionsIn(change.before, file.previousPath ?? file.path, read),
    versionsIn(change.after, file.path, read),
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

const BUILD_CODE =
  /(?:^|\/)(?:buildSrc|build-logic|project)\/|(?:dep|version|conan|install)[^/]*$/i;

/** Manifests have more names than are known here, so only plain code and documentation are ruled out. */
function mayNameDependency({ path, docs, machineWritten }: ClassifiedFile): boolean {
  if (machineWritten || manifestAt(path)) return true;
  return !docs && (!isCode(path) || BUILD_CODE.test(path));
}

export async function dependencyChanges(change: ClassifiedChange): Promise<DependencyReport> {
  const unreadable: { path: string; error: UserError }[] = [];
  const manifests = change.files.flatMap((file) => {
    const read = manifestAt(file.path)?.read;
    const isOwn = !file.vendored && !isFixture(file.path) && !INPUT.test(file.path);
    return read && isOwn ? [{ file, read }] : [];
  });
  const changes: DependencyChange[] = [];
  for (const { file, read } of manifests.slice(0, MOST_MANIFESTS)) {
    try {
      changes.push(...(await changesIn(change, file, read)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unreadable.push({ path: file.path, error });
    }
  }
  return { changes: merged(changes), untouched: !change.files.some(mayNameDependency), unreadable };
}
