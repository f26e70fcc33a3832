import { isNoSecret } from './scan/generic.js';
import type { Confidence } from './scan/match.js';
import { isStock } from './scan/passwords.js';
import { isRandom } from './scan/randomness.js';
import { scanText } from './scan/scan.js';
import { isBrowserVariable, isHarmlessName, meaningOf } from './scan/variable-names.js';

const SETTING = /^[ \t]*(?:export )?([\w.-]+) ?[=:] ?(?:"([^"\n]*)|'([^'\n]*)|(\S*))/gm;
/** What a setting such as `REQUIRE_PASSWORD` or `MAX_TOKENS` is given. */
const SWITCH = /^(?:true|false|null|none|yes|no|on|off|required|disabled|enabled|\d{0,5})$/i;

interface Setting {
  readonly name: string;
  readonly value: string;
}

function isSecret({ name, value }: Setting, logins: ReadonlySet<string>): boolean {
  if (SWITCH.test(value) || isNoSecret(value)) return false;
  const { kind, doubt } = meaningOf(name) ?? {};
  if (doubt || isBrowserVariable(name) || isHarmlessName(name)) return false;
  if (kind !== 'password' && (kind !== 'secret' || value.length < 8)) return isRandom(value, 24);
  // A password that repeats the name of the user or database is a stock login too.
  return !logins.has(value) && !isStock(value);
}

/**
 * In such a file even a weak password is somebody's. One with only hosts, ports and stock logins is
 * a risk for later, and one whose values dotenvx has encrypted is meant to be committed.
 */
export function gradeEnvironment(text: string | undefined, path: string): Confidence | undefined {
  // git-crypt, most likely. It is listed as not scanned, too.
  if (text === undefined) return 'possible';
  const settings = [...text.matchAll(SETTING)].map(([, name = '', ...values]) => ({
    name,
    value: values.join(''),
  }));
  const logins = new Set(settings.filter(({ name }) => !meaningOf(name)).map(({ value }) => value));
  const holdsSecret =
    settings.some((setting) => isSecret(setting, logins)) ||
    scanText(text).some(({ confidence }) => confidence !== 'possible');
  if (!holdsSecret) {
    return settings.some(({ value }) => value.startsWith('encrypted:')) ? undefined : 'possible';
  }
  // Frameworks and scaffolds ask for these to be committed. A secret in one is a finding of its own.
  return /\.(?:ci|dev|development)$|(?:^|\/)templates?\//.test(path) ? 'possible' : 'likely';
}
