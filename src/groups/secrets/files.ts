import { findAssignments } from './scan/assignments.js';
import type { Confidence } from './scan/match.js';
import { isPlaceholder, isReference } from './scan/randomness.js';

/** A kind of file that must not be committed. */
export interface ForbiddenFile {
  /** The id of the custom rule that forbids it. */
  readonly id?: string;
  readonly name: string;
  /** True when the file is one secret, so that a finding inside it says all there is to say. */
  readonly single?: boolean;
  /** Judges the text, which is absent for a binary file. `undefined` means that it is harmless. */
  readonly grade: (text: string | undefined, path: string) => Confidence | undefined;
}

interface Declared extends ForbiddenFile {
  readonly path: RegExp;
  /** Paths that look the same but are meant to be committed. */
  readonly except?: RegExp;
}

const EXAMPLE =
  /(?:^|[/._-])(?:examples?|samples?|templates?|tmpl|tpl|dist|defaults?|schema|stub|j2|jinja2?|erb|ejs|hbs)(?:[._-][^/]*)?$/i;
/** Frameworks compile these variables into the page. */
const PUBLIC_VARIABLE =
  /^(?:NEXT_PUBLIC|NUXT_PUBLIC|EXPO_PUBLIC|PUBLIC|VITE|REACT_APP|VUE_APP|GATSBY)_/;
const KEY_MATERIAL = /[\w+/=-]{24}/;
const KEY_NAME =
  /priv|secret|master|server|client|deploy|sign|cert|ssl|tls|jwt|api|prod|id_|\.(?:pem|ppk|p8)$/i;

function gradeEnvironment(text: string | undefined, path: string): Confidence {
  if (text === undefined) return 'likely';
  const names = [...text.matchAll(/^(?:export )?([\w.]+) ?[=:] ?(?!["']{2})\S/gm)];
  if (names.every(([, name = '']) => PUBLIC_VARIABLE.test(name))) return 'possible';
  // Frameworks and scaffolds ask for these to be committed. A secret in one is a finding of its own.
  return /\.(?:ci|dev|development)$|(?:^|\/)templates?\//.test(path) ? 'possible' : 'likely';
}

function gradeKey(text: string | undefined, path: string): Confidence | undefined {
  // A binary .key may as well be a Keynote talk.
  if (text === undefined) return 'possible';
  if (text.includes('PRIVATE KEY')) return isPlaceholder(text) ? undefined : 'likely';
  if (/-BEGIN |^(?:ssh-|ecdsa-|untrusted comment)|^\s*$/.test(text)) return undefined;
  if (path.endsWith('.pem') && !/priv|key/i.test(path)) return undefined;
  // Data files use the extension too.
  return KEY_MATERIAL.test(text) || KEY_NAME.test(path) ? 'likely' : 'possible';
}

function gradeCredentials(text: string | undefined): Confidence {
  if (text === undefined || text.includes('PRIVATE KEY')) return 'likely';
  const filled = findAssignments(text).some(
    ({ value }) => !isReference(value) && !isPlaceholder(value),
  );
  return filled || /"type": ?"(?:service_account|authorized_user)"/.test(text)
    ? 'likely'
    : 'possible';
}

function unlessTemplated(text: string | undefined): Confidence | undefined {
  return text !== undefined && /^\s*$|\$\{?[A-Z]|\{\{/.test(text) ? undefined : 'likely';
}

const FORBIDDEN: readonly Declared[] = [
  {
    name: 'Environment file',
    path: /(?:^|\/)\.env(?:[._-][^/]*)?$/,
    except: /\.(?:vault|enc|encrypted|gpg|age|sops|[cm]?[jt]s|md)$/,
    grade: gradeEnvironment,
  },
  {
    name: 'Private key file',
    path: /\.(?:pem|key|ppk|p8)$|(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$/i,
    except: /(?:^|[/._-])pub(?:lic|key)?[._-][^/]*$/i,
    single: true,
    grade: gradeKey,
  },
  {
    name: 'Keystore',
    path: /\.(?:jks|jceks|bks|keystore|p12|pfx|pkcs12|kdbx|keytab)$/i,
    // Android's debug keystore has a published password, and a trust store holds no keys.
    except: /(?:debug\.keystore|(?:trust|cacerts)[^/]*)$/i,
    single: true,
    grade: () => 'likely',
  },
  {
    name: 'Credentials file',
    path: /(?:^|\/)(?:\.?credentials\.json|application_default_credentials\.json|client_secrets?[^/]*\.json|service[-_]?account(?:[-_]?key)?\.json|\.aws\/credentials)$/i,
    except: /(?:^|\/)(?:locales?|i18n|lang|translations)\//,
    single: true,
    grade: gradeCredentials,
  },
  {
    name: 'Password file',
    path: /(?:^|\/)(?:[._]netrc|\.pgpass|\.git-credentials|\.htpasswd|\.vault[-_]token|\.vault[-_]pass\w*)$/,
    single: true,
    grade: unlessTemplated,
  },
  { name: 'Terraform state file', path: /\.tfstate(?:\.backup)?$/, grade: () => 'likely' },
];

/** The kind of forbidden file that the path names, if any. Its content has the last word. */
export function forbiddenFile(path: string): ForbiddenFile | undefined {
  const kind = FORBIDDEN.find((candidate) => candidate.path.test(path));
  return kind && !kind.except?.test(path) && !EXAMPLE.test(path) ? kind : undefined;
}
