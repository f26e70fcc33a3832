import { expect, it } from 'vitest';
import {
  anyOf,
  anyPrefix,
  anyWord,
  escapeRegExp,
  phraseList,
  wordList,
  wordSet,
} from '../../src/support/word-list.js';

it('reads words and phrases however they are wrapped', () => {
  expect(wordList(' a b\n  c ')).toEqual(['a', 'b', 'c']);
  expect(wordSet('a b a')).toEqual(new Set(['a', 'b']));
  expect(phraseList('so that, in order\n  to,\n  why:')).toEqual([
    'so that',
    'in order to',
    'why:',
  ]);
});

it.each(['', 'u'])('escapes every ASCII character for a pattern with the flags %j', (flags) => {
  const text = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
  expect(new RegExp(`^${escapeRegExp(text)}$`, flags).test(text)).toBe(true);
});

it('joins words into one group that takes them literally', () => {
  const pattern = new RegExp(`^${anyOf(['a.b', '[]byte'])}$`);
  const texts = ['a.b', '[]byte', 'axb', 'a.b!', '![]byte'];
  expect(texts.filter((text) => pattern.test(text))).toEqual(['a.b', '[]byte']);
});

it('finds whole words anywhere, and stems only at the start', () => {
  const texts = ['Fix it', 'a fix', 'fixture', 'prefix'];
  expect(texts.filter((text) => anyWord(['fix']).test(text))).toEqual(['Fix it', 'a fix']);
  expect(texts.filter((text) => anyPrefix(['fix']).test(text))).toEqual(['Fix it', 'fixture']);
});
