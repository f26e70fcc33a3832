import { type Draw, type Example, shuffled } from './example.js';

const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
const WIDEST = DIGITS + LOWER + UPPER;
/** Narrowest first. */
const ALPHABETS = [DIGITS, `${DIGITS}abcdef`, `${DIGITS}ABCDEF`, DIGITS + LOWER, DIGITS + UPPER];

/** Shorter runs are the words of a prefix, or too short to be filler. */
const RUN = /(?<!\\)[A-Za-z\d]{8,}/g;

/** Base64 that holds JSON, as the start of a JWT does, is the token's structure. */
function isStructure(run: string): boolean {
  return /^\{[ -~\s]+$/.test(Buffer.from(run, 'base64').toString('latin1'));
}

/** The alphabet that the characters were drawn from. Filler shows none, and gets the widest. */
function alphabetOf(characters: readonly string[]): string {
  if (new Set(characters).size < 5) return WIDEST;
  const holdsAll = (alphabet: string): boolean => characters.every((one) => alphabet.includes(one));
  return ALPHABETS.find(holdsAll) ?? WIDEST;
}

/**
 * The example with a random value of the same shape. A character is replaced wherever the rule's
 * own pattern accepts another, so prefixes, separators and the length stay.
 */
export function redraw({ text, locate }: Example, draw: Draw): string {
  const [start = 0, end = 0] = locate(text) ?? [];
  const characters = text.split('');
  const accepts = (index: number, character: string): boolean =>
    String(locate(characters.with(index, character).join(''))) === `${start},${end}`;
  const isFree = (index: number): boolean =>
    [...'a3Bc5'].some(
      (probe) => probe.toLowerCase() !== text.charAt(index).toLowerCase() && accepts(index, probe),
    );
  for (const { 0: run, index: offset } of text.slice(start, end).matchAll(RUN)) {
    if (isStructure(run)) continue;
    const free = Array.from(run, (_, index) => start + offset + index).filter(isFree);
    const alphabet = alphabetOf(free.map((index) => text.charAt(index)));
    for (const index of free) {
      const drawn = shuffled(alphabet, draw).find((character) => accepts(index, character));
      characters[index] = drawn ?? text.charAt(index);
    }
  }
  return characters.join('');
}
