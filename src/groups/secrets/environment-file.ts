import { isNoSecret } from './scan/generic.js';
import type { Confidence } from './scan/match.js';
import { isStock } from './scan/passwords.js';
import { isRandom } from './scan/randomness.js';
import { scanText } from './scan/scan.js';
import { isBrowserVariable, isHarmlessName, meaningOf, snakeCase } from './scan/variable-names.js';

const SETTING = /^[ \t]*(?:export )?([\w.-]{1,120}) ?[=:] ?(?:"([^"\n]*)|'([^'\n]*)|(?!#)(\S*))/gm;
/** What a setting such as `REQUIRE_PASSWORD` or `MAX_TOKENS` is given, and the path of a key's file. */
const SWITCH_OR_PATH =
  /^(?:true|false|null|none|yes|no|on|off|required|disabled|enabled|\d{0,5}|[~.]{0,2}\/[a-z._][\w.-]*\/\S+)$/i;
const LOGIN = /(?:user|login|db|database|name)$/i;
const ENCRYPTED_VALUE = /^(?:encrypted:|ENC\[)/;

interface Setting {
  readonly name: string;
  readonly value: string;
}

/** A key under any name, alone or in a URL. Hex is as often a commit or an account. */
function holdsKey(value: string): boolean {
  const last = /^https?:[^?#]*\/([\w-]+)$/.exec(value)?.[1];
  if (last) return isRandom(last, 24);
  return /^(?=.*[g-zG-Z])[\w+/=-]+$/.test(value) && !isNoSecret(value) && isRandom(value, 24);
}

function isSecret({ name, value }: Setting, logins: ReadonlySet<string>): boolean {
  // In lower case, a `key` needs a purpose that makes it secret: `STORAGE_KEY` has none.
  const { kind = 'hint', doubt } = meaningOf(name.toLowerCase()) ?? {};
  if (doubt || isBrowserVariable(name)) return false;
  if (isHarmlessName(name)) return value.includes('://') && holdsKey(value);
  if (kind === 'hint' && !/mnemonic|seed_phrase/i.test(name)) return holdsKey(value);
  if (SWITCH_OR_PATH.test(value) || isNoSecret(value.replace(/[^ -~]/g, ''))) return false;
  // A password that repeats the name of its service, user or database is a stock login too.
  const repeats = logins.has(value) || snakeCase(name).split('_').includes(value);
  return !repeats && !isStock(value) && (kind === 'password' || value.length >= 8);
}

/**
 * In such a file even a weak password is somebody's. One with only hosts, ports and stock logins is
 * a risk for later, and one whose values dotenvx or SOPS has encrypted is meant to be committed.
 */
export function gradeEnvironment(text: string | undefined, path: string): Confidence | undefined {
  // git-crypt, most likely. It is listed as not scanned, too.
  if (text === undefined) return 'possible';
  const settings = [...text.matchAll(SETTING)].map(([, name = '', ...values]) => ({
    name,
    value: values.join(''),
  }));
  const logins = new Set(settings.filter(({ name }) => LOGIN.test(name)).map(({ value }) => value));
  const holdsSecret =
    settings.some((setting) => isSecret(setting, logins)) ||
    scanText(text).some(
      ({ kind, confidence }) => confidence !== 'possible' || kind === 'connection-string',
    );
  if (!holdsSecret) {
    return settings.some(({ value }) => ENCRYPTED_VALUE.test(value)) ? undefined : 'possible';
  }
  // Frameworks and scaffolds ask for these to be committed. A secret in one is a finding of its own.
  return /\.(?:ci|dev|development)$|(?:^|\/)templates?\//.test(path) ? 'possible' : 'likely';
}
