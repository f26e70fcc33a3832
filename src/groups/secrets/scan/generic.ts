import { once } from '../../../support/once.js';
import { anyOf, wordList } from '../../../support/word-list.js';
import { DETECTORS } from '../detectors/all.js';
import { type AssignedDetector, UUID } from '../detectors/detector.js';
import type { Assignment } from './assignments.js';
import { decodeBase64Text } from './base64.js';
import type { Confidence, Match } from './match.js';
import { gradePassword, percentDecoded } from './passwords.js';
import { isPartOfPage, whyPublished } from './published.js';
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

export function isNoSecret(value: string): boolean {
  if (isReference(value) || isPlaceholder(value) || /[^ -~]/.test(value)) return true;
  return NOT_SECRET.some((shape) => shape.test(value));
}

/** Ids and digests have these shapes too, so the name must leave no doubt. */
function couldBeId(name: string, value: string): boolean {
  if (/^[\da-f]{1,19}$/i.test(value)) return true;
  // The fingerprint of a GPG key.
  if (/sign|gpg|pgp/i.test(name) && /^[\dA-F]{40}$/.test(value)) return true;
  return UUID.test(value) && !/secret|api|auth|access|bearer|_KEY$|_TOKEN$/i.test(name);
}

/** Too short to be sure of, or only digits, but with no word or pattern in it. */
function mayBeGenerated(value: string): boolean {
  if (/^\d+$/.test(value)) return isRandom(value, 15);
  return /^(?=.*\d.*[A-Za-z].*\d)[A-Za-z\d:]+$/.test(value) && isRandom(value, 11);
}

function gradeValue({ name, meaning }: Assignment, value: string): Confidence | undefined {
  if (meaning.kind === 'password') return UUID.test(value) ? 'possible' : gradePassword(value);
  if (!looksGenerated(percentDecoded(value))) {
    return meaning.kind === 'secret' && mayBeGenerated(value) ? 'possible' : undefined;
  }
  if (meaning.kind === 'secret') return couldBeId(name, value) ? 'possible' : 'likely';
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
  if (!confidence || isPartOfPage(text, assignment)) return undefined;
  const { kind, doubt = whyPublished(text, assignment) } = assignment.meaning;
  return {
    kind: 'generic',
    detector: 'generic',
    name: kind === 'password' ? 'Hard-coded password' : 'Hard-coded secret',
    value,
    start,
    end,
    confidence: doubt ? 'possible' : confidence,
    note: doubt,
  };
}

/** The secrets among values that only their name or place gives away. */
export function secretsAmong(assignments: readonly Assignment[], text: string): Match[] {
  return assignments.flatMap((assignment) => matchOf(text, assignment) ?? []);
}
