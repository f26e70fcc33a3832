import { firstWord, verbOf } from '../../../../conventions/english.js';
import { anyOf, anyWord, phraseList, wordList, wordSet } from '../../../../support/word-list.js';
import type { Passage, Piece } from './message.js';

/** A commit's body, sorted into what it does and why. */
export interface Reasons {
  readonly what: readonly Passage[];
  readonly why: readonly Passage[];
  /** No passage is only a reason, but what it does comes with one. */
  readonly implied: boolean;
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
  if (ACTION.test(first.text)) return true;
  const word = firstWord(first.text)?.toLowerCase();
  if (word === undefined || word.endsWith('ing') || STATEMENT.test(first.text)) return false;
  return verbOf(word) !== undefined || word === firstWord(subject)?.toLowerCase();
}

const ORDERS = anyOf(wordList('Add Drop Fix Make Move Remove Replace Switch Use'));
/** A sentence that turns from the problem to the remedy. The cues are fewer than for a paragraph. */
const TURN = new RegExp(
  String.raw`(?<=[a-z\d)\x60]\.) (?=This (?:commit|PR|change|patch) |${ORDERS} (?:an?|the|it|this|them) )`,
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

/** By convention a message gives the problem and then the remedy, or the remedy and then its use. */
export function reasonsIn(message: readonly Passage[], subject: string): Reasons {
  const passages = message.some((passage) => isAction(passage, subject))
    ? message
    : splitAtTurn(message);
  const firstAction = passages.findIndex(
    (passage) => isAction(passage, subject) && !opensWith(REASON, passage),
  );
  const beforeAction = firstAction === -1 ? passages : passages.slice(0, firstAction);
  const why =
    firstAction === 0 ? passages.filter((passage) => opensWith(REASON, passage)) : beforeAction;
  const what = passages.filter((passage) => !why.includes(passage));
  const implied = what.flat().some(({ text }) => CAUSE.test(text) || CJK_CAUSE.test(text));
  return { what, why, implied };
}
