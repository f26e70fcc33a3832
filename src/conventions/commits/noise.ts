import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import { anyOf, phraseList, wordList, wordSet } from '../../support/word-list.js';
import { hasAny, isFiller } from '../english.js';

export type Noise = 'fixup' | 'wip' | 'vague';

const FIXUP = /^(?:(?:fixup|squash|amend)!|(?:fixup|squash(?: me)?)$)/i;
/** As a marker only: "add a WIP label" is about the word. */
const WIP_OPENS = /^\W{0,4}(?:wip(?![\w-])|work in progress|do not merge\b(?! \w))/i;
const WIP_MARK = /: wip(?![\w-])|[[(]wip[\])]|(?:[:,-] ?wip|\bwip)$/i;
const TYPE_PREFIX = /^\w{1,20}(?:\((?<scope>[^()]{0,99})\))?!?:\s/;
/** Says that a review happened, not what came of it. */
const REVIEW_CUES = phraseList(`cr comment, feedback, nit, nitpick, pr comment, requested, review,
  reviewer, suggestion`);
const REVIEW = new RegExp(String.raw`\b(?:${anyOf(REVIEW_CUES)}|address\w* comment)s?\b`, 'i');
const REVIEW_WORDS = wordSet(`according after as based batch by code coderabbit comment copilot cr
  feedback finding implement in incorporate nit nitpick on per pr pull remark request resolve
  respond response review reviewer round s suggest suggestion with`);
const REPLY =
  /^(?:address|respond|incorporat)\w* (?:\S+ ){0,3}(?:reviews?|feedback|comments?|suggestions?|nits?)\.?$/i;
/** What GitHub's "Commit suggestion" button writes. */
const SUGGESTION = /^Apply suggestions? from @\S+$/;
/** Says that a check failed, not why. */
const MENDING_VERBS = wordSet(`address appease fix get make please repair rerun resolve retrigger
  retry satisfy solve trigger unbreak`);
const CHECK_WORDS = new Set([
  ...MENDING_VERBS,
  ...wordList(`broken build check ci clippy compilation compile conflict error eslint fail failure
    fmt format formatting green happy lint linter merge pass pipeline remaining style test unit
    warning`),
]);
/** Unless CI is named, these may be the product's own. */
const CI_WORDS = new Set([...CHECK_WORDS, ...wordList('job red run workflow')]);
const BARE = phraseList(`asdf, checkpoint, ci, fmt, foo, format, formatting, initial plan, lint,
  linting, save, test, testing`);

function saysNothing(subject: string): boolean {
  const prefix = TYPE_PREFIX.exec(subject);
  const text = subject.slice(prefix?.[0].length).trim();
  if (SUGGESTION.test(text)) return true;
  if (REPLY.test(text) || (REVIEW.test(text) && isFiller(text, REVIEW_WORDS))) return true;
  // A scope says where, which is something: `docs(install): update`.
  if (prefix?.groups?.scope || (prefix && !/^(?:fix|feat|chore|refactor|ci|style)/i.test(subject)))
    return false;
  if (BARE.includes(text.toLowerCase()) || /^x+$/i.test(text)) return true;
  if (!hasAny(subject, MENDING_VERBS) || /^feat/i.test(subject)) return isFiller(text);
  return isFiller(text, /\bci\b/i.test(text) ? CI_WORDS : CHECK_WORDS);
}

export function noiseIn(subject: string): Noise | undefined {
  if (FIXUP.test(subject)) return 'fixup';
  if (WIP_OPENS.test(subject) || WIP_MARK.test(subject)) return 'wip';
  return subject.length < 100 && saysNothing(subject) ? 'vague' : undefined;
}

/** Whether the commit's subject tells a reader nothing about the change. */
export function isNoise(commit: Commit): boolean {
  return isMerge(commit) || noiseIn(commit.subject) !== undefined;
}
