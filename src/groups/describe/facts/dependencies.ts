import type { Change, ChangedFile } from '../../../change/change.js';
import type { ClassifiedChange, ClassifiedFile } from '../../../project/changed-files.js';
import { isCode, named } from '../../../project/file-kinds.js';
import { type Manifest, manifestAt } from '../../../project/manifests/index.js';
import type { Reader } from '../../../project/manifests/requirements.js';
import { isFixture } from '../../../project/packages.js';
import { UserError } from '../../../support/errors.js';
import { groupBy } from '../../../support/group-by.js';
import { escapeRegExp } from '../../../support/word-list.js';

/** A side is absent where the dependency is. */
export interface DependencyChange {
  readonly name: string;
  readonly before?: string;
  readonly after?: string;
  /** The manifest that says so. */
  readonly path: string;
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

async function versionsIn(text: string, path: string, read: Reader): Promise<Versions> {
  const versions: Versions = new Map();
  for (const [name, version] of text.trim() ? await read(text, path) : []) {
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

/** The lines of code that only the first text has. */
function linesOnlyIn(text: string, other: string): string {
  const linesOf = (all: string): string[] => all.split('\n').map((line) => line.trim());
  const known = new Set(linesOf(other));
  return linesOf(text)
    .filter((line) => !known.has(line) && !/^(?:#|\/\/|\/?\*)/.test(line))
    .join('\n');
}

/** Whether lines may ask for a dependency in a form that is not read, or by an alias. */
function mayStandFor(lines: string, name: string): boolean {
  const words = (name.split(':').at(-1) ?? '').split(/[-_.]/).map(escapeRegExp);
  const spelled = new RegExp(String.raw`(?<![\w/-])${words.join('[-_.]?')}(?![\w/-])`, 'i');
  return spelled.test(lines) || (name.includes(':') && /[ (](?:libs|deps)\.\w/i.test(lines));
}

async function changesIn(
  change: Change,
  { path, previousPath = path }: ChangedFile,
  read: Reader,
  { loose }: Manifest,
): Promise<DependencyChange[]> {
  const [oldText = '', newText = ''] = await Promise.all([
    change.before.read(previousPath),
    change.after.read(path),
  ]);
  const [old, now] = await Promise.all([
    versionsIn(oldText, previousPath, read),
    versionsIn(newText, path, read),
  ]);
  const [gone, come] = loose ? [linesOnlyIn(oldText, newText), linesOnlyIn(newText, oldText)] : [];
  const isRewritten = (name: string): boolean =>
    old.has(name) !== now.has(name) && mayStandFor((old.has(name) ? come : gone) ?? '', name);
  // Where both sides keep a version, as for a peer, one that only comes or goes is no move.
  const isWithin = (some?: Set<string>, all?: Set<string>): boolean =>
    some !== undefined && [...some].every((version) => all?.has(version));
  return [...new Set([...now.keys(), ...old.keys()])]
    .filter(
      (name) => !isWithin(old.get(name), now.get(name)) && !isWithin(now.get(name), old.get(name)),
    )
    .filter((name) => !isRewritten(name))
    .map((name) => ({
      name,
      before: differing(old.get(name), now.get(name)),
      after: differing(now.get(name), old.get(name)),
      path,
    }));
}

/** A version that only points at its definition says nothing that the definition does not. */
function pointsElsewhere({ name, before, after }: DependencyChange): boolean {
  const isPointer = (version = ''): boolean => /^(?:workspace|catalog:)|\$/.test(version);
  // On the JVM, a parent or a platform gives the version that is left out.
  const isManaged = name.includes(':') && (before === '*' || after === '*');
  return before && after
    ? isManaged || isPointer(before) || isPointer(after)
    : /^workspace/.test(before ?? after ?? '');
}

/** Removed from one manifest and added to another is one change, or none. */
function merged(namesakes: readonly DependencyChange[]): DependencyChange[] {
  const removed = namesakes.find(({ after }) => after === undefined);
  const added = namesakes.find(({ before }) => before === undefined);
  return namesakes
    .map((one) => ({
      ...one,
      before: one.before ?? removed?.before,
      after: one.after ?? added?.after,
    }))
    .filter((one) => one.before !== one.after && !pointsElsewhere(one));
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
    const manifest = manifestAt(file.path);
    const isOwn = !file.vendored && !isFixture(file.path) && !INPUT.test(file.path);
    return manifest?.read && isOwn ? [{ file, read: manifest.read, manifest }] : [];
  });
  const changes: DependencyChange[] = [];
  for (const { file, read, manifest } of manifests.slice(0, MOST_MANIFESTS)) {
    try {
      changes.push(...(await changesIn(change, file, read, manifest)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unreadable.push({ path: file.path, error });
    }
  }
  // What a deleted package needed goes without saying.
  const deleted = change.files.filter(({ status }) => status === 'deleted').map(({ path }) => path);
  return {
    changes: [...groupBy(changes, ({ name }) => name).values()]
      .flatMap(merged)
      .filter(({ path }) => !deleted.includes(path)),
    untouched: !change.files.some(mayNameDependency),
    unreadable,
  };
}
