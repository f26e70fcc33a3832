import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import { isFiller } from '../english.js';

export type Noise = 'fixup' | 'wip' | 'vague';

const FIXUP = /^(?:(?:fixup|squash|amend)!|(?:fixup|squash(?: me)?)$)/i;
/** As a marker only: "add a WIP label" is about the word. */
const WIP =
  /^\W{0,4}(?:wip(?![\w-])|work in progress|do not merge\b(?! \w))|: wip(?![\w-])|[[(]wip[\])]|(?:[:,-] ?wip|\bWIP)$/i;
const TYPE_PREFIX = /^\w{1,20}(?:\((?<scope>[^()]{0,99})\))?!?:\s/;
/** Says that a review happened, not what came of it. */
const REVIEW =
  /\b(?:review|reviewer|feedback|suggestion|nit|nitpick|(?:pr|cr|address\w*) comment|requested)s?\b/i;
const REVIEW_WORDS = new Set(
  'according after as based batch by code coderabbit comment copilot cr feedback finding implement in incorporate nit nitpick on per pr pull remark request resolve respond response review reviewer round s suggest suggestion with'.split(
    ' ',
  ),
);
const REPLY =
  /^(?:address|respond|incorporat)\w* (?:\S+ ){0,3}(?:reviews?|feedback|comments?|suggestions?|nits?)\.?$/i;
/** What GitHub's "Commit suggestion" button writes. */
const SUGGESTION = /^Apply suggestions? from @\S+$/;
/** Says that a check failed, not why. */
const CHECK = /\b(?:fix(?:e[sd]|ing)?|make|please|appease|satisfy|(?:re)?trigger|retry|rerun)\b/i;
const CHECK_WORDS = new Set(
  'appease broken build check ci clippy compilation compile conflict error eslint fail failure fmt format formatting green happy lint linter merge pass pipeline please rerun retrigger retry satisfy style test trigger unit warning'.split(
    ' ',
  ),
);
const BARE =
  /^(?:initial plan|lint(?:ing)?|fmt|format(?:ting)?|ci|test(?:ing)?|checkpoint|save|asdf|foo|x+)$/i;

function saysNothing(subject: string): boolean {
  const prefix = TYPE_PREFIX.exec(subject);
  const text = subject.slice(prefix?.[0].length).trim();
  if (SUGGESTION.test(text)) return true;
  if (REPLY.test(text) || (REVIEW.test(text) && isFiller(text, REVIEW_WORDS))) return true;
  // A scope says where, which is something: `docs(install): update`.
  if (prefix?.groups?.scope || (prefix && !/^(?:fix|feat|chore|refactor|ci|style)/i.test(subject)))
    return false;
  return BARE.test(text) || isFiller(text, CHECK.test(subject) ? CHECK_WORDS : undefined);
}

export function noiseIn(subject: string): Noise | undefined {
  if (FIXUP.test(subject)) return 'fixup';
  if (WIP.test(subject)) return 'wip';
  return subject.length < 100 && saysNothing(subject) ? 'vague' : undefined;
}

/** Whether the commit's subject tells a reader nothing about the change. */
export function isNoise(commit: Commit): boolean {
  return isMerge(commit) || noiseIn(commit.subject) !== undefined;
}
