// A commit's subject as a description uses it: without its marks, and as words to compare by.

import { withoutPullNumber } from '../../../../conventions/commits/message.js';
import { CLOSING_KEYWORD, ISSUE } from '../../../../conventions/issues.js';
import { plainWords } from '../../../../markdown/template/meaning.js';

const CLOSES = `${CLOSING_KEYWORD}:? ${ISSUE}`;
const OPENING_MARK = String.raw`${CLOSES}[:,]?|\*:|#\d+:?|[[(]#\d+[\])]:?|:[a-z\d_+-]+:|\p{Extended_Pictographic}\ufe0f?`;
const ASIDE = new RegExp(
  String.raw`^(?:(?:${OPENING_MARK}) *(?:- )?)+|[[(]${CLOSES}[\])]|[,.;] ${CLOSES}\.?$|\[(?:skip ci|ci skip)\]`,
  'giu',
);

/** Without emoji in front, and without the references that the issues part repeats. */
export function bareSubject(subject: string): string {
  const bare = withoutPullNumber(subject.slice(0, 500)).replace(ASIDE, '').trim();
  return bare.replace(/(?<!\.)[.,]$/, '') || subject;
}

export function wordsIn(subject: string): string[] {
  // The title may have the same words in another mood, or have lost "fix" to its type.
  const words = plainWords(bareSubject(subject)).replace(/^(?:fix\w*|revert) (?:for )?/, '');
  return words.split(' ').map((word) => word.replace(/(?<=...)(?:ing|e[sd]?|s)$/, ''));
}

function stemsIn(text: string): string[] {
  return wordsIn(text).map((word) => word.slice(0, 5));
}

/** Whether a text has more than a word or two that none of the others has. */
export function saysMore(text: string, others: readonly string[]): boolean {
  return others.every((other) => {
    const known = new Set(stemsIn(other));
    return stemsIn(text).filter((word) => !known.has(word)).length > 2;
  });
}
