import { firstWord, verbOf } from '../../../../conventions/english.js';
import type { Passage, Piece } from './message.js';

/** A commit's body, sorted into what it does and why. */
export interface Reasons {
  readonly what: readonly Passage[];
  readonly why: readonly Passage[];
  /** No passage is only a reason, but what it does comes with one. */
  readonly implied: boolean;
}

const ACTION =
  /^(?:(?:with )?this (?:commit|pr|pull request|change|patch)\b|(?:now|instead|also|so|therefore|here|the (?:fix|solution) is|fix:|solution:)\b|(?:this|we|i) (?:now |also )?(?:add|introduc|implement|remov|replac|mov|renam|chang|updat|switch|fix)(?:e?[sd]|e)?\b|to (?:fix|avoid|solve|address) )/i;
const REASON =
  /^(?:previously|currently|before|until now|without|otherwise|because|since|the (?:problem|reason|goal|motivation)|why:|motivation:|(?:this|that|it) (?:is (?:needed|necessary|required|useful)|(?:will )?(?:allow|avoid|prevent|let|make|help|ensure|enable|keep|reduce|save)s?))(?![\w-])/i;
const NOT_A_VERB =
  /^(?:when(?:ever)?|while|with(?:in|out)?|after|before|for|from|once|under|since|because|(?:al)?though|unless|until|inside|outside|given|during|like|unlike|but|and|not|today|sometimes|often|however|per|both|half|where|then|why|despite|across|between|over|upon|even|just) /i;
const CAUSE =
  /\b(?:because|since|so that|in order to|to (?:avoid|prevent|allow|ensure|make sure)|otherwise|previously|caus(?:ed|es|ing)|so (?:an?|the|it|we|they|you))\b|ため|ので|因为|为了|때문|위해/i;

function opensWith(pattern: RegExp, [first]: Passage): boolean {
  return first?.kind === 'text' && pattern.test(first.text);
}

function isAction(passage: Passage, subject: string): boolean {
  const [first] = passage;
  // The cues are English; other languages stay in the summary, in one piece.
  if (first?.kind !== 'text' || /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}]/u.test(first.text))
    return true;
  // Only a verb, or one of a few small words, stands before an article at the start of a sentence.
  if (
    /^[a-z]{3,}(?<!ing|ly) (?:the|an?|all|each) /i.test(first.text) &&
    !NOT_A_VERB.test(first.text)
  )
    return true;
  const word = firstWord(first.text);
  const isSubject =
    /^\S+ (?:\S+ )?(?:is|are|was|were|has|have|had|can|could|did|does|do|would|fail\w*)\b/.test(
      first.text,
    );
  return (
    ACTION.test(first.text) ||
    (word !== undefined &&
      (verbOf(word) !== undefined || word.toLowerCase() === firstWord(subject)?.toLowerCase()) &&
      !/ing$/.test(word) &&
      !isSubject)
  );
}

/** A sentence that turns from the problem to the remedy. The cues are fewer than for a paragraph. */
const TURN =
  /(?<=[a-z\d)`]\.) (?=This (?:commit|PR|change|patch) |(?:Add|Fix|Remove|Replace|Make|Use|Move|Drop|Switch) (?:an?|the|it|this|them) )/;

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
  return { what, why, implied: what.flat().some(({ text }) => CAUSE.test(text)) };
}
