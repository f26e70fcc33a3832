import type { Redactor } from '../../core/context.js';
import type { Span } from './scan/match.js';
import { wordShare } from './scan/randomness.js';
import { scanText } from './scan/scan.js';

const MASK = '[redacted]';
/** This much of a secret is hidden even when the rest of it is cut off or on another line. */
const FRAGMENT = 16;
/** Of a longer value, such as a private key, the fragments that are kept do not overlap. */
const LONGEST_TOKEN = 256;

/** Of the same length, and the same for a value and for its slug in a branch name. */
function folded(text: string): string {
  return text.replace(/[^A-Za-z\d]/g, '-').toLowerCase();
}

function* occurrences(text: string, value: string): Generator<Span> {
  for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + 1)) {
    yield { start, end: start + value.length };
  }
}

function mask(text: string, spans: Span[]): string {
  let masked = '';
  let covered = -1;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    if (start > covered) masked += text.slice(Math.max(0, covered), start) + MASK;
    covered = Math.max(covered, end);
  }
  return masked + text.slice(Math.max(0, covered));
}

/** A redactor that also hides a secret once it has been clipped, wrapped or lower-cased. */
export function createRedactor(): Redactor {
  const values = new Set<string>();
  const fragments = new Set<string>();

  function* remembered(text: string): Generator<Span> {
    for (const value of values) yield* occurrences(text, value);
    if (fragments.size === 0) return;
    const plain = folded(text);
    for (let start = 0; start + FRAGMENT <= plain.length; start++) {
      const end = start + FRAGMENT;
      // The words in a token, such as the host of a webhook, occur in honest text too.
      if (fragments.has(plain.slice(start, end)) && wordShare(text.slice(start, end)) < 0.6) {
        yield { start, end };
      }
    }
  }

  return {
    remember(value) {
      if (value === '' || values.has(value)) return;
      values.add(value);
      const plain = folded(value);
      const step = value.length > LONGEST_TOKEN ? FRAGMENT : 1;
      for (let start = 0; start + FRAGMENT <= value.length; start += step) {
        fragments.add(plain.slice(start, start + FRAGMENT));
      }
    },
    redact: (text) => mask(text, [...remembered(text), ...scanText(text)]),
  };
}
