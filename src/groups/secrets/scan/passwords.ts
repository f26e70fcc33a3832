import { anyOf, wordList } from '../../../support/word-list.js';
import type { Confidence } from './match.js';
import { isPlaceholder, isRandom, isReference, wordShare } from './randomness.js';

/** What people type for a password that guards nothing. */
const STOCK_WORDS =
  wordList(`abc123 changeit default demo dev docker foobar foo guest hunter2 letmein
  local keycloak mariadb minio mongodb mongo mysql oracle postgresql postgres pwd rabbitmq rabbit redis
  token user welcome`);
/** Password, secret, test, admin and root, also with digits in place of letters. */
const DISGUISED =
  /p[a4@][s5$]{2}(?:w[o0]?r?d)?|[s5][e3]cr[e3]t|t[e3]st|[a4]dm[i1]n|r[o0]{2}t|123456\d{0,4}/;
const STOCK_WORD = new RegExp(`${anyOf(STOCK_WORDS)}|${DISGUISED.source}`, 'gi');
/** What samples put around those words, as in `my-super-secret-pw`. */
const PADDING = new RegExp(
  anyOf(wordList('app database db here key my pw secure some strong super the very your')),
  'gi',
);

/** Nothing in it was thought up: it is stock words, with at most digits and signs around them. */
export function isStock(password: string): boolean {
  const rest = password.replace(STOCK_WORD, ' ');
  return rest !== password && !/[A-Za-z].*[A-Za-z]/.test(rest.replace(PADDING, ''));
}

/** Three letters, as in `Football`, are no sign of one. */
export function containsStockWord(password: string): boolean {
  return password.match(STOCK_WORD)?.some((word) => word.length > 3) === true;
}

export function percentDecoded(text: string): string {
  return text.replace(/%([2-7][\dA-F])/g, (_, hex: string) => Buffer.from(hex, 'hex').toString());
}

/** How sure it is that this is somebody's password. `undefined` if it is plainly not. */
export function gradePassword(written: string): Confidence | undefined {
  const value = percentDecoded(written);
  if (value.length < 6 || isReference(value) || isPlaceholder(value)) return undefined;
  const classes = [/[a-z]/, /[A-Z]/, /\d/, /[^\w./:-]/].filter((kind) => kind.test(value)).length;
  if (isRandom(value, 20) && classes >= 2) return 'likely';
  if (isStock(value)) return undefined;
  const generated = isRandom(value, classes >= 3 ? 10 : 14) && classes >= 2;
  // A short stock word turns up by chance in a generated password, but not as a quarter of it.
  if (generated && value.replace(STOCK_WORD, '').length > value.length * 0.75) return 'likely';
  // In code, such a word is more often part of a name, as in `pkcs12KeyPass`.
  if (!generated && containsStockWord(value) && /[A-Za-z]$/.test(value)) return undefined;
  if (classes >= 2 && /^[A-Za-z]+$/.test(value) && isRandom(value, 10)) return 'possible';
  const chosen = /[A-Za-z]/.test(value) && /\d/.test(value) && value.length >= 8;
  return chosen && (classes >= 3 || wordShare(value) < 0.5) ? 'possible' : undefined;
}
