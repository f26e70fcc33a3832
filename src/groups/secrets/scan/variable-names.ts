import { anyOf, wordList, wordSet } from '../../../support/word-list.js';

/** What a name promises about its value. */
export interface Meaning {
  /** A `hint` such as `key` or `token_b` is as often something else. */
  readonly kind: 'password' | 'secret' | 'hint';
  /** Why a value under this name is no more than a guess. */
  readonly doubt?: string;
}

/** Endings that say which copy or encoding it is, not what it is. */
const QUALIFIERS = wordList(`b base data default dev encoded hex live new old prod production raw
  stage staging str string test text v val value`);
/** What stands before `key` in the name of a secret one. */
const KEY_PURPOSES = wordList(`access account admin aes api app application auth client consumer
  crypto deploy developer encrypt encryption hmac jwt licence license master preshared priv private
  role secret server service shared sign signing subscription webhook write`);
const SECRET_WORDS = wordList('authorization bearer credential credentials key_base secret token');
/** `token_url` names something about a secret, and not the secret. */
const HARMLESS_ENDINGS = wordList(`addr address alphabet arn characters chars charset checksum class
  contract digest dir endpoint field file fingerprint format guid hash header icon id ids label mint
  name names param path pattern prefix program ref regex sha suffix thumbprint type uri url urls
  uuid version`);

/** These say that a value is made up or locked away, whatever it is. */
const NOT_USABLE = wordSet(
  'dummy encrypted example expected fake hashed invalid mock sample sealed wrong',
);
const PUBLIC = wordList('anon anonymous pub public publishable');
/** Keys and tokens that open nothing. The word counts only right before the noun. */
const HARMLESS_KEYS = wordList(`cache continuation cursor foreign gpg host idempotency lock next
  page pagination partition pgp row site sort`);
const HARMLESS_TOKENS = wordList(`authenticity cancel cancellation change continuation csrf cursor
  backward forward device idempotency lock next page pagination public_key request resume sync xsrf`);
/** Some services hand these to browsers, and others keep them on the server. */
const OFTEN_PUBLIC = wordList(`algolia_search meili_search search_only storefront typesense_search
  verification`);
/** Frameworks compile variables that start with these into the page. */
const BROWSER_PREFIXES = wordList(`expo_public gatsby next_public nuxt_public public react_app vite
  vue_app`);
const PRIVATE_WORDS = wordList('admin master pass private pwd secret service_role');

const QUALIFIER = new RegExp(String.raw`(?:_?\d|_${anyOf(QUALIFIERS)})+$`);
const PASSWORD = /(?:password|passwd|passphrase|requirepass|storepass|(?:^|_)(?:pwd?|pass))$/;
const SECRET = new RegExp(
  `(?:${anyOf(SECRET_WORDS)}|(?:^|_)(?:auth|creds?|pat)|${anyOf(KEY_PURPOSES)}_?key)s?$`,
);
const HINT = /key$|(?:^|_)(?:secret|token|password|api_?key)_|_login$/;
const HARMLESS_ENDING = new RegExp(`(?:^|_)${anyOf(HARMLESS_ENDINGS)}$`);
/** In `public_api_key`, the word in the middle does not change what the first says. */
const KEY_OR_TOKEN = '_?(?:(?:access|api|app|client|encryption|signing)_?)?(?:key|token)s?$';
const OPENS_NOTHING = new RegExp(
  `(?:^|_)(?:${anyOf(PUBLIC)}${KEY_OR_TOKEN}|${anyOf(HARMLESS_KEYS)}_?keys?$|${anyOf(HARMLESS_TOKENS)}_?tokens?$)`,
);
const MAY_BE_PUBLIC = new RegExp(`(?:^search|(?:^|_)${anyOf(OFTEN_PUBLIC)})${KEY_OR_TOKEN}`);
const BROWSER_VARIABLE = new RegExp(`^${anyOf(BROWSER_PREFIXES)}_(?!.*${anyOf(PRIVATE_WORDS)})`);

/** `apiKey`, `API-KEY` and `api.key` all become `api_key`. */
export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/([A-Z]{2})([A-Z][a-z])/g, '$1_$2')
    .replace(/[^A-Za-z\d]+/g, '_')
    .replace(/^_|_$/g, '')
    .toLowerCase();
}

function wordsOf(name: string): string {
  return snakeCase(name).replace(QUALIFIER, '');
}

/** A variable that a framework compiles into the page, and that does not call itself secret. */
export function isBrowserVariable(name: string): boolean {
  return /^[A-Z\d_]+$/.test(name) && BROWSER_VARIABLE.test(name.toLowerCase());
}

/** Whether the name says that its value is no secret: an id, a public key, a made-up one. */
export function isHarmlessName(name: string): boolean {
  // In `page.config.token`, only the last part says what the value is.
  const last = wordsOf(name.slice(name.lastIndexOf('.') + 1));
  if (HARMLESS_ENDING.test(last) || OPENS_NOTHING.test(last)) return true;
  if (isBrowserVariable(name) && name.includes('PUBLIC_')) return true;
  const words = last.replace(/_(?:access|api|client|secret)(?=_)/g, '').split('_');
  return words.slice(-2).some((word) => NOT_USABLE.has(word));
}

function kindOf(name: string, words: string): Meaning['kind'] | undefined {
  if (PASSWORD.test(words)) return 'password';
  if (SECRET.test(words) || /^[A-Z\d_]+_KEY$/.test(name)) return 'secret';
  return HINT.test(words) ? 'hint' : undefined;
}

function doubtOf(name: string, words: string): string | undefined {
  if (isBrowserVariable(name)) return 'A variable of this name is compiled into the page.';
  if (MAY_BE_PUBLIC.test(words)) return 'Such a key is often made to be published.';
  const madeUp = words.split('_').some((word) => NOT_USABLE.has(word));
  return madeUp ? 'Its name suggests that it cannot be used.' : undefined;
}

/**
 * Judges a name by what it finally names: its last noun, and the word right before that. An earlier
 * word, as in `REDIS_CACHE_PASSWORD`, only says whose secret it is.
 */
export function meaningOf(name: string): Meaning | undefined {
  const words = wordsOf(name);
  const kind = kindOf(name, words);
  return kind && !isHarmlessName(name) ? { kind, doubt: doubtOf(name, words) } : undefined;
}
