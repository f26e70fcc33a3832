import { once } from '../../../support/once.js';
import { anyOf, wordList } from '../../../support/word-list.js';
import { DETECTORS } from '../detectors/all.js';
import { type AssignedDetector, UUID } from '../detectors/detector.js';
import { type Assignment, findAssignments } from './assignments.js';
import { decodeBase64Text } from './base64.js';
import { type Confidence, lineBefore, type Match } from './match.js';
import { gradePassword, percentDecoded } from './passwords.js';
import { isPatterned, isPlaceholder, isRandom, isReference, isWordy } from './randomness.js';
import { snakeCase } from './variable-names.js';

const STORE_SCHEMES = anyOf(wordList('arn data did env file projects ref secret urn vault'));
/** How public keys start, and the keys that vendors issue for browsers. */
const PUBLIC_STARTS = wordList(`0x4AAAA MCow MFkw MIGf MII age1 phc_ pk- pk. pk_ rzp_
  sb_publishable_ ssh-`);

/** Random-looking values that are made to be seen. */
const NOT_SECRET = [
  // Addresses, and pointers into a secret store.
  new RegExp(`://|^${STORE_SCHEMES}[:/]`),
  /^[\w.+-]+@[\w-]+\.[\w.]+$/,
  /^\.{0,2}\/[\w.-]+\/[\w./-]*\.\w+$|\.(?:json|pem|key|txt|ya?ml|com|js|ts|png|svg)$/,
  // Hashes and ciphertext.
  /^(?:sha\d+|md5|h1|pbkdf2\w*|scrypt|argon2\w*)[:$-]/i,
  /^\$(?:2[abxy]?|[156y]|argon2\w*|apr1|scrypt|pbkdf2[\w-]*)\$/i,
  /^\{\w+\}|^ENC[[(]|^encrypted:|^Ag[A-D][\w+/]{300}/i,
  // Public keys. The pattern has Datadog's, SSH's and reCAPTCHA's, and an Ethereum address.
  new RegExp(`^${anyOf(PUBLIC_STARTS)}`),
  /^(?:pub[\da-f]{32}|AAAA[BCE][23]|6L[\w-]{6}AAAA|0x[\da-fA-F]{40}$)/,
  // A JWT that its own detector passed over, and a regular expression.
  /^eyJ[\w-]+\.eyJ|\[\^?(?:a-z|A-Z|0-9)|\(\?[:=!<]|\.[*+]\)/,
  // Code between two strings, as in "token=" + value + "&". Base64 may start and end with a plus too.
  /^(?![A-Za-z\d+/]{32,}$)[+,.)].*[+,.(]$/,
];
const TOKEN_CHARACTERS = /^[\w+/=.~:%|!@#$^&*-]+$/;
/** Django and WordPress generate keys from all of punctuation, and at least this long. */
const SHORTEST_PUNCTUATED = 40;
/** Search keys, badge tokens and analytics tokens are published with the page. */
const PUBLISHED_NEARBY = /algolia|docsearch|indexName|badge|shields\.io|cf-beacon/i;

const vendors = once(() =>
  DETECTORS.filter((detector) => 'assignedTo' in detector).map((detector) => ({
    ...detector,
    value: new RegExp(`^(?:${detector.value.source})$`, detector.value.flags),
  })),
);

function vendorOf({ name, value }: Assignment): AssignedDetector | undefined {
  const words = snakeCase(name);
  return vendors().find((vendor) => vendor.assignedTo.test(words) && vendor.value.test(value));
}

/** A generated secret has a long stretch with no dots or colons, unlike a member chain or a date. */
function looksGenerated(value: string): boolean {
  if (!TOKEN_CHARACTERS.test(value) && value.length < SHORTEST_PUNCTUATED) return false;
  if (!/[^.:]{12}/.test(value) || !isRandom(value)) return false;
  return /[A-Za-z]/.test(value) && (/\d/.test(value) || value.length >= 20);
}

function isNoSecret(value: string): boolean {
  if (isReference(value) || isPlaceholder(value) || /[^ -~]/.test(value)) return true;
  return NOT_SECRET.some((shape) => shape.test(value));
}

/** Ids and digests have these shapes too, so the name must leave no doubt. */
function couldBeId(name: string, value: string): boolean {
  if (/^[\da-f]{1,19}$/i.test(value)) return true;
  return UUID.test(value) && !/secret|api|auth|access|bearer|_KEY$|_TOKEN$/i.test(name);
}

function gradeValue({ name, nameKind }: Assignment, value: string): Confidence | undefined {
  if (nameKind === 'password') return UUID.test(value) ? 'possible' : gradePassword(value);
  if (!looksGenerated(percentDecoded(value))) return undefined;
  if (nameKind === 'secret') return couldBeId(name, value) ? 'possible' : 'likely';
  if (!TOKEN_CHARACTERS.test(value)) return undefined;
  const idLike = value.length < 24 || /^[\da-f]+$/i.test(value) || UUID.test(value);
  return idLike ? undefined : 'possible';
}

/** In Kubernetes secrets and Basic authentication, what counts is the text inside the base64. */
function grade(assignment: Assignment, value: string): Confidence | undefined {
  const decoded = decodeBase64Text(value)?.trim();
  if (decoded === undefined) return gradeValue(assignment, value);
  const password = /^[^:]*:(.+)$/.exec(decoded)?.[1];
  if (/\s|^[{[<]/.test(decoded) || isNoSecret(password ?? decoded)) return undefined;
  return password ? gradePassword(password) : grade(assignment, decoded);
}

function matchOf(text: string, assignment: Assignment): Match | undefined {
  const { value, start, end } = assignment;
  if (isNoSecret(value)) return undefined;
  const vendor = isWordy(value) ? undefined : vendorOf(assignment);
  if (vendor) {
    const confidence = isPatterned(value) ? 'likely' : 'certain';
    return { kind: 'token', detector: vendor.id, name: vendor.name, value, start, end, confidence };
  }
  const confidence = grade(assignment, value);
  if (!confidence) return undefined;
  const isKey =
    /key|^token$/i.test(assignment.name) && !/admin|secret|write/i.test(assignment.name);
  if (isKey && PUBLISHED_NEARBY.test(text.slice(Math.max(0, start - 160), end + 80)))
    return undefined;
  // A signed or shared link carries a token that opens only that link.
  const inLink = /[?&;]token=$/.test(lineBefore(text, start, 8));
  return {
    kind: 'generic',
    detector: 'generic',
    name: assignment.nameKind === 'password' ? 'Hard-coded password' : 'Hard-coded secret',
    value,
    start,
    end,
    confidence: inLink ? 'possible' : confidence,
  };
}

/** Finds secrets that only the name they are assigned to gives away. */
export function findAssigned(text: string): Match[] {
  return findAssignments(text).flatMap((assignment) => matchOf(text, assignment) ?? []);
}
