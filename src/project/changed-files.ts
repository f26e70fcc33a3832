import type { Change, ChangedFile } from '../change/change.js';
import type { Tree } from '../change/tree.js';
import { linguistMarks } from './attributes.js';
import {
  isCi,
  isCode,
  isDocs,
  isGenerated,
  isLockfile,
  isTest,
  isVendored,
  named,
} from './file-kinds.js';

/** A changed file, with the kinds that its name and .gitattributes give it. */
export interface ClassifiedFile extends ChangedFile {
  readonly vendored: boolean;
  /** A lockfile, or vendored or generated. */
  readonly machineWritten: boolean;
  readonly docs: boolean;
  /** Written by hand, and part of the product rather than its tests, samples or documentation. */
  readonly product: boolean;
}

export interface ClassifiedChange extends Change {
  readonly files: readonly ClassifiedFile[];
}

const SHOWCASE = named(
  'example/ examples/ sample/ samples/ demo/ demos/ bench/ benches/ benchmark/ benchmarks/',
);
const RELEASE_NOTE = named(`.changeset/ .changes/ changelog/ changelog.d/ changelogs/fragments/
  newsfragments/ CHANGELOG* CHANGES* HISTORY.* History.md NEWS NEWS.*`);

/** A note about a change, which says nothing of its kind or place. */
export function isReleaseNote(path: string): boolean {
  return RELEASE_NOTE.test(path) && !isCode(path);
}

/** Attributes come from `trusted`, so that a pull request cannot mark its own files. */
export async function classify(change: Change, trusted: Tree): Promise<ClassifiedChange> {
  const files = change.files.map(async (file): Promise<ClassifiedFile> => {
    const { path, kind } = file;
    const marks = await linguistMarks(trusted, path);
    const vendored = marks.vendored ?? isVendored(path);
    const docs = marks.documentation ?? isDocs(path);
    const machineWritten = vendored || isLockfile(path) || (marks.generated ?? isGenerated(path));
    const isAside = docs || isTest(path) || SHOWCASE.test(path) || path.includes('.stories.');
    const product = kind === 'file' && !machineWritten && !isAside;
    return { ...file, vendored, machineWritten, docs, product };
  });
  return { ...change, files: await Promise.all(files) };
}

/** The files that the change is about: code if there is any, without what merely goes with it. */
export function mainFiles(files: readonly ClassifiedFile[]): readonly ClassifiedFile[] {
  const written = files.filter((file) => !file.machineWritten && !isReleaseNote(file.path));
  const code = written.filter(({ path, docs }) => !docs && (isCi(path) || !isTest(path)));
  return [code, written].find((group) => group.length > 0) ?? files;
}

export function linesChanged(file: ChangedFile): number {
  return file.additions + file.deletions;
}

export function linesIn(files: readonly ChangedFile[]): number {
  return files.reduce((sum, file) => sum + linesChanged(file), 0);
}

export function largestFirst<File extends ChangedFile>(files: readonly File[]): File[] {
  return files.toSorted((a, b) => linesChanged(b) - linesChanged(a));
}
