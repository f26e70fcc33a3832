// Rules about the words of a body: counts, dashes and phrases.

import { anyOf, escapeRegExp, wordList } from '../../../support/word-list.js';
import type { Passage } from './passages.js';
import { type Sighting, sightingsOf } from './sighting.js';

const NUMBER = String.raw`(?<![\w.,#/-])[~+−-]?\d[\d,]{0,8}(?:\.\d)?k?\+?`;
const ROUGHLY = '(?:(?:about|around|roughly|over|nearly|almost|only|just|all|a total of) )?';
const KIND = '(?:(?:new|source|test|more|fewer|net|total) )?';
const AMOUNT = `${NUMBER} ${KIND}(?:files?|lines?|LOC)\\b`;
const DONE = anyOf(wordList('added affected changed deleted modified removed touched updated'));
const DOES = anyOf(wordList('adds changes deletes modifies removes touches updates'));
/** "Removed 3 files" tells of the change. "The job removed 3 files" may tell of anything. */
const OPENING = String.raw`(?<=^|[.:;(] ?|\b(?:this|PR|pull request|change|commit|patch|I|we) )`;
/** "2 lines of context" and "3 files per run" are about the product. */
const OF_THE_PRODUCT =
  '(?! (?:of (?!code)|per |at a time|when |if |to (?:the|each) (?:output|log)))';

/** Only what reads as the size of the change: other numbers of files and lines are facts. */
const COUNT = new RegExp(
  [
    `${AMOUNT}(?: of code)? ${DONE}\\b(?! (?:by|since|during|after|before|between)\\b)`,
    `${OPENING}(?:${DOES}|${DONE}) ${ROUGHLY}${AMOUNT}${OF_THE_PRODUCT}`,
    String.raw`\bnet(?: (?:change|reduction|increase|result))?(?::| of)? ${ROUGHLY}${AMOUNT}`,
    String.raw`\b(?:files|lines)(?: of code)? ${DONE}(?:: ?| \()${NUMBER}`,
    `${NUMBER} (?:insertions?|additions?),? (?:and )?${NUMBER} deletions?`,
    String.raw`${NUMBER} (?:insertions?\(\+\)|deletions?\(-\))`,
    String.raw`(?<![\w+-])\+\d[\d,]{0,8} ?[/,]? ?[−-]\d[\d,]{0,8} (?:lines|LOC)\b`,
    String.raw`(?<=\()(?:\+\d\d[\d,]{0,7} ?[/,]? ?[−-]\d[\d,]{0,8}|[+−-]\d[\d,]{0,8} (?:lines|LOC))(?=\))`,
  ].join('|'),
  'gi',
);

export function counts(passages: readonly Passage[]): Sighting[] {
  return sightingsOf(COUNT, passages);
}

/** A range is no dash, nor is one that stands alone, as in an empty cell. */
const DASH = /(?<=\S ?)—+(?= ?\S)|(?<=[^\s\d] )–(?= \S)|(?<=\d )–(?= [^\s\d])/g;

export function dashes(passages: readonly Passage[]): Sighting[] {
  return sightingsOf(DASH, passages);
}

/** In these scripts no space sets a word off. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** Whole words, and not a piece of a name such as `seamless-immutable` or `src/leverage.ts`. */
function phrasePattern(phrase: string): RegExp {
  const words = wordList(phrase).map((word) => escapeRegExp(word).replace(/['’]/g, "['’]"));
  const isWord = (edge = ''): boolean => /[\p{L}\p{N}]/u.test(edge) && !UNSPACED.test(edge);
  const before = isWord(phrase.at(0)) ? String.raw`(?<![\p{L}\p{N}_@/]|[\p{L}\p{N}][.-])` : '';
  const after = isWord(phrase.at(-1)) ? String.raw`(?![\p{L}\p{N}_/]|[.-][\p{L}\p{N}])` : '';
  return new RegExp(`${before}${words.join(String.raw`\s+`)}${after}`, 'giu');
}

export function phrases(passages: readonly Passage[], phrase: string): Sighting[] {
  return phrase.trim() === '' ? [] : sightingsOf(phrasePattern(phrase.trim()), passages);
}
