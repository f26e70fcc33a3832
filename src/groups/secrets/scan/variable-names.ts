import { anyOf, wordList } from '../../../support/word-list.js';

/**
 * What a name promises about its value. A `hint` such as `key` or `token_b` is as often
 * something else.
 */
export type NameKind = 'password' | 'secret' | 'hint';

/** Endings that say which copy or encoding it is, not what it is. */
const QUALIFIERS = wordList(`b base data default dev encoded hex live new old prod production raw
  stage staging str string test text v val value`);
/** What stands before `key` in the name of a secret one. */
const KEY_PURPOSES = wordList(`access account admin aes api app application auth client consumer
  crypto deploy developer encrypt encryption hmac jwt licence license master priv private role
  secret server service shared sign signing subscription webhook write`);
const SECRET_WORDS = wordList('authorization bearer credential credentials key_base secret token');
/** Anywhere in a name, these say that the value is public, short-lived, locked away or made up. */
const HARMLESS_WORDS = wordList(`anon authenticity cache cancel cancellation change_token
  continuation csrf cursor device_token dummy encrypted example expected fake foreign gpg hashed
  host_key idempotency invalid lock mock next page pagination partition pgp pub pubkey publishable
  request_token resume row sample sealed search site_key sitekey sort sync verification wrong xsrf`);
/** `token_url` names something about a secret, and not the secret. */
const HARMLESS_ENDINGS = wordList(`addr address alphabet arn characters chars charset checksum class
  contract digest dir endpoint field file fingerprint format guid hash header icon id ids label mint
  name names param path pattern prefix program ref regex sha suffix thumbprint type uri url urls
  uuid version`);

const QUALIFIER = new RegExp(String.raw`(?:_?\d|_${anyOf(QUALIFIERS)})+$`);
const PASSWORD = /(?:password|passwd|passphrase|(?:^|_)(?:pwd|pass))$/;
const SECRET = new RegExp(
  `(?:${anyOf(SECRET_WORDS)}|(?:^|_)(?:auth|creds?|pat)|${anyOf(KEY_PURPOSES)}_?key)s?$`,
);
const HINT = /key$|(?:^|_)(?:secret|token|password|api_?key)_/;
const HARMLESS_WORD = new RegExp(
  `(?:^|_)(?:public(?!_.*(?:secret|password))|${anyOf(HARMLESS_WORDS)})(?:_|$)`,
);
const HARMLESS_ENDING = new RegExp(`_${anyOf(HARMLESS_ENDINGS)}$`);

/** `apiKey`, `API-KEY` and `api.key` all become `api_key`. */
export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/([A-Z]{2})([A-Z][a-z])/g, '$1_$2')
    .replace(/[^A-Za-z\d]+/g, '_')
    .replace(/^_|_$/g, '')
    .toLowerCase();
}

export function kindOfName(name: string): NameKind | undefined {
  const words = snakeCase(name).replace(QUALIFIER, '');
  // In `page.config.token`, only the last part says what the value is.
  const last = snakeCase(name.slice(name.lastIndexOf('.') + 1)).replace(QUALIFIER, '');
  if (HARMLESS_WORD.test(last) || HARMLESS_ENDING.test(words)) return undefined;
  if (PASSWORD.test(words)) return 'password';
  if (SECRET.test(words) || /^[A-Z\d_]+_KEY$/.test(name)) return 'secret';
  return HINT.test(words) ? 'hint' : undefined;
}
