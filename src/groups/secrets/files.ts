import { anyOf, wordList } from '../../support/word-list.js';
import { gradeEnvironment } from './environment-file.js';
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
  /** What a mere warning about such a file says. */
  readonly caution?: string;
  /** Judges the text, which is absent for a binary file. `undefined` means that it is harmless. */
  readonly grade: (text: string | undefined, path: string) => Confidence | undefined;
}

interface Declared extends ForbiddenFile {
  readonly path: RegExp;
  /** Paths that look the same but are meant to be committed. */
  readonly except?: RegExp;
}

const SAMPLE_NAMES = wordList(`default defaults dist ejs erb example examples hbs j2 jinja jinja2
  sample samples schema stub template templates tmpl tpl`);
const EXAMPLE = new RegExp(`(?:^|[/._-])${anyOf(SAMPLE_NAMES)}(?:[._-][^/]*)?$`, 'i');
/** A certificate, or a public key in the form of PEM, DER, OpenSSH, minisign, age or JWK. */
const PUBLIC_KEY =
  /-BEGIN |^(?:ssh-|ecdsa-|age1|untrusted comment(?!.*secret)|MII[\w+/]{2}jANBgkq|MIGfMA0|MFkw|MCow)|^\s*$|^(?![\s\S]*"[dk]"\s*:)\s*\{[\s\S]*"kty"/;
/** Ansible Vault, SOPS, age and GPG lock a file so that it can be committed. */
const ENCRYPTED =
  /^\s*(?:\$ANSIBLE_VAULT;|-+BEGIN (?:AGE ENCRYPTED FILE|PGP MESSAGE)-)|(?:\b|sops_)mac"?[=:] ?"?ENC\[AES256_GCM,/;
const KEY_MATERIAL = /[\w+/=-]{24}/;
const KEY_WORDS = wordList(
  'api cert client deploy id_ jwt master priv prod secret server sign ssl tls',
);
const KEY_NAME = new RegExp(String.raw`${anyOf(KEY_WORDS)}|\.(?:pem|ppk|p8)$`, 'i');
const CREDENTIALS_FILES = wordList(`.aws/credentials .credentials.json credentials.json
  application_default_credentials.json`);
const GOOGLE_KEY = /(?:client_secret[^/]*|service[-_]?account(?:[-_]?key)?)\.json/;
const PASSWORD_FILES = wordList(`.git-credentials .htpasswd .netrc _netrc .pgpass .vault-token
  .vault_token`);

function gradeKey(text: string | undefined, path: string): Confidence | undefined {
  // A binary .key may as well be a Keynote talk.
  if (text === undefined) return 'possible';
  if (text.includes('PRIVATE KEY')) return isPlaceholder(text) ? undefined : 'likely';
  if (PUBLIC_KEY.test(text)) return undefined;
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
    caution: 'It may be meant to be committed, but such a file collects secrets over time.',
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
    path: new RegExp(`(?:^|/)(?:${anyOf(CREDENTIALS_FILES)}|${GOOGLE_KEY.source})$`, 'i'),
    except: /(?:^|\/)(?:locales?|i18n|lang|translations)\//,
    single: true,
    grade: gradeCredentials,
  },
  {
    name: 'Password file',
    path: new RegExp(String.raw`(?:^|/)(?:${anyOf(PASSWORD_FILES)}|\.vault[-_]pass\w*)$`),
    single: true,
    grade: unlessTemplated,
  },
  { name: 'Terraform state file', path: /\.tfstate(?:\.backup)?$/, grade: () => 'likely' },
];

/** The kind of forbidden file that the path names, if any. Its content has the last word. */
export function forbiddenFile(path: string): ForbiddenFile | undefined {
  const kind = FORBIDDEN.find((candidate) => candidate.path.test(path));
  if (!kind || kind.except?.test(path) || EXAMPLE.test(path)) return undefined;
  return {
    ...kind,
    grade: (text) => (ENCRYPTED.test(text ?? '') ? undefined : kind.grade(text, path)),
  };
}
