import { type ClassifiedFile, largestFirst } from '../../../project/changed-files.js';
import { isCi, named } from '../../../project/file-kinds.js';
import { anyOf, wordList } from '../../../support/word-list.js';
import { isMigration } from './rollout.js';

interface SensitiveArea {
  readonly name: string;
  /** The largest change first. */
  readonly files: readonly ClassifiedFile[];
}

const CI = 'CI workflows';

function pathWords(words: string): RegExp {
  return new RegExp(`(?<![a-z])${anyOf(wordList(words))}(?![a-z])`);
}

const AUTHENTICATION = pathWords(`
  auth authn authz oauth login log-in signin sign-in sso saml oidc jwt rbac permission
  permissions csrf password passwords mfa`);
const PAYMENTS = pathWords(`
  payment payments billing invoice invoices refund refunds payout payouts stripe paypal`);
const SECRETS = pathWords(`
  secret secrets credential credentials vault keystore key-store keyring key-ring keychain key-chain
  crypto kms`);
const SCHEMAS = named(`
  *.prisma *.proto *.graphql *.graphqls *.avsc schema.sql structure.sql openapi.yml openapi.yaml
  openapi.json swagger.yml swagger.yaml swagger.json`);

/** Tested against a path in lower case, with a hyphen between the words of a camelCase name. */
const AREAS: Readonly<Record<string, readonly RegExp[]>> = {
  Authentication: [AUTHENTICATION, /authenticat\w|(?<![a-z])authori[sz]\w/],
  Payments: [PAYMENTS],
  'Secrets handling': [SECRETS, /(?<![a-z])(?:en|de)crypt|(?:^|\/)\.env(?:\.|$)/],
  Schema: [SCHEMAS, /(?:^|\/)db\/schema\.\w+$/],
};

const ASSET = named(`
  *.css *.scss *.less *.svg *.png *.jpg *.jpeg *.gif *.webp *.ico *.po *.txt locale/ locales/ i18n/
  lang/`);
const INTERFACE = named(`
  *.jsx *.tsx *.vue *.svelte *.astro *.css *.scss *.sass *.less *.html *.erb *.haml *.slim *.twig
  *.hbs *.blade.php *.xib *.storyboard *.xaml */res/layout/`);

function areaOf({ path }: ClassifiedFile): string | undefined {
  if (isCi(path)) return CI;
  // Hidden folders hold tools' records, which are named after anything.
  if (/^\.[^/]+\//.test(path)) return undefined;
  const words = path.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
  return Object.keys(AREAS).find((name) => AREAS[name]?.some((sign) => sign.test(words)));
}

/** Where a mistake costs most. Migrations are left to the rollout notes. */
export function sensitiveAreas(files: readonly ClassifiedFile[]): SensitiveArea[] {
  const candidates = largestFirst(files).filter(
    (file) => file.product && !isMigration(file) && !ASSET.test(file.path),
  );
  const areas = candidates.map(areaOf);
  return [CI, ...Object.keys(AREAS)]
    .map((name) => ({
      name,
      files: candidates.filter((_, index) => areas[index] === name),
    }))
    .filter((area) => area.files.length > 0);
}

/** The files whose change can probably be seen on a screen. */
export function interfaceFiles(files: readonly ClassifiedFile[]): string[] {
  return largestFirst(files)
    .filter((file) => file.product && file.additions > 0 && INTERFACE.test(file.path))
    .map(({ path }) => path);
}

const STYLES = named('*.css *.scss *.sass *.less');
const MANY_LINES = 30;

/** Whether screens surely look different: their styles and their markup both change, and not by a little. */
export function changesLooks(files: readonly ClassifiedFile[]): boolean {
  const paths = interfaceFiles(files);
  const styles = paths.filter((path) => STYLES.test(path));
  const lines = files.reduce(
    (sum, file) => sum + (paths.includes(file.path) ? file.additions : 0),
    0,
  );
  return styles.length > 0 && styles.length < paths.length && lines >= MANY_LINES;
}
