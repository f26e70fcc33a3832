// Vendors change their formats, and there are more vendors than any table holds. What is built like
// a token, a prefix and then a long random part, is worth a warning.

import { once } from '../../../support/once.js';
import { matchAt } from '../../../support/text.js';
import { anyOf, wordList } from '../../../support/word-list.js';
import { DETECTORS } from '../detectors/all.js';
import { isNoSecret } from './generic.js';
import { lineBefore, type Match } from './match.js';
import { isRandom } from './randomness.js';
import { findInRuns, type Run } from './runs.js';
import { isHarmlessName } from './variable-names.js';

const KEY_WORDS = wordList('api apikey key live pat sec secret sk tok token');
/** A token stands alone. Inside a path or a longer name, the same shape is an id. */
const START =
  /(?<![\w./+%@-])[A-Za-z][A-Za-z\d]{0,14}[_-](?:[A-Za-z\d]{0,11}[_-]){0,4}[A-Za-z\d]{12}/g;
const WHOLE = /[\w-]{17,600}(?![\w/+@-]|\.\w)/y;
const PREFIX = /^(?:[a-z][a-z\d]{0,11}[_-]){1,4}|^(?:[A-Z]{2,12}_){1,3}/;
const SAYS_KEY = new RegExp(`(?:^|[_-])${anyOf(KEY_WORDS)}[_-]`, 'i');

/** The prefixes that are too long to stand there by chance. */
const knownPrefix = once(() => {
  const prefixes = DETECTORS.flatMap((each) => ('prefixes' in each ? each.prefixes : []));
  return new RegExp(`^${anyOf(prefixes.filter((prefix) => /^\w.{2,}[_-]$/.test(prefix)))}`);
});

function isBuiltLikeToken(value: string): boolean {
  const known = knownPrefix().exec(value)?.[0];
  if (known) return isRandom(value.slice(known.length), 12);
  const prefix = PREFIX.exec(value)?.[0];
  if (!prefix) return false;
  const body = value.slice(prefix.length);
  if (SAYS_KEY.test(prefix)) return /^[A-Za-z\d]{24}/.test(body) && isRandom(body);
  // The ids that APIs give to objects are shorter, or are hex.
  return /^[a-z\d_]+_(?=.*[G-Z])(?=.*[g-z])[A-Za-z\d]{32,}$/.test(value) && isRandom(body);
}

/** Finds what looks like the token of a vendor, in a format that no detector knows. */
export function findLookalikes(text: string, runs: readonly Run[]): Match[] {
  return findInRuns(runs, START, (start): Match | undefined => {
    const value = matchAt(WHOLE, text, start)?.[0];
    if (!value || !isBuiltLikeToken(value) || isNoSecret(value)) return;
    const name = /([\w.-]+)["']? ?[=:]\W*$/.exec(lineBefore(text, start, 80))?.[1];
    if (name && isHarmlessName(name)) return;
    return {
      kind: 'generic',
      detector: 'generic',
      name: 'Value that is built like a token',
      value,
      start,
      end: start + value.length,
      confidence: 'possible',
    };
  });
}
