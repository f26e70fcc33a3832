import { matchAt } from '../../../support/text.js';
import type { Span } from './match.js';
import { findInRuns, type Run } from './runs.js';

/**
 * Five groups near the start that encode ASCII. Each byte's top bit is zero, which rules out half the
 * alphabet in three places of every four, and so nearly every identifier, hash and image.
 */
const ENCODED_ASCII =
  /(?<![A-Za-z\d])(?:[\w+/-]{4}){0,6}?(?:[CDI-Za-f][A-HQ-Xg-nw-z0-3][ABEFIJMNQRUVYZcdghklopstwx014589][\w+/-]){5}/g;
const ENCODED_LINE = /[\w+/-]+={0,2}/y;
const LINE_BREAK = /(?:\n|\\n)[ \t]*/y;
/** The widths at which `openssl base64`, `base64` and Ruby wrap. */
const WRAP_WIDTHS = new Set([60, 64, 76]);

/** The text that `encoded` holds, unless it holds other bytes. */
export function decodeBase64Text(encoded: string): string | undefined {
  if (!/^[\w+/-]{8,}={0,2}$/.test(encoded)) return undefined;
  const text = Buffer.from(encoded, 'base64').toString('latin1');
  return /^[\t\n\r -~]+$/.test(text) ? text : undefined;
}

interface EncodedText extends Span {
  readonly decoded: string;
}

function readEncoded(text: string, start: number): EncodedText {
  let encoded = '';
  let end = start;
  for (let line = matchAt(ENCODED_LINE, text, start); line; ) {
    encoded += line[0];
    end = line.index + line[0].length;
    const wrapped = WRAP_WIDTHS.has(line[0].length) && !line[0].endsWith('=');
    const lineBreak = wrapped && matchAt(LINE_BREAK, text, end);
    const next = lineBreak ? matchAt(ENCODED_LINE, text, end + lineBreak[0].length) : null;
    // The key of the next entry in a YAML or .env file is not a last line of base64.
    line =
      next && next[0].length % 4 === 0 && text[next.index + next[0].length] !== ':' ? next : null;
  }
  return { start, end, decoded: Buffer.from(encoded, 'base64').toString() };
}

/** Finds text that is wrapped in base64, on one line or several. */
export function findEncodedText(text: string, runs: readonly Run[]): EncodedText[] {
  return findInRuns(runs, ENCODED_ASCII, (start) => readEncoded(text, start));
}
