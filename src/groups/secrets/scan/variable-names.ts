/**
 * What a name promises about its value. A `hint` such as `key` or `token_b` is as often
 * something else.
 */
export type NameKind = 'password' | 'secret' | 'hint';

/** Endings that say which copy or encoding it is, not what it is. */
const QUALIFIER =
  /(?:_?\d+|_(?:value|val|str|string|text|hex|b|base|encoded|raw|data|prod|production|staging|stage|dev|live|test|old|new|default|v))+$/;
const PASSWORD = /(?:password|passwd|passphrase|(?:^|_)(?:pwd|pass))$/;
const SECRET =
  /(?:secret|token|credentials?|authorization|bearer|(?:^|_)(?:auth|creds?|pat)|key_base|(?:api|access|secret|private|priv|sign|signing|encrypt|encryption|crypto|aes|master|auth|app|application|client|license|licence|account|admin|service|server|hmac|jwt|subscription|consumer|deploy|webhook|developer|shared|write|role)_?key)s?$/;
const HINT = /key$|(?:^|_)(?:secret|token|password|api_?key)_/;

const HARMLESS_WORD =
  /(?:^|_)(?:public(?!_.*(?:secret|password))|pub|pubkey|publishable|anon|site_?key|search|csrf|xsrf|authenticity|page|pagination|next|continuation|cursor|sync|cancel|cancellation|idempotency|change_token|request_token|lock|resume|device_token|cache|partition|foreign|sort|row|verification|hashed|encrypted|sealed|example|sample|fake|mock|dummy|invalid|wrong|expected|gpg|pgp|host_key)(?:_|$)/;
const HARMLESS_ENDING =
  /_(?:ids?|uuid|guid|names?|urls?|uri|endpoint|path|file|dir|arn|ref|type|hash|digest|sha|checksum|fingerprint|thumbprint|address|addr|contract|mint|program|prefix|suffix|pattern|regex|format|chars|charset|characters|alphabet|header|field|param|label|version|icon|class)$/;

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
