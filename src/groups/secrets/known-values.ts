// Finds a value again after it was lower-cased, made a slug, wrapped or clipped. Texts are compared
// by their letters and digits alone, in time that does not grow with the number of values.

import { copyOf } from '../../support/text.js';
import type { Span } from './scan/match.js';
import { wordShare } from './scan/randomness.js';

/** This many letters and digits of a secret are hidden even when the rest of it is cut off. */
const FRAGMENT = 12;
/** Of a longer value, such as a private key, the fragments that are kept do not overlap. */
const LONGEST_TOKEN = 256;
/** A whole value is looked up by this many of its first letters and digits. */
const HEAD = 3;
/** A shorter value occurs inside honest words by chance. */
const SHORTEST_INSIDE_WORD = 6;

const RUN = /[\p{L}\p{N}]+/gu;

/** Lower case without accents, and of the same length. */
function folded(run: string): string {
  const plain = (letter: string): string => letter.normalize('NFKD').charAt(0);
  return run.replace(/[^ -~]/g, plain).toLowerCase();
}

function squeezed(text: string): string {
  return folded(text.replace(/[^\p{L}\p{N}]+/gu, ''));
}

/** Where each character of the squeezed text stands in the text. */
function positionsIn(text: string): Uint32Array {
  const positions = new Uint32Array(text.length);
  let next = 0;
  for (const { 0: run, index } of text.matchAll(RUN)) {
    for (let at = 0; at < run.length; at++) positions[next++] = index + at;
  }
  return positions;
}

function* copiesIn(text: string, value: string): Generator<Span> {
  for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + 1)) {
    yield { start, end: start + value.length };
  }
}

/** The words in a token, such as the host of a webhook, occur in honest text too. */
function readsAsWords(text: string): boolean {
  return wordShare(text) >= 0.6;
}

function isInsideWord(text: string, { start, end }: Span): boolean {
  return /[\p{L}\p{N}]/u.test(text.charAt(start - 1) + text.charAt(end));
}

/** The span of a whole value, with the signs at its ends. None where it may be there by chance. */
function wholeAt(text: string, span: Span, value: string, length: number): Span | undefined {
  const isCommon =
    length < SHORTEST_INSIDE_WORD || (/^\p{L}+$/u.test(value) && readsAsWords(value));
  if (isCommon && length < FRAGMENT && isInsideWord(text, span)) return undefined;
  const start = span.start - value.search(RUN);
  const isAsWritten = folded(text.slice(start, start + value.length)) === folded(value);
  return isAsWritten ? { start, end: start + value.length } : span;
}

/** Covers what lies between the fragments of a key, and beyond the last whole one. */
function widened(text: string, { start, end }: Span): Span {
  const before = /[\w+/=]*$/.exec(text.slice(Math.max(0, start - 2 * FRAGMENT), start));
  const after = /^[\w+/=]*/.exec(text.slice(end, end + 2 * FRAGMENT));
  return { start: start - (before?.[0].length ?? 0), end: end + (after?.[0].length ?? 0) };
}

export class KnownValues {
  /** By their squeezed form. */
  private readonly values = new Map<string, string>();
  private readonly lengthsByHead = new Map<string, Set<number>>();
  private readonly fragments = new Set<string>();
  private readonly keyFragments = new Set<string>();
  /** Values of hardly anything but signs. */
  private readonly signs = new Set<string>();

  add(value: string): void {
    const plain = squeezed(value);
    if (this.values.has(plain)) return;
    const copy = copyOf(value);
    if (plain.length < HEAD) {
      if (value.trim().length >= SHORTEST_INSIDE_WORD) this.signs.add(copy);
      return;
    }
    const [own, head] = [squeezed(copy), plain.slice(0, HEAD)];
    this.values.set(own, copy);
    this.lengthsByHead.set(head, (this.lengthsByHead.get(head) ?? new Set()).add(own.length));
    const [fragments, step] =
      own.length > LONGEST_TOKEN ? [this.keyFragments, FRAGMENT] : [this.fragments, 1];
    for (let start = 0; start + FRAGMENT <= own.length; start += step) {
      fragments.add(own.slice(start, start + FRAGMENT));
    }
  }

  /** In no order, and they may overlap. */
  *spansIn(text: string): Generator<Span> {
    for (const value of this.signs) yield* copiesIn(text, value);
    if (this.values.size === 0) return;
    const [plain, positions] = [squeezed(text), positionsIn(text)];
    const spanOf = (at: number, length: number): Span => ({
      start: positions[at] ?? 0,
      end: (positions[at + length - 1] ?? 0) + 1,
    });
    for (let at = 0; at < plain.length; at++) {
      for (const length of this.lengthsByHead.get(plain.slice(at, at + HEAD)) ?? []) {
        const value = at + length <= plain.length && this.values.get(plain.slice(at, at + length));
        const whole = value && wholeAt(text, spanOf(at, length), value, length);
        if (whole) yield whole;
      }
      const piece = plain.slice(at, at + FRAGMENT);
      const isOfKey = this.keyFragments.has(piece);
      const span = (isOfKey || this.fragments.has(piece)) && spanOf(at, FRAGMENT);
      if (!span || readsAsWords(text.slice(span.start, span.end))) continue;
      yield isOfKey ? widened(text, span) : span;
    }
  }
}
