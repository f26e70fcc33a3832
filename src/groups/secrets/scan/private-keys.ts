import { matchAt } from '../../../support/text.js';
import { type Match, mergeSpans } from './match.js';
import { isPlaceholder, isWordy } from './randomness.js';
import { findInRuns, type Run } from './runs.js';

/** Enough for an RSA key of 16,384 bits. */
const LONGEST_KEY = 16 * 1024;
/** The smallest key, Ed25519 in PKCS #8, takes 64 characters. */
const SHORTEST_MATERIAL = 60;
/** A documentation sample that trails off gives away nothing until it shows this much. */
const SHORTEST_ABRIDGED = 400;

const HEADER = /BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)? ?-{4,5}|Private-Lines: \d+/g;
const FOOTER = /-{4,5} ?END [A-Z\d ]{1,50}-{0,5}|Private-MAC:|-{4,5} ?BEGIN /;
/** The lines of armour that come before the material. */
const ARMOUR = /(?:Proc-Type|DEK-Info|Version|Comment|Charset|Subject): [^\n]*/g;
/** What separates lines of material in a string: quotes, operators, comment marks, indentation. */
const NEXT_LINE = /[^A-Za-z\d]{0,120}?(?:[bu](?=["']))?["']?([A-Za-z\d+/]{16,}={0,2})/y;
const LAST_LINE = /[^A-Za-z\d]{1,120}?(?=[+/]*[A-Za-z\d])([A-Za-z\d+/]{2,15}={0,2})[^A-Za-z\d]*$/y;

/** How a private key starts in base64. */
const KEY_STARTS = {
  'PKCS #1 or #8, RSA': String.raw`MII[A-Za-z\d+/]{3}IBA(?:AK[BC]|DANBgkqhkiG9w0BAQEFAAS)`,
  'PKCS #8, EC': 'MIGHAgEAMBMGByqGSM49',
  'PKCS #8, Ed25519': 'MC4CAQAwBQYDK2VwBCIEI',
  'SEC 1': 'MHcCAQEEI',
  OpenSSH: 'b3BlbnNzaC1rZXktdjEAAAAA',
};
const BARE_KEY = new RegExp(`(?<![A-Za-z0-9+/])(?:${Object.values(KEY_STARTS).join('|')})`, 'g');
const JWK_PRIVATE_PART = /"d\\?"\s*:\s*\\?"([\w-]{43,1400})/dg;

function keyMatch(value: string, start: number, end: number): Match {
  const kind = 'private-key';
  return { kind, detector: kind, name: 'Private key', value, start, end, confidence: 'likely' };
}

/** Blanks out escapes and armour, keeping every index where it was. */
function unescaped(body: string): string {
  const blank = (found: string): string => '\n'.repeat(found.length);
  return body.replace(/\\+[nrt]|&#(?:10|13|xA|xD);|<br ?\/?>/g, blank).replace(ARMOUR, blank);
}

/** Reads the key whose header starts at `start` and whose material starts at or after `from`. */
function readKey(text: string, start: number, from: number): Match | undefined {
  const window = text.slice(from, from + LONGEST_KEY);
  const footer = FOOTER.exec(window);
  const body = unescaped(window.slice(0, footer?.index));
  // JSON may escape a slash. Moving the backslash to the end of its line keeps the indexes.
  const lines = body.replace(/[\w+/=\\]+/g, (line) =>
    line.replaceAll('\\', '').padEnd(line.length),
  );
  let material = '';
  let length = 0;
  for (
    let line = matchAt(NEXT_LINE, lines, 0);
    line?.[1];
    line = matchAt(NEXT_LINE, lines, length)
  ) {
    if (material === '' && isWordy(line[1])) break;
    material += line[1];
    length += line[0].length;
  }
  const abridged = /^\W{0,20}(?:\.{3}|…)/.test(lines.slice(length, length + 30));
  if (material.length < (abridged ? SHORTEST_ABRIDGED : SHORTEST_MATERIAL)) return undefined;
  // The end of a key is random in every format, where its start may be fixed.
  if (material.length < SHORTEST_ABRIDGED && isPlaceholder(material.slice(-48))) return undefined;
  if (new Set(material).size < 20) return undefined;
  const last = footer ? matchAt(LAST_LINE, lines, length) : null;
  const closed = footer && footer.index - length < 200 && !footer[0].includes('BEGIN');
  const end = from + (closed ? footer.index + footer[0].length : length);
  return keyMatch(material + (last?.[1] ?? ''), start, end);
}

function findArmoured(text: string): Match[] {
  // A short piece of each header is found several times faster than the pattern.
  if (!text.includes('VATE K') && !text.includes('Lines:')) return [];
  return [...text.matchAll(HEADER)].flatMap(
    ({ 0: header, index }) => readKey(text, index, index + header.length) ?? [],
  );
}

function findJwks(text: string): Match[] {
  if (!text.includes('"kty')) return [];
  return [...text.matchAll(JWK_PRIVATE_PART)].flatMap(({ 1: value = '', indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? [];
    return isPlaceholder(value) ? [] : keyMatch(value, start, end);
  });
}

/**
 * Finds private keys that have key material: PEM, OpenSSH, PGP, PuTTY and JWK, as a file or in a
 * string. The common kinds are also found without their header.
 */
export function findPrivateKeys(text: string, runs: readonly Run[]): Match[] {
  const bare = findInRuns(runs, BARE_KEY, (start) => readKey(text, start, start));
  return mergeSpans(findArmoured(text), bare, findJwks(text));
}

/** Whether the first line of the text could be from the middle of a key. */
export function startsInsideKey(text: string): boolean {
  return /^[ \t"']{0,40}[A-Za-z\d+/]{64,76}(?![A-Za-z\d+/=])/.test(text);
}

/** Where a key starts whose end may lie beyond this text, or -1. */
export function unfinishedKey(text: string): number {
  const from = Math.max(0, text.length - LONGEST_KEY);
  const tail = text.slice(from);
  const header = [...tail.matchAll(HEADER)].at(-1);
  return header && !FOOTER.test(tail.slice(header.index)) ? from + header.index : -1;
}
