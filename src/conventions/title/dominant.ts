import { posix } from 'node:path';
import type { ChangedFile, Commit } from '../../change/change.js';
import { type ClassifiedChange, largestFirst, mainFiles } from '../../project/changed-files.js';
import { isCode } from '../../project/file-kinds.js';
import { count, listOf } from '../../support/words.js';
import { branchPhrase, branchType } from '../branch/parse.js';
import { isHousekeeping } from '../commits/housekeeping.js';
import { withoutPullNumber } from '../commits/message.js';
import { isNoise } from '../commits/noise.js';
import { isOutdated, standingCommits, type Weight, weighCommits } from '../commits/weights.js';
import { isFiller, topicWords } from '../english.js';
import { CLOSING_KEYWORD, ISSUE } from '../issues.js';
import { guessType, importanceOf, meaningOf } from '../types.js';
import { draftOf } from './draft.js';
import { kindOfFiles } from './kind.js';
import { isBreaking } from './parse.js';
import type { Draft, Style } from './style.js';

const BUMP = /^(?:bump \S+ (?:from|in) |update dependency )/i;

/** The description says this. */
const CLOSES = new RegExp(
  `^${CLOSING_KEYWORD} ${ISSUE}(?::| -) +(?=\\S+ \\S)|[.,;] ${CLOSING_KEYWORD}:? ${ISSUE}\\.?$|,$`,
  'i',
);
/** Such a subject leans on another, or tells of a mere touch-up. */
const FOLLOWS =
  /^(?:also|and|\S+ (?:more|other))\b|\b(?:too|as well|as requested|again)$|\btypos?\b/i;

/** Where the subjects tell less of the change than this, the branch's name says more. */
const LITTLE = 0.25;

interface Candidate {
  readonly commit: Commit;
  readonly draft: Draft;
  /** Absent if the commits were not weighed. */
  readonly weight: Weight | undefined;
}

/** Words by their first letters, so that `parser` meets `parsing`. */
function topicsOf(text: string): Set<string> {
  return new Set(topicWords(text).map((word) => word.replace(/s$/, '').slice(0, 4)));
}

function shareOf(wanted: ReadonlySet<string>, found: ReadonlySet<string>): number {
  return [...wanted].filter((topic) => found.has(topic)).length / (wanted.size || 1);
}

/** Whether the commit is more than what goes with any change. */
function canLead({ commit, weight }: Candidate): boolean {
  const isSlight = weight && (weight.share === 0 || (weight.isAside && weight.share < 0.5));
  return !isSlight && !isHousekeeping(commit.subject);
}

/** The commit that best stands for the others. The first usually states the purpose. */
function leadOf(
  candidates: readonly Candidate[],
  change: ClassifiedChange,
  branch: string,
): Candidate | undefined {
  const named = topicsOf(branchPhrase(branch));
  const shown = kindOfFiles(change);
  const expected = branchType(branch) ?? shown ?? guessType(branchPhrase(branch));
  const largest = largestFirst(mainFiles(change.files)).slice(0, 3);
  const touched = topicsOf(largest.map(({ path }) => posix.parse(path).name).join(' '));
  const code = new Set(
    change.files.flatMap(({ path, product }) => (product && isCode(path) ? path : [])),
  );
  const kinds = candidates.map(({ draft, weight }) => {
    if (draft.type) return meaningOf(draft.type);
    // Beside a change to the code, "Add a job" is no feature.
    const isUpkeep = code.size > 0 && weight && !weight.paths.some((path) => code.has(path));
    return shown ?? (isUpkeep ? 'chore' : guessType(draft.subject));
  });
  const preparesFor = (index: number): boolean =>
    kinds[index] === 'refactor' &&
    candidates.some(
      ({ weight }, later) =>
        later > index && importanceOf(kinds[later]) > importanceOf('refactor') && weight?.opens,
    );
  const scored = candidates.map((candidate, index) => {
    const [{ draft, weight }, kind] = [candidate, kinds[index]];
    const topics = topicsOf(`${draft.scopes.join(' ')} ${draft.subject}`);
    const score =
      importanceOf(kind) +
      (draft.breaking ? 1.5 : 0) +
      (kind !== undefined && kind === expected ? 3 : 0) +
      10 * shareOf(named, topics) +
      2 * shareOf(touched, topics) +
      4 / (index + 1) +
      6 * (weight?.share ?? 0) +
      (weight?.opens ? 1 : 0) -
      (FOLLOWS.test(draft.subject) || preparesFor(index) ? 4 : 0);
    return { candidate, score };
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.candidate;
}

/** Whether the branch's name says more than a commit that is only one step of several. */
function isOneStep(
  { draft, weight }: Candidate,
  all: readonly Candidate[],
  named: string,
): boolean {
  const steps = all.filter((candidate) => candidate.weight?.opens).length;
  const topics = topicsOf(named);
  const isNamed = topics.size < 2 || shareOf(topics, topicsOf(draft.subject)) > 0.5;
  return steps >= 3 && (weight?.share ?? 1) < 0.4 && !isNamed && draft.type !== 'feat';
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
export async function dominantChange(
  change: ClassifiedChange,
  style: Style,
  branch = '',
): Promise<Draft> {
  const blank = { scopes: [], breaking: false };
  const version = /^release[/-](v?\d[\w.-]*)$/.exec(branch)?.[1];
  if (version) return { ...blank, type: 'release', subject: `release ${version}` };
  const weights = await weighCommits(change);
  const telling = standingCommits(change.commits, weights).filter(
    (commit) => !isNoise(commit) && !isOutdated(commit.subject, weights.get(commit.sha)),
  );
  const all = telling.map((commit) => ({
    commit,
    draft: {
      // A pull request's number belongs to the commit that it was squashed into.
      ...draftOf(withoutPullNumber(commit.subject).replace(CLOSES, ''), style),
      breaking: isBreaking(commit, style),
    },
    weight: weights.get(commit.sha),
  }));
  const able = all.filter(canLead);
  const named = describeBranch(branch);
  const lead = leadOf(able.length > 0 ? able : all, change, branch);
  if (lead && all.length > 2 && all.every(({ draft }) => BUMP.test(draft.subject))) {
    return { ...lead.draft, subject: 'update dependencies' };
  }
  const share = able.reduce((sum, { weight }) => sum + (weight?.share ?? 1), 0);
  const isUntold = change.commits.length > 1 && share < LITTLE;
  if (named && (!lead || isUntold || isOneStep(lead, able, named)))
    return { ...blank, subject: named };
  return lead?.draft ?? { ...blank, subject: describeFiles(mainFiles(change.files)) };
}
