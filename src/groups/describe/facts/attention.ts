import type { ChangedFile } from '../../../change/change.js';
import { isCi } from '../../../project/file-kinds.js';
import { largestFirst } from '../../../project/main-files.js';
import { isProduct } from './files.js';
import { isMigration } from './rollout.js';

interface SensitiveArea {
  readonly name: string;
  readonly paths: readonly string[];
}

const CI = 'CI workflows';

/** Tested against a path in lower case, with a hyphen between the words of a camelCase name. */
const AREAS: Readonly<Record<string, RegExp>> = {
  Authentication:
    /(?<![a-z])(?:o?auth[nz2]?|\w*authenticat\w+|authori[sz]\w+|log-?in|sign-?in|sso|saml|oidc|jwt|rbac|permissions?|csrf|passwords?|mfa)(?![a-z])/,
  Payments: /(?<![a-z])(?:payments?|billing|invoices?|refunds?|payouts?|stripe|paypal)(?![a-z])/,
  'Secrets handling':
    /(?<![a-z])(?:secrets?|credentials?|vault|key-?(?:store|ring|chain)|crypto|(?:en|de)crypt\w*|kms)(?![a-z])|(?:^|\/)\.env(?:\.|$)/,
  Schema:
    /\.(?:prisma|proto|graphqls?|avsc)$|(?:^|\/)(?:db\/schema\.\w+|(?:schema|structure)\.sql|(?:openapi|swagger)\.(?:ya?ml|json))$/,
};

const ASSET =
  /\.(?:s?css|less|svg|png|jpe?g|gif|webp|ico|po|txt)$|(?:^|\/)(?:locales?|i18n|lang)\//;
const INTERFACE =
  /\.(?:[jt]sx|vue|svelte|astro|s?css|sass|less|html|erb|haml|slim|twig|hbs|blade\.php|xib|storyboard|xaml)$|\/res\/layout\//;

function areaOf({ path }: ChangedFile): string | undefined {
  if (isCi(path)) return CI;
  // Hidden folders hold tools' records, which are named after anything.
  if (/^\.[^/]+\//.test(path)) return undefined;
  const words = path.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
  return Object.keys(AREAS).find((name) => AREAS[name]?.test(words));
}

/** Where a mistake costs most. Migrations are left to the rollout notes. */
export function sensitiveAreas(files: readonly ChangedFile[]): SensitiveArea[] {
  const candidates = largestFirst(files).filter(
    (file) => isProduct(file) && !isMigration(file) && !ASSET.test(file.path),
  );
  const areas = candidates.map(areaOf);
  return [CI, ...Object.keys(AREAS)]
    .map((name) => ({
      name,
      paths: candidates.filter((_, index) => areas[index] === name).map(({ path }) => path),
    }))
    .filter(({ paths }) => paths.length > 0);
}

/** The files whose change can probably be seen on a screen. */
export function interfaceFiles(files: readonly ChangedFile[]): string[] {
  return largestFirst(files)
    .filter((file) => isProduct(file) && file.additions > 0 && INTERFACE.test(file.path))
    .map(({ path }) => path);
}
