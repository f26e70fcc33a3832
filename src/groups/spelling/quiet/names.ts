import type { Occurrence } from '../occurrence.js';

/** A handle, or a short capitalised word inside a sentence. */
export function isName({ before, word, after }: Occurrence): boolean {
  const isHandle = /[\s([]@[\w-]*$/.test(before.slice(-40)) && word.length < 7;
  const isProfileLink = /^[\w-]*\]\(https:\/\/github\.com\/[\w-]+\)/.test(after);
  if (isHandle || isProfileLink) return true;
  if (/\b(?:copyright|authors?|thanks)\b.{0,30}$/i.test(before) && /^[A-Z][a-z]/.test(word)) {
    return /^(?:\W*$| [A-Z<(])/.test(after);
  }
  return /^[A-Z][a-z]{2,5}$/.test(word) && /[a-z],? $/i.test(before) && /^(?:\W|$)/.test(after);
}
