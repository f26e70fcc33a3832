import type { Change, ChangedFile } from '../change/change.js';
import { isDocs, isMachineWritten, isTest } from './file-kinds.js';

/** Notes about a change, which say nothing of its kind or place. */
const RELEASE_NOTE = /(?:^|\/)(?:\.changeset|changelog(?:\.d)?)\/|(?:^|\/)CHANGE(?:LOG|S)[^/]*$/;

/** The files that the change is about: code if there is any, without what merely goes with it. */
export function mainFiles({ files }: Change): readonly ChangedFile[] {
  const written = files.filter(({ path }) => !isMachineWritten(path) && !RELEASE_NOTE.test(path));
  const code = written.filter(({ path }) => !isDocs(path) && !isTest(path));
  return [code, written].find((group) => group.length > 0) ?? files;
}

export function linesChanged(file: ChangedFile): number {
  return file.additions + file.deletions;
}

export function largestFirst(files: readonly ChangedFile[]): ChangedFile[] {
  return files.toSorted((a, b) => linesChanged(b) - linesChanged(a));
}
