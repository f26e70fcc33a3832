import { posix } from 'node:path';
import type { Change, ChangedFile, Commit } from '../../change/change.js';
import { type ClassifiedChange, largestFirst, mainFiles } from '../../project/changed-files.js';
import { isCi, isCode, isLockfile, isTest } from '../../project/file-kinds.js';
import { manifestAt } from '../../project/manifests/index.js';
import { count, listOf } from '../../support/words.js';
import { branchPhrase, branchType } from '../branch/parse.js';
import { withoutPullNumber } from '../commits/message.js';
import { isNoise } from '../commits/noise.js';
import { isFiller, wordsOf } from '../english.js';
import { guessType, meaningOf, type StandardType } from '../types.js';
import { draftOf } from './draft.js';
import { isBreaking } from './parse.js';
import type { Draft, Style } from './style.js';

/** How much each kind of change matters to a reader of the changelog. */
const WEIGHT: Readonly<Partial<Record<StandardType, number>>> = {
  feat: 6,
  fix: 4.5,
  perf: 4.5,
  revert: 3,
  refactor: 3,
  build: 2,
  chore: 1.5,
};
const UNKNOWN_KIND_WEIGHT = 4;
const TOOLING = /(?:^|\/)(?:\.|scripts\/|tools\/)|\.config\.\w+$/;
const BUMP = /^(?:bump \S+ (?:from|in) |update dependency )/i;

function tellingCommits(change: Change): Commit[] {
  return change.commits.filter((commit) => !isNoise(commit));
}

function isBuildFile({ path }: ChangedFile): boolean {
  const manifest = manifestAt(path);
  // Below the root, a `setup.py` may as well be a module.
  if (manifest) return !(manifest.holding || manifest.unless) || !path.includes('/');
  return isLockfile(path) || /(?:^|\/)(?:Makefile|Dockerfile)$/.test(path);
}

function kindOfFiles(change: ClassifiedChange): StandardType | undefined {
  const files = mainFiles(change.files);
  if (files.length === 0) return undefined;
  if (files.every(({ path }) => isCi(path))) return 'ci';
  if (files.every(({ docs }) => docs)) return 'docs';
  if (files.every(({ path, docs }) => docs || isTest(path))) return 'test';
  return files.every(isBuildFile) ? 'build' : undefined;
}

/** The weightiest type that the commits declare, if declaring one is the author's habit. */
function declaredKind(change: Change, style: Style): string | undefined {
  const commits = tellingCommits(change);
  const types = commits.flatMap((commit) => draftOf(commit.subject, style).type ?? []);
  if (types.length * 2 <= commits.length) return undefined;
  return types.sort((a, b) => weightOf(b) - weightOf(a))[0];
}

/** With nothing else to go by: authors who only edit existing code mostly call that a fix. */
function likeliestKind(files: readonly ChangedFile[]): StandardType {
  if (files.some(({ status }) => status === 'added')) return 'feat';
  const editsCode = files.some(
    ({ status, path }) => status === 'modified' && isCode(path) && !TOOLING.test(path),
  );
  return editsCode ? 'fix' : 'chore';
}

/** The type for a subject that has none, from the surest sign to the weakest. */
export function kindOfChange(
  subject: string,
  change: ClassifiedChange,
  style: Style,
  branch = '',
): string {
  const guessed = guessType(subject);
  if (guessed === 'revert') return guessed;
  return (
    declaredKind(change, style) ??
    branchType(branch) ??
    kindOfFiles(change) ??
    guessed ??
    guessType(branchPhrase(branch)) ??
    likeliestKind(mainFiles(change.files))
  );
}

function weightOf(type: string | undefined): number {
  const meaning = type && meaningOf(type);
  return meaning ? (WEIGHT[meaning] ?? 1) : UNKNOWN_KIND_WEIGHT;
}

/** Words by their first letters, so that `parser` meets `parsing`. */
function topicsOf(text: string): Set<string> {
  const words = wordsOf(text).filter((word) => word.length > 2 && !isFiller(word));
  return new Set(words.map((word) => word.replace(/s$/, '').slice(0, 4)));
}

function shareOf(wanted: ReadonlySet<string>, found: ReadonlySet<string>): number {
  return [...wanted].filter((topic) => found.has(topic)).length / (wanted.size || 1);
}

/** The commit that best stands for the others. The first usually states the purpose. */
function leadingDraft(
  drafts: readonly Draft[],
  change: ClassifiedChange,
  branch: string,
): Draft | undefined {
  const named = topicsOf(branchPhrase(branch));
  const expected = branchType(branch) ?? kindOfFiles(change) ?? guessType(branchPhrase(branch));
  const largest = largestFirst(mainFiles(change.files)).slice(0, 3);
  const touched = topicsOf(largest.map(({ path }) => posix.parse(path).name).join(' '));
  const scored = drafts.map((draft, index) => {
    const kind = draft.type ? meaningOf(draft.type) : guessType(draft.subject);
    const topics = topicsOf(`${draft.scopes.join(' ')} ${draft.subject}`);
    const score =
      weightOf(kind) +
      (draft.breaking ? 1.5 : 0) +
      (kind !== undefined && kind === expected ? 4 : 0) +
      6 * shareOf(named, topics) +
      1.5 * shareOf(touched, topics) +
      2 / (index + 1);
    return { draft, score };
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.draft;
}

function verbFor(files: readonly ChangedFile[]): string {
  if (files.every(({ status }) => status === 'added')) return 'add';
  return files.every(({ status }) => status === 'deleted') ? 'remove' : 'update';
}

function describeFiles(files: readonly ChangedFile[]): string {
  const verb = verbFor(files);
  const names = [...new Set(files.map(({ path }) => posix.basename(path)))];
  if (names.length === 0) return 'change no files';
  if (names.length <= 2) return `${verb} ${listOf(names)}`;
  return `${verb} ${names[0]} and ${count(files.length - 1, 'other file')}`;
}

/** A branch's name will do as a subject if it is a phrase, or a word that a type gives sense to. */
function describeBranch(branch: string): string | undefined {
  const phrase = branchPhrase(branch);
  if (isFiller(phrase) || /\bpatch \d+$/.test(phrase)) return undefined;
  return phrase.includes(' ') || branchType(branch) ? phrase : undefined;
}

/** What the change is mostly about: from its commits, else its branch's name, else its files. */
export function dominantChange(change: ClassifiedChange, style: Style, branch = ''): Draft {
  const blank = { scopes: [], breaking: false };
  const version = /^release[/-](v?\d[\w.-]*)$/.exec(branch)?.[1];
  if (version) return { ...blank, type: 'release', subject: `release ${version}` };
  const drafts = tellingCommits(change).map((commit) => ({
    // A pull request's number belongs to the commit that it was squashed into.
    ...draftOf(withoutPullNumber(commit.subject), style),
    breaking: isBreaking(commit, style),
  }));
  const leading = leadingDraft(drafts, change, branch);
  if (leading && drafts.length > 2 && drafts.every(({ subject }) => BUMP.test(subject))) {
    return { ...leading, subject: 'update dependencies' };
  }
  return (
    leading ?? {
      ...blank,
      subject: describeBranch(branch) ?? describeFiles(mainFiles(change.files)),
    }
  );
}
