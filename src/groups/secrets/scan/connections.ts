import { anyOf } from '../../../support/word-list.js';
import { FORMS, type Form } from './connection-forms.js';
import { type Confidence, mergeSpans, type Recognised } from './match.js';
import { containsStockWord, gradePassword, isStock, percentDecoded } from './passwords.js';
import { isPlaceholder, isRandom, isReference } from './randomness.js';

const ANY_KEYWORD = new RegExp(anyOf(FORMS.flatMap(({ keywords }) => keywords)));
/** This machine, or a name without a dot, which is a container next to it. */
const LOCAL_HOST =
  /^(?:[\w-]*|127\.[\d.]+|0\.0\.0\.0|\[.*|\(local.*|\.|.*\.localhost|host\.docker\.internal)$/i;
const SAMPLE_HOST =
  /(?:^|\.)(?:example|test|invalid|(?:my|your|some)?-?(?:host|domain|server))(?:\.\w+)?$|[${%]/i;

/** `password` or `pass123`, as samples have it. `Passw0rd2031!` is weak, but somebody chose it. */
function standsForPassword(password: string): boolean {
  if (password.length < 6 || isReference(password) || isPlaceholder(password)) return true;
  if (/^[A-Z_]+$|^x-oauth-basic$|^[^A-Za-z\d]|[{}$]/.test(password)) return true;
  return /^[A-Za-z_-]+(?:1|12|123\d{0,6})?$/.test(password) && isStock(password);
}

function grade(written: string, host: string | undefined): Confidence | undefined {
  const confidence = gradePassword(written);
  if (host === undefined) return confidence;
  if (LOCAL_HOST.test(host)) return confidence && isRandom(written) ? 'possible' : undefined;
  if (confidence === 'likely') return confidence;
  if (SAMPLE_HOST.test(host)) return isRandom(written, 10) ? 'possible' : undefined;
  const password = percentDecoded(written);
  // A real host makes a password that a person chose as telling as a generated one.
  if (confidence && !containsStockWord(password)) return 'likely';
  return confidence || !standsForPassword(password) ? 'possible' : undefined;
}

function findForm(text: string, form: Form): Recognised[] {
  const { pattern, name = 'Password in a connection string' } = form;
  return [...text.matchAll(pattern)].map(({ groups = {}, indices }) => {
    const value = groups.password ?? '';
    const [start = 0, end = 0] = indices?.groups?.password ?? [];
    const confidence = grade(value, groups.host);
    if (!confidence) return { start, end };
    const kind = 'connection-string';
    return { kind, detector: kind, name, value, start, end, confidence };
  });
}

/** Finds the passwords in URLs and other connection strings. */
export function findConnections(text: string): Recognised[] {
  // Most texts are a line or two, so one search costs far less than one for each form.
  if (!ANY_KEYWORD.test(text)) return [];
  const forms = FORMS.filter(({ keywords }) => keywords.some((word) => text.includes(word)));
  return mergeSpans(...forms.map((form) => findForm(text, form)));
}
