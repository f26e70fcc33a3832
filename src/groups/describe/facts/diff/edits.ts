import type { Hunk } from '../../../../change/hunks.js';
import {
  type ClassifiedFile,
  isReleaseNote,
  linesChanged,
  linesIn,
  mainFiles,
} from '../../../../project/changed-files.js';
import { isCode } from '../../../../project/file-kinds.js';
import { inlineTestsStart } from '../code/declarations.js';
import type { Source } from '../code/sources.js';
import { type Replacement, replacementsIn } from './replacements.js';

/** What happens to the lines of the files that a change is about. */
export interface Edits {
  /** Those that a reader could take for the change, or for a good part of it. The largest first. */
  readonly telling: readonly Replacement[];
  /** The lines that differ in more than layout, comments and imports. */
  readonly lines: number;
  /** So small or so mechanical that nobody would ask for a reason or a test plan. */
  readonly isTrivial: boolean;
}

const TRIVIAL_LINES = 50;
/** What a line of the documentation that goes with code counts for. */
const DOCS_WORTH = 0.15;
const REPEATED = 3;
/** A repeated edit with less than this part of the lines only follows from the others. */
const GOOD_PART = 0.25;
const CONSTANT = /^[A-Z][A-Z\d_]{2,}$/;

/** A constant's new value is worth a word in a change of any size. */
export function isSetting({ name = '', sites }: Replacement): boolean {
  return CONSTANT.test(name) && sites.every(({ path }) => isCode(path));
}

export function editsIn(
  files: readonly ClassifiedFile[],
  hunks: readonly Hunk[],
  sources: readonly Source[],
): Edits {
  const main = new Map(mainFiles(files).map((file) => [file.path, file]));
  const testsStart = new Map(
    sources.map(({ file, after }) => [file.path, inlineTestsStart(after)]),
  );
  const own = hunks.filter(
    ({ path, line }) => main.has(path) && line < (testsStart.get(path) ?? Number.POSITIVE_INFINITY),
  );
  const { found, sites } = replacementsIn(own, (path) => main.get(path)?.docs ?? false);
  const read = new Set(hunks.map(({ path }) => path));
  const unread = [...main.values()].filter(({ path }) => !read.has(path));
  const docs = files.filter(
    (file) => file.docs && !main.has(file.path) && !isReleaseNote(file.path),
  );
  const lines = sites.length + linesIn(unread) + linesIn(docs) * DOCS_WORTH;

  const repeated = found.filter(({ sites: { length } }) => length >= REPEATED);
  const mechanical = new Set(repeated.flatMap((edit) => edit.sites));
  const isLogic = (path: string): boolean => isCode(path) && main.get(path)?.product === true;
  const logic = sites.filter((site) => isLogic(site.path) && !mechanical.has(site));
  return {
    telling: found.filter((edit) => isSetting(edit) || edit.sites.length >= lines * GOOD_PART),
    lines,
    isTrivial:
      logic.length <= TRIVIAL_LINES &&
      !unread.some((file) => isLogic(file.path) && linesChanged(file) > 0),
  };
}
