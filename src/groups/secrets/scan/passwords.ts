import { anyOf, wordList } from '../../../support/word-list.js';
import type { Confidence } from './match.js';
import { isPlaceholder, isRandom, isReference, wordShare } from './randomness.js';

/** What people type for a password that guards nothing. */
const STOCK_WORDS = wordList(`123456 abc123 default demo dev docker foo guest hunter2 letmein local
  maria minio mongo mysql oracle postgres pwd rabbit redis token user welcome`);
/** Pass, secret, test, admin and root, also with digits in place of letters. */
const DISGUISED = /p[a4@][s5$]{2}|[s5][e3]cr[e3]t|t[e3]st|[a4]dm[i1]n|r[o0]{2}t/;
const STOCK_WORD = new RegExp(`${anyOf(STOCK_WORDS)}|${DISGUISED.source}`, 'i');

export function percentDecoded(text: string): string {
  return text.replace(/%([2-7][\dA-F])/g, (_, hex: string) => Buffer.from(hex, 'hex').toString());
}

/** How sure it is that this is somebody's password. `undefined` if it is plainly not. */
export function gradePassword(written: string): Confidence | undefined {
  const value = percentDecoded(written);
  if (value.length < 6 || isReference(value) || isPlaceholder(value)) return undefined;
  const classes = [/[a-z]/, /[A-Z]/, /\d/, /[^\w./:-]/].filter((kind) => kind.test(value)).length;
  if (isRandom(value, 20) && classes >= 2) return 'likely';
  if (STOCK_WORD.test(value)) return undefined;
  if (isRandom(value, classes >= 3 ? 10 : 14) && classes >= 2) return 'likely';
  const chosen = /[A-Za-z]/.test(value) && /\d/.test(value) && value.length >= 8;
  return chosen && (classes >= 3 || wordShare(value) < 0.5) ? 'possible' : undefined;
}
