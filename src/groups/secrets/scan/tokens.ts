import { memoize, once } from '../../../support/once.js';
import { matchAt } from '../../../support/text.js';
import { anyOf, escapeRegExp } from '../../../support/word-list.js';
import { DETECTORS } from '../detectors/all.js';
import type { TokenDetector } from '../detectors/detector.js';
import { lineBefore, type Recognised } from './match.js';
import { isSlug, whyClientKey } from './published.js';
import { isPatterned, isPlaceholder, isWordy } from './randomness.js';
import { findInRuns, type Run } from './runs.js';

interface Index {
  /** Matches the longest prefix at a place. */
  readonly prefixes: RegExp;
  /** Longest first, so that `sk-ant-api` is tried before `sk-`. */
  readonly entries: readonly (readonly [prefix: string, detector: TokenDetector])[];
}

interface Candidate {
  readonly detector: TokenDetector;
  /** Sticky at the prefix. Group 1 is the lead, and group 2 the body. */
  readonly pattern: RegExp;
}

/** A token starts a word, or follows an escape such as `\n` or `%20`. */
const WORD_START = String.raw`(?:(?<![A-Za-z\d])|(?<=\\[nrt]|%[\dA-F]{2}))`;
/** Any short prefix turns up by chance in enough base64. */
const BLOB_BEFORE = /(?<=[A-Za-z\d+/]{60}[+/])/y;

const buildIndex = once((): Index => {
  const entries = DETECTORS.filter((detector) => 'prefixes' in detector)
    .flatMap((detector) => detector.prefixes.map((prefix) => [prefix, detector] as const))
    .sort(([a], [b]) => b.length - a.length);
  const having = (lead: boolean): string =>
    anyOf(entries.flatMap(([prefix, detector]) => (Boolean(detector.lead) === lead ? prefix : [])));
  const prefixes = new RegExp(`${WORD_START}${having(false)}|${having(true)}`, 'g');
  return { prefixes, entries };
});

/** A detector's own pattern is compiled only once its prefix has been seen. */
const candidatesFor = memoize((seen: string): Candidate[] =>
  buildIndex()
    .entries.filter(([prefix]) => seen.startsWith(prefix))
    .map(([prefix, detector]) => {
      const lead = detector.lead ? `(?<=${WORD_START}(${detector.lead.source}))` : '()';
      const source = `${lead}${escapeRegExp(prefix)}(${detector.body.source})(?![A-Za-z\\d])`;
      return { detector, pattern: new RegExp(source, `y${detector.body.flags}`) };
    }),
);

function whyUncertain(detector: TokenDetector, token: string, random: string): string | undefined {
  if (detector.verify && !detector.verify(token)) {
    return 'Its checksum or structure is wrong, so it is made up or mistyped.';
  }
  return isPatterned(random) ? 'It follows a pattern, so it may be made up.' : undefined;
}

/** Random capitals spell words now and then, but a name in capitals has no digit in its midst. */
function isName(random: string): boolean {
  return isWordy(random) && !/^[A-Z]*[2-7][A-Z2-7]*[A-Z][2-7]*$/.test(random);
}

function readToken(
  text: string,
  at: number,
  { detector, pattern }: Candidate,
): Recognised | undefined {
  const found = matchAt(pattern, text, at);
  if (!found) return undefined;
  const [rest, lead = '', body = ''] = found;
  const [start, value, random] = [at - lead.length, lead + rest, lead + body];
  if (matchAt(BLOB_BEFORE, text, start)) return undefined;
  // The end of a longer prefix, as in `cache_key_`.
  if (detector.common && /\w[_-]$/.test(lineBefore(text, start, 2))) return undefined;
  const span = { start, end: start + value.length };
  if (detector.publicAfter?.test(lineBefore(text, start, 40))) return span;
  if (isPlaceholder(random) || isName(random)) return undefined;
  const harmless = isSlug(text, span, random)
    ? 'It stands in a path, so it may be the name of a page or file.'
    : whyClientKey(text, span, detector.publicNear);
  const doubt = whyUncertain(detector, value, random);
  const confidence = doubt || detector.common ? 'likely' : 'certain';
  return {
    kind: 'token',
    detector: detector.id,
    name: detector.name,
    value,
    ...span,
    confidence: harmless ? 'possible' : confidence,
    note: harmless ?? doubt,
  };
}

/** Finds the credentials that a vendor's prefix gives away. */
export function findTokens(text: string, runs: readonly Run[]): Recognised[] {
  if (runs.length === 0) return [];
  return findInRuns(runs, buildIndex().prefixes, (at, prefix) => {
    for (const candidate of candidatesFor(prefix)) {
      const match = readToken(text, at, candidate);
      if (match) return match;
    }
    return undefined;
  });
}
