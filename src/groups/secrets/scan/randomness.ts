// Tells what a machine generated from what a person typed. Shannon entropy cannot: a long
// identifier scores as high as a key. Which letter follows which does.

import { anyOf, wordList } from '../../../support/word-list.js';
import { isPublishedExample } from './known-samples.js';

/** For each of a to z, the letters that follow it in 98% of the words in source code. */
const FOLLOWERS = wordList(`bcdfgiklmnprstuvwxy aeijlorstuy acehiklorstuy abdegilorsuy
  abcdefghijklmnopqrstuvwxy aefilortuy aeghilnorsu aeilmnortu abcdefgklmnoprstvxz aeosu aeiosu
  abdefiklopstuvy abeilmopsu acdefgiklmnopstuvy abcdefgiklmnoprstuvwx adehiloprstuy u
  abcdefgiklmnoprstuvwy acefghiklmnopqstuwy acdefhilmoprstuwy abcdefgilmnoprst aeio aehinors aceipt
  abeilmnoprstw aei`);

/** Words and numbers, as they would be split in camelCase, snake_case or a path. */
const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

function readsAsWord(piece: string): boolean {
  const word = piece.toLowerCase();
  let odd = 0;
  for (let index = 1; index < word.length; index++) {
    if (!FOLLOWERS[word.charCodeAt(index - 1) - 97]?.includes(word.charAt(index))) odd++;
  }
  // One odd pair in eight leaves room for the seams of words that are run together.
  return odd <= word.length / 8 && /[aeiouy]/.test(word) && !/[^aeiouy]{5}/.test(word);
}

/** The share of letters and digits that belong to words: near 1 for a name, near 0 for a key. */
export function wordShare(value: string): number {
  let inWords = 0;
  let total = 0;
  for (const { 0: piece, index } of value.matchAll(PIECE)) {
    const around = value.charAt(index - 1) + value.charAt(index + piece.length);
    const standsAlone = !/[A-Za-z\d]/.test(around);
    // A short piece between separators, such as `db` or `2024`, says nothing either way.
    if (standsAlone && piece.length <= 4 && !readsAsWord(piece)) continue;
    total += piece.length;
    if ((piece.length >= 3 || standsAlone) && readsAsWord(piece)) inWords += piece.length;
  }
  return total === 0 ? 0 : inWords / total;
}

/** A name such as `NL80211_CMD_DEL_KEY`: short parts in one case each, two of them words. */
function isCompoundName(value: string): boolean {
  const parts = value.split(/[_./-]/);
  if (!parts.every((part) => /^(?:[A-Z\d]{0,11}|[A-Z]?[a-z\d]{0,11})$/.test(part))) return false;
  return parts.filter((part) => /^[A-Za-z]{3,}$/.test(part) && readsAsWord(part)).length >= 2;
}

/** A label in a language whose letter pairs are not those of English: its case or its vowels tell. */
function isForeignWord(value: string): boolean {
  if (!/^[A-Z]?[a-z]{2,}(?:-[A-Z]?[a-z]+)*[.:!?]?$/.test(value)) return false;
  return /^[A-Z]/.test(value) || value.replace(/[^aeiouy]/g, '').length >= value.length * 0.4;
}

export function isWordy(value: string): boolean {
  return wordShare(value) >= 0.75 || isCompoundName(value);
}

/** How many characters continue a repeat or a count, as in `aaaa` or `1234`, `stride` apart. */
function countPredictable(value: string, stride: number): number {
  const text = value.toLowerCase();
  const follows = (index: number): boolean => {
    const step = text.charCodeAt(index) - text.charCodeAt(index - stride);
    return Math.abs(step) <= 1 || (text[index] === '0' && text[index - stride] === '9');
  };
  let predictable = 0;
  let streak = 0;
  for (let index = stride; index < text.length; index++) {
    streak = follows(index) ? streak + 1 : 0;
    if (streak === 2 * stride) predictable += 3 * stride;
    if (streak > 2 * stride) predictable++;
  }
  return predictable;
}

function alphanumerics(value: string): string {
  return value.replace(/[^A-Za-z\d]/g, '');
}

/** What samples are called, what hides a value, and runs along the keyboard. */
const FILLERS = wordList(`example sample placeholder redacted dummy deadbeef xxxxx *** ... …
  qwerty asdfg zxcvb poiuy lkjhg mnbvc`);
const PHRASES = /change[_-]?me|replace[_-]?(?:me|this|with)|not[_-]?(?:a[_-]?)?real/;
const SAYS_SO = new RegExp(`${anyOf(FILLERS)}|${PHRASES.source}`, 'i');
/** Four letters turn up by chance inside real keys, so these must start or end a part. */
const SAYS_SO_BRIEFLY =
  /(?<![A-Za-z\d])(?:[Ff]ake|[Yy]our|[Mm]ock|FAKE|YOUR|MOCK|TODO)|(?:FAKE|[Ff]ake)(?![A-Za-z\d])/;

/** Text that stands in for a secret: it says so, or is filler such as `0000` or `abcd1234`. */
export function isPlaceholder(value: string): boolean {
  if (SAYS_SO.test(value) || SAYS_SO_BRIEFLY.test(value) || isPublishedExample(value)) return true;
  const text = alphanumerics(value);
  const unpredictable = text.length - countPredictable(text, 1);
  if (unpredictable < Math.min(12, text.length * 0.35)) return true;
  return new Set(text).size < Math.min(7, text.length / 2);
}

const KEYBOARD_ROWS = '1234567890 qwertyuiop asdfghjkl zxcvbnm';

/** Fingers roll from a key to its neighbour, which a generator does one time in twenty. */
function isMashed(text: string): boolean {
  if (text.length < 20) return false;
  const keys = [...text.toLowerCase()].map((key) => KEYBOARD_ROWS.indexOf(key));
  const rolls = keys.filter((key, index) => Math.abs(key - (keys[index - 1] ?? key)) === 1);
  return rolls.length >= text.length * 0.42;
}

/** Typed to look random: two counts interleaved, as in `a1b2c3`, a stretch repeated, keys mashed. */
export function isPatterned(value: string): boolean {
  const text = alphanumerics(value);
  if (text.length < 12) return false;
  if (/(.)(?!\1)(.)(?:\1\2){4}/.test(text) || isMashed(text)) return true;
  const counted = Math.max(...[1, 2, 3].map((stride) => countPredictable(text, stride)));
  return counted > text.length * 0.7 || text.includes(text.slice(0, 8), 1);
}

/** Looks like the output of a random generator, with enough of it to be sure. */
export function isRandom(value: string, shortest = 16): boolean {
  if (value.length < shortest || isPlaceholder(value) || isPatterned(value)) return false;
  if (isCompoundName(value) || isForeignWord(value)) return false;
  return wordShare(value) < (value.length < 20 ? 0.5 : 0.6);
}

/** A name must follow the opening, since a generated key may hold `$(` or `#{` by chance. */
const GAP_INSIDE =
  /(?:\$[{(]|\{\{|#\{|<%)(?:[-=.$@!]?[\w.:/-]+(?:[})%|([]|$)|[-=]?$)|\{[A-Za-z]\w{1,30}\}|\$[A-Z]{2,}_/;
const GAP_THROUGHOUT =
  /^(?:\$[{(]|\{\{|#\{|<%)|^(?:\$[A-Za-z_][\w:.]*|%[\w()]+%?|[<[{(].*[>\]})]|@.+@|__.+__)$/;

/** Names a secret that is kept elsewhere, or leaves a gap for it: `${NAME}`, `%s`, `<token>`. */
export function isReference(value: string): boolean {
  return GAP_THROUGHOUT.test(value) || GAP_INSIDE.test(value);
}
