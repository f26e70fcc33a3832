import type { Vocabulary } from '../dictionary.js';
import type { Occurrence } from '../occurrence.js';

const CREDIT = /\b(?:copyright|authors?|thanks|maintainers?|\w+-by:).{0,30}$/i;
/** `"last_name": "` and its kin. A bare `name` is mostly a step's or a field's. */
const NAME_KEY = /(?:first|last|given|family|middle|full|sur|fore)[-_ ]?names?\W{1,6}(?:\w+ )?$/i;
const CITED = /^(?: et al\b|,? \((?:19|20)\d\d[a-z]?\))/;

function isHandle({ before, word, after }: Occurrence): boolean {
  const start = before.slice(-40);
  // A long word after `@` may be a decorator or a tag, unless it stands in a sentence.
  const inSentence = /(?:\w[,:.]? |[([])@[\w-]*$/.test(start) && !/^\w*\(/.test(after);
  const isMention = inSentence || (/[\s([]@[\w-]*$/.test(start) && word.length < 7);
  return isMention || /^[\w-]*\]\(https:\/\/github\.com\/[\w.-]+\)/.test(after);
}

/** A handle, or a capitalised word that is a known name, follows one, or stands where names do. */
export function isPerson(occurrence: Occurrence, vocabulary: Vocabulary): boolean {
  const { before, word, after } = occurrence;
  if (isHandle(occurrence)) return true;
  if (!/^[A-Z][a-z]/.test(word)) return false;
  if (CREDIT.test(before) && /^(?:\W*$| [A-Z<(])/.test(after)) return true;
  if (/\w/.test(before.slice(-1) + after.slice(0, 1))) return false;
  if (CITED.test(after)) return true;
  if (NAME_KEY.test(before.slice(-40)) || /^(?: [A-Z]\w+)* <[\w.+-]+@/.test(after)) return true;
  // Any word has a capital at the start of a sentence.
  const opensSentence = /^ [a-z]/.test(after) && !/[A-Za-z],? $/.test(before.slice(-3));
  const previous = /(\w+)(?: [A-Z]\.)? $/.exec(before.slice(-40))?.[1] ?? '';
  const next = /^ (\w+)/.exec(after)?.[1] ?? '';
  return [opensSentence ? '' : word, previous, next].some(vocabulary.isName);
}

/** A short capitalised word inside a sentence. */
export function isShortName({ before, word, after }: Occurrence): boolean {
  return /^[A-Z][a-z]{2,5}$/.test(word) && /[a-z],? $/i.test(before) && /^(?:\W|$)/.test(after);
}
