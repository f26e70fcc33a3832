// A long word stays recognisable through two slips, if one of them is of the likeliest kinds.

import type { Vocabulary } from '../dictionary.js';
import { halvesOf } from './coinages.js';

const LENGTH = { least: 8, most: 16 };
const VOWELS = [...'aeiou'];
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Undoes a swap, a doubling or a wrong vowel, or puts back one of `dropped`. The ends stay. */
function mend(word: string, dropped: readonly string[]): string[] {
  return [...word.slice(1)].flatMap((letter, at) => {
    const [start, rest] = [word.slice(0, at + 1), word.slice(at + 2)];
    const isVowel = VOWELS.includes(letter);
    const longer = [letter, ...dropped].map((other) => start + other + letter + rest);
    if (!rest) return longer;
    return [
      ...longer,
      start + rest.charAt(0) + letter + rest.slice(1),
      ...(isVowel || letter === rest[0] ? [start + rest] : []),
      ...(isVowel ? VOWELS.map((other) => start + other + rest) : []),
    ];
  });
}

export function mayBeTwoSlips(word: string, vocabulary: Vocabulary): boolean {
  const isCompound = halvesOf(word).some((halves) => halves.every(vocabulary.isCommon));
  return word.length >= LENGTH.least && word.length <= LENGTH.most && !isCompound;
}

/** The common words that are two slips from a word in lower case. It tries some 20,000. */
export function twoSlipsFrom(word: string, vocabulary: Vocabulary): string[] {
  const isRight = (other: string): boolean =>
    // With another ending it is a word of its own, as `projecten` is beside `projection`.
    other.endsWith(word.slice(-2)) && vocabulary.isCommon(other) && vocabulary.has(other);
  const halfway = [...new Set(mend(word, VOWELS))];
  return [...new Set(halfway.flatMap((one) => mend(one, LETTERS).filter(isRight)))];
}
