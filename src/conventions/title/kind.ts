// The type for a subject that has none. Words only suggest one; the files have to bear it out.

import type { ChangedFile } from '../../change/change.js';
import { hunksOf } from '../../change/hunks.js';
import {
  type ClassifiedChange,
  type ClassifiedFile,
  isReleaseNote,
  largestFirst,
  linesChanged,
  linesIn,
  mainFiles,
} from '../../project/changed-files.js';
import { isCi, isCode, isLockfile, isTest } from '../../project/file-kinds.js';
import { manifestAt } from '../../project/manifests/index.js';
import { isComment } from '../../support/code-words.js';
import { anyPrefix, wordList } from '../../support/word-list.js';
import { branchPhrase, branchType } from '../branch/parse.js';
import { isNoise } from '../commits/noise.js';
import { kindsOfNotes } from '../commits/notes.js';
import { standingCommits, weighCommits } from '../commits/weights.js';
import { guessType, importanceOf, type StandardType } from '../types.js';
import { draftOf } from './draft.js';
import type { Style } from './style.js';

const TOOLING = /(?:^|\/)(?:\.|scripts\/|tools\/)|\.config\.\w+$/;
/** A docstring's lines have no mark of their own. */
const PROSE = /^[^=;{}]*(?:\b[a-z]+[,.]? ){4}[^=;{}]*$/i;
/** Past this, a change is too large to be read for its comments. */
const MOST_LINES = 2000;
/** The fewest lines that a new test takes. */
const NEW_TEST = 3;
/** With no test to show a new behaviour, a subject that opens like this keeps the old one. */
const RESHAPES = anyPrefix(
  wordList(`consolidat convert dedup delet drop eliminat migrat reduc remov replac reus unif`),
);

function isBuildFile({ path }: ChangedFile): boolean {
  const manifest = manifestAt(path);
  // Below the root, a `setup.py` may as well be a module.
  if (manifest) return !(manifest.holding || manifest.unless) || !path.includes('/');
  return isLockfile(path) || /(?:^|\/)(?:Makefile|Dockerfile)$/.test(path);
}

/** Absent for a file of the product itself. */
function kindOfFile(file: ClassifiedFile): StandardType | undefined {
  if (isCi(file.path)) return 'ci';
  if (file.docs) return 'docs';
  if (isTest(file.path)) return 'test';
  if (isBuildFile(file)) return 'build';
  return TOOLING.test(file.path) ? 'chore' : undefined;
}

/** The kind of a change that leaves the product alone. */
export function kindOfFiles(change: ClassifiedChange, subject = ''): StandardType | undefined {
  const kinds = largestFirst(mainFiles(change.files)).map(kindOfFile);
  if (kinds.includes(undefined)) return undefined;
  if (kinds.includes('build') && guessType(subject) === 'chore') return 'build';
  return kinds.includes('test') ? 'test' : kinds[0];
}

/** The weightiest type that the commits declare, if declaring one is the author's habit. */
async function declaredKind(change: ClassifiedChange, style: Style): Promise<string | undefined> {
  const standing = standingCommits(change.commits, await weighCommits(change));
  const commits = standing.filter((commit) => !isNoise(commit));
  const types = commits.flatMap((commit) => draftOf(commit.subject, style).type ?? []);
  if (types.length * 2 <= commits.length) return undefined;
  return types
    .filter((type) => type !== 'revert')
    .sort((a, b) => importanceOf(b) - importanceOf(a))[0];
}

interface Lines {
  readonly code: number;
  readonly comments: number;
  readonly prose: number;
  /** Those that differ only in white space at their ends or between them. */
  readonly layout: number;
}

async function linesOf(change: ClassifiedChange): Promise<Lines> {
  const main = mainFiles(change.files);
  const size = linesIn(main);
  if (size > MOST_LINES) return { code: size, comments: 0, prose: 0, layout: 0 };
  const paths = new Set(main.map(({ path }) => path));
  const lines = { code: 0, comments: 0, prose: 0, layout: 0 };
  for await (const { path, removed, added } of hunksOf(change.diff(), (one) => paths.has(one))) {
    const [before, after] = [removed, added].map((side) =>
      side
        .map((line) => line.trimEnd())
        .filter(Boolean)
        .join('\n'),
    );
    if (before === after) {
      lines.layout += removed.length + added.length;
      continue;
    }
    for (const line of [...removed, ...added].filter((text) => text.trim() !== '')) {
      const isAside = isCode(path) && isComment(line);
      lines[isAside ? 'comments' : PROSE.test(line.slice(0, 200)) ? 'prose' : 'code']++;
    }
  }
  return lines;
}

/** "Add a workflow editor" is no change to CI, nor "Add --changelog" one to the docs. */
function canBe(kind: StandardType, { files }: ClassifiedChange, lines: Lines): boolean {
  if (kind !== 'docs' && kind !== 'ci' && kind !== 'test') return true;
  const own = files.filter((file) => kindOfFile(file) === kind && !isReleaseNote(file.path));
  const written = kind === 'docs' ? lines.comments + lines.prose : 0;
  // Rust keeps its tests in its source files.
  const mayHide = kind === 'test' && files.some(({ path }) => path.endsWith('.rs'));
  const size = written + linesIn(own);
  return mayHide || size >= (kind === 'ci' ? lines.code - size : lines.code);
}

/** With nothing else to go by: authors who only edit existing code mostly call that a fix. */
function likeliestKind(subject: string, { files }: ClassifiedChange): StandardType {
  const main = mainFiles(files);
  const growthOf = (some: readonly ChangedFile[]): number =>
    some.reduce((sum, { additions, deletions }) => sum + additions - deletions, 0);
  const tests = files.filter(({ path }) => isTest(path));
  const isTold = growthOf(tests) >= NEW_TEST || files.some(({ path }) => isReleaseNote(path));
  const editsCode = main.some(({ status, path }) => status !== 'added' && isCode(path));
  if (editsCode && !isTold && RESHAPES.test(subject.toLowerCase())) return 'refactor';
  const added = main.filter((file) => file.status === 'added' && kindOfFile(file) === undefined);
  if (added.some(linesChanged) && growthOf(main) >= 0) return 'feat';
  return main.some(({ status, path }) => status === 'modified' && isCode(path)) ? 'fix' : 'chore';
}

/** From the surest sign to the weakest. */
export async function kindOfChange(
  subject: string,
  change: ClassifiedChange,
  style: Style,
  branch = '',
): Promise<string> {
  if (guessType(subject) === 'revert') return 'revert';
  const named = branchType(branch);
  // Many teams call every branch a feature.
  const declared = (await declaredKind(change, style)) ?? (named === 'feat' ? undefined : named);
  const shown = declared ?? kindOfFiles(change, subject);
  if (shown) return shown;
  const lines = await linesOf(change);
  if (lines.layout > 0 && lines.code + lines.comments + lines.prose === 0) return 'style';
  const isPossible = (kind: StandardType): boolean => canBe(kind, change, lines);
  const [noted] = (await kindsOfNotes(change)).sort((a, b) => importanceOf(b) - importanceOf(a));
  const guessed = guessType(subject, isPossible);
  if (lines.comments > 0 && lines.code + lines.prose === 0)
    return guessed === 'test' || guessed === 'chore' ? guessed : 'docs';
  // Projects before 1.0 release features as patches.
  if (noted === 'feat' || (noted && guessed !== 'feat' && guessed !== 'perf')) return noted;
  // A release note outweighs a "clean" or a "move" in the branch's name.
  const isNoted = change.files.some(({ path }) => isReleaseNote(path));
  const hinted = guessType(
    branchPhrase(branch),
    (kind) => isPossible(kind) && !(isNoted && kind === 'refactor'),
  );
  return named ?? guessed ?? hinted ?? likeliestKind(subject, change);
}
