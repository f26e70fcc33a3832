// Which words a writer may have meant, going by how fingers slip and by how programmers coin words.

import { wordList } from '../../../support/word-list.js';

/** What was done to the word that was meant. A letter is `mistaken` for a like one, or else `replaced`. */
type Kind = 'swapped' | 'doubled' | 'added' | 'dropped' | 'mistaken' | 'replaced';
type Place = 'start' | 'inside' | 'end';

export interface Slip {
  readonly meant: string;
  readonly kind: Kind;
  readonly place: Place;
}

const NEVER = Number.POSITIVE_INFINITY;
/**
 * The fewest letters that make a slip likelier than a coinage, in prose and in code. Code marks its
 * names with a letter at either end: `nbytes`, `kmajor`, `printf`, `floatx`.
 */
const SHORTEST: Readonly<Record<Kind, Record<Place, readonly [prose: number, code: number]>>> = {
  swapped: { start: [4, 5], inside: [4, 4], end: [4, 5] },
  doubled: { start: [6, NEVER], inside: [5, 5], end: [5, 6] },
  added: { start: [9, NEVER], inside: [5, 6], end: [7, NEVER] },
  dropped: { start: [5, 8], inside: [4, 5], end: [5, 7] },
  mistaken: { start: [6, 7], inside: [5, 6], end: [5, 7] },
  replaced: { start: [8, 9], inside: [6, 7], end: [7, NEVER] },
};

/** A word's regular endings: `heredocs`, `denoise` and `coalescer` are words of their own. */
const ENDING = /(?:s|e[dnr]?|ing|y)$/;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const KEYBOARD = wordList('qwertyuiop asdfghjkl zxcvbnm');
const SOUNDS = wordList('aeiouy cs ckq sz dt bp fv vw gj mn lr');

function keyOf(letter: string): [row: number, column: number] {
  const row = KEYBOARD.findIndex((keys) => keys.includes(letter));
  return [row, (KEYBOARD[row]?.indexOf(letter) ?? 0) + row / 2];
}

/** Neighbours on the keyboard, or near in sound. */
function areAlike(a: string, b: string): boolean {
  const [[rowA, columnA], [rowB, columnB]] = [keyOf(a), keyOf(b)];
  const areNeighbours = Math.abs(rowA - rowB) <= 1 && Math.abs(columnA - columnB) <= 1;
  return areNeighbours || SOUNDS.some((sound) => sound.includes(a) && sound.includes(b));
}

function placeOf(at: number, last: number): Place {
  if (at === 0) return 'start';
  return at === last ? 'end' : 'inside';
}

/** The slips that would explain the letter at `at`. */
function* slipsAt(word: string, at: number, exists: (word: string) => boolean): Generator<Slip> {
  const [start, letter, rest] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
  const place = placeOf(at, word.length - 1);
  const isDoubled = letter === word[at - 1] || letter === rest[0];
  // Of a pair at either end, the outer letter speaks for both.
  const isInner = (at === 1 && letter === start) || rest === letter;
  if (!isInner && exists(start + rest))
    yield { meant: start + rest, kind: isDoubled ? 'doubled' : 'added', place };
  const swapped = start + rest.charAt(0) + letter + rest.slice(1);
  if (exists(swapped)) yield { meant: swapped, kind: 'swapped', place };
  for (const other of LETTERS.filter((one) => exists(start + one + rest))) {
    const kind = areAlike(letter, other) ? 'mistaken' : 'replaced';
    yield { meant: start + other + rest, kind, place };
  }
}

function* slipsTo(word: string, exists: (word: string) => boolean): Generator<Slip> {
  for (let at = 0; at <= word.length; at++) {
    const longer = LETTERS.map((letter) => word.slice(0, at) + letter + word.slice(at));
    for (const meant of longer.filter(exists))
      yield { meant, kind: 'dropped', place: placeOf(at, word.length) };
    if (at < word.length) yield* slipsAt(word, at, exists);
  }
}

function isOtherForm(word: string, { meant, kind }: Slip): boolean {
  if (kind === 'doubled' || kind === 'swapped') return false;
  const stems = (text: string): string[] => [text, text.replace(ENDING, '')];
  const shareStem = stems(word).some((stem) => stems(meant).includes(stem));
  return meant === `${word}s` || (ENDING.test(word) && shareStem);
}

/** The words that `exists`, and that are one likely slip away from a word in lower case. */
export function likelySlips(
  word: string,
  inProse: boolean,
  exists: (word: string) => boolean,
): Slip[] {
  return [...slipsTo(word, (other) => other !== word && exists(other))].filter(
    (slip) =>
      word.length >= SHORTEST[slip.kind][slip.place][inProse ? 0 : 1] && !isOtherForm(word, slip),
  );
}
