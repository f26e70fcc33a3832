import { firstWord, sentencesOf, verbOf } from '../../../../conventions/english.js';
import { anyOf, anyWord, phraseList, wordList, wordSet } from '../../../../support/word-list.js';
import type { CommitLog } from './log.js';
import type { Message, Passage, Piece } from './message.js';

/** A commit's body, sorted into what it does and why. */
export interface Reasons {
  readonly what: readonly Passage[];
  readonly why: readonly Passage[];
  /** No passage is only a reason, but what it does comes with one. */
  readonly implied: boolean;
  /** The split is sure, and each half can be read without the other. */
  readonly standsApart: boolean;
}

const THIS_CHANGE = '(?:with )?this (?:commit|pr|pull request|change|patch)';
const ACTION_OPENERS = phraseList(`also, fix:, here, instead, now, so, solution:, the fix is,
  the solution is, therefore`);
const EDIT_STEMS = wordList('add chang fix implement introduc mov remov renam replac switch updat');
const WE_EDIT = `(?:this|we|i) (?:now |also )?${anyOf(EDIT_STEMS)}(?:e?[sd]|e)?`;
const ACTION = new RegExp(
  String.raw`^(?:${THIS_CHANGE}|${anyOf(ACTION_OPENERS)}|${WE_EDIT})\b|^to (?:fix|avoid|solve|address) `,
  'i',
);
const REASON_OPENERS = phraseList(`because, before, currently, motivation:, otherwise, previously,
  since, the goal, the motivation, the problem, the reason, until now, why:, without`);
const BENEFITS = anyOf(
  wordList('allow avoid enable ensure help keep let make prevent reduce save'),
);
const IT_HELPS = `(?:this|that|it) (?:is (?:needed|necessary|required|useful)|(?:will )?${BENEFITS}s?)`;
const REASON = new RegExp(String.raw`^(?:${anyOf(REASON_OPENERS)}|${IT_HELPS})(?![\w-])`, 'i');
/** The words, other than verbs, that stand before an article at the start of a sentence. */
const NOT_VERBS = wordSet(`across after although and because before between both but despite during
  even for from given half however inside just like not often once outside over per since sometimes
  then though today under unless unlike until upon when whenever where while why with within without`);
const CAUSE = anyWord(
  phraseList(`because, caused, causes, causing, in order to, otherwise, previously, since, so a,
  so an, so it, so that, so the, so they, so we, so you, to allow, to avoid, to ensure,
  to make sure, to prevent`),
);
const CJK_CAUSE = /ため|ので|因为|为了|때문|위해/;
/** The first word has a verb of its own, and so is none. */
const STATEMENT =
  /^\S+ (?:\S+ )?(?:is|are|was|were|has|have|had|can|could|did|does|do|would|fail\w*)\b/;

/** Tells of how things were, or of what goes wrong. */
const TROUBLE = anyWord(
  phraseList(`broke, broken, cannot, can't, could not, couldn't, crashed, crashes, currently, did not,
  didn't, failed, failing, fails, had, previously, used to, was, wasn't, were, weren't`),
);
/** Points back at the problem, and so has to follow it. */
const LEANS =
  /^(?:also|here|instead|now|so|therefore|to \w+ th|the (?:fix|solution))|\b(?:this|that|it|them|those|these|instead)\b(?! (?:commit|pr|pull request|change|patch))/i;

function firstSentence([first]: Passage = []): string {
  return (first?.kind === 'text' && sentencesOf(first.text)[0]) || '';
}

function isReason(passage: Passage): boolean {
  const sentence = firstSentence(passage);
  return REASON.test(sentence) || (TROUBLE.test(sentence) && !isAction(passage, ''));
}

function opensWith(pattern: RegExp, [first]: Passage): boolean {
  return first?.kind === 'text' && pattern.test(first.text);
}

function isAction(passage: Passage, subject: string): boolean {
  const [first] = passage;
  // The cues are English; other languages stay in the summary, in one piece.
  if (first?.kind !== 'text' || /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}]/u.test(first.text))
    return true;
  const beforeArticle = /^([a-z]{3,})(?<!ing|ly) (?:the|an?|all|each) /i.exec(first.text)?.[1];
  if (beforeArticle && !NOT_VERBS.has(beforeArticle.toLowerCase())) return true;
  if (ACTION.test(first.text) || /(?<!right|until|for|by) now /i.test(firstSentence(passage)))
    return true;
  const word = firstWord(first.text)?.toLowerCase();
  if (word === undefined || word.endsWith('ing') || STATEMENT.test(first.text)) return false;
  return verbOf(word) !== undefined || word === firstWord(subject)?.toLowerCase();
}

const ORDERS = anyOf(wordList('Add Drop Fix Make Move Remove Replace Switch Use'));
/** A sentence that turns from the problem to the remedy. The cues are fewer than for a paragraph. */
const TURN = new RegExp(
  String.raw`(?<=[a-z\d)\x60]\.) (?=This (?:commit|PR|change|patch|${anyOf(EDIT_STEMS)}e?s) |${ORDERS} (?:an?|the|it|this|them) )`,
);

/** A message of one paragraph may hold both. */
function splitAtTurn(passages: readonly Passage[]): readonly Passage[] {
  const [[first, ...rest] = [], ...others] = passages;
  const turn = first?.kind === 'text' ? first.text.search(TURN) : -1;
  if (!first || turn === -1) return passages;
  const piece = (text: string): Piece => ({ kind: 'text', text });
  return [
    [piece(first.text.slice(0, turn))],
    [piece(first.text.slice(turn + 1)), ...rest],
    ...others,
  ];
}

function hasCause(passages: readonly Passage[]): boolean {
  return passages.flat().some(({ text }) => CAUSE.test(text) || CJK_CAUSE.test(text));
}

/** By convention a message gives the problem and then the remedy, or the remedy and then its use. */
function reasonsIn(message: Message, subject: string): Reasons {
  if (message.why.length > 0)
    return { what: message.passages, why: message.why, implied: false, standsApart: true };
  const isRemedy = (one: Passage): boolean => isAction(one, subject) && !opensWith(REASON, one);
  const actions = message.passages.filter(isRemedy);
  const others = message.passages.filter((one) => !isRemedy(one));
  // Beside a test plan, two paragraphs are the usual what and why.
  if (message.testing.length > 0 && actions.length === 1 && others.length === 1)
    return { what: actions, why: others, implied: false, standsApart: true };
  const passages = message.passages.some((passage) => isAction(passage, subject))
    ? message.passages
    : splitAtTurn(message.passages);
  const firstAction = passages.findIndex(isRemedy);
  const opening = firstAction === -1 ? passages : passages.slice(0, firstAction);
  const why = firstAction === 0 ? passages.filter(isReason) : opening;
  const what = passages.filter((passage) => !why.includes(passage));
  // Past two paragraphs a message is an argument, which has to keep its order.
  const isInOrder = firstAction === 0 && why.at(0) === passages.at(-why.length);
  const isFree = passages.length <= 2 && why.every(isReason) && !LEANS.test(firstSentence(what[0]));
  return {
    what,
    why,
    implied: hasCause(what),
    standsApart: what.length > 0 && (isInOrder || isFree),
  };
}

/** The reason for one commit of several is not the reason for the change, and stays with its commit. */
export function reasonsOf({ lead, isShared }: CommitLog): Reasons {
  if (!lead) return { what: [], why: [], implied: false, standsApart: false };
  const reasons = reasonsIn(lead, lead.subject);
  if (!isShared) return reasons;
  const implied = reasons.implied || reasons.why.length > 0;
  return { what: [...lead.why, ...lead.passages], why: [], implied, standsApart: false };
}
