// Programmers make words as they go, and many are one letter from another word.

import { wordList } from '../../../support/word-list.js';
import type { Vocabulary } from '../dictionary.js';
import type { Occurrence } from '../occurrence.js';

const PREFIXES = wordList('un non no re de pre sub is');
/** Endings, and the abbreviations that are run into a word: `threadid`, `closefd`. */
const SUFFIXES = wordList('s less able id fd fs ns db ip io os ui');
const SHORTEST_STEM = 4;
const SHORTEST_HALF = 3;

/** A word of the dictionary with a usual start or end: `undecoded`, `tierless`. */
export function isDerived(word: string, vocabulary: Vocabulary): boolean {
  const stems = [
    ...PREFIXES.filter((one) => word.startsWith(one)).map((one) => word.slice(one.length)),
    ...SUFFIXES.filter((one) => word.endsWith(one)).map((one) => word.slice(0, -one.length)),
  ];
  return stems.some((stem) => stem.length >= SHORTEST_STEM && vocabulary.has(stem));
}

/** The ways to read a word as two: `file` and `path`. */
export function halvesOf(word: string): [string, string][] {
  const cuts = [...word].map((_, at) => at).slice(SHORTEST_HALF, 1 - SHORTEST_HALF);
  return cuts.map((at) => [word.slice(0, at), word.slice(at)]);
}

/** Filler, a branch of a pattern, a part of `uint32` or `CHANGELOGs`, or a name that an address on its line has too. */
export function isTerm({ before, word, after }: Occurrence): boolean {
  if (/(.)\1{3}/.test(word)) return true;
  if (/\S\|$/.test(before.slice(-2)) || /^(?:\??\|\S|\d|[A-Z]e?s\b)/.test(after)) return true;
  const addresses = `${before} ${after}`.toLowerCase().match(/:\/\/[^\s)>"']+/g) ?? [];
  return addresses.some((address) => address.split(/[^a-z]+/).includes(word.toLowerCase()));
}
