import { wordSet } from '../../../support/word-list.js';
import type { Vocabulary } from '../dictionary.js';
import { isProse, type Occurrence } from '../occurrence.js';
import { isForeignLine } from './language.js';
import { isPerson, isShortName } from './names.js';
import {
  isCutOff,
  isInAddress,
  isInCredential,
  isInEncodedData,
  isInPattern,
} from './not-words.js';
import { isRealWord } from './real-words.js';

/** Words so frequent that a slip is likelier than an abbreviation that looks like one. */
const COMMON = wordSet(`the and for not you are was has had have can will with that this from than
  then they them what when who now new one our out its only also does but any`);

/** `recieve -> receive`: the line is about the misspelling. */
function isBesideCorrection({ before, after, corrections }: Occurrence): boolean {
  const next = /^\W*(?:->|=>|→|\b(?:to|with|for|should be)\b)\W*([a-z]+)/i.exec(after)?.[1];
  const previous = /([a-z]+)\W+(?:not|instead of)\W+$/i.exec(before.slice(-40))?.[1];
  return [next, previous].some((other) => other && corrections.includes(other.toLowerCase()));
}

/** A short word is more often an abbreviation than a slip, unless it reads as one in a sentence. */
function isAbbreviation(occurrence: Occurrence): boolean {
  const { word, corrections } = occurrence;
  if (word.length > 4) return false;
  if (word === word.toUpperCase()) return true;
  if (isProse(occurrence))
    return word.length === 3 && !corrections.some((right) => COMMON.has(right));
  // In code only swapped letters count, as in `ture` and `getTehValue`.
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('');
  const [meant = ''] = corrections;
  return letters(meant) !== letters(word) || (word.length === 3 && meant !== 'the');
}

/** Code joins words, drops apostrophes and cuts words short on purpose: `upto`, `doesnt`, `regist`. */
function isCodeStyle(occurrence: Occurrence): boolean {
  const lower = occurrence.word.toLowerCase();
  const isShortened = (right: string): boolean =>
    right.startsWith(lower) && right.length > lower.length + 1;
  return (
    !isProse(occurrence) &&
    occurrence.corrections.some((right) => /[ '-]/.test(right) || isShortened(right))
  );
}

/** Whether it is something else than a word of the author's English, whatever it may resemble. */
export function isNoWord(occurrence: Occurrence, vocabulary: Vocabulary): boolean {
  const { before, word, after } = occurrence;
  return (
    isRealWord(word) ||
    isCutOff(occurrence) ||
    isInAddress(occurrence) ||
    isInCredential(occurrence) ||
    isInEncodedData(occurrence) ||
    isPerson(occurrence, vocabulary) ||
    isForeignLine(before + word + after)
  );
}

/** Whether its corrections show that an unknown word was meant as it is. */
export function isOnlyLikeASlip(occurrence: Occurrence): boolean {
  return isInPattern(occurrence) || isBesideCorrection(occurrence);
}

/** Whether anything suggests that a listed misspelling was meant as it is. */
export function isFalsePositive(occurrence: Occurrence): boolean {
  return [isAbbreviation, isCodeStyle, isShortName, isOnlyLikeASlip].some((is) => is(occurrence));
}
