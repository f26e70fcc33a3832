// Why a user's pattern or glob would fail when it is used. One that merely misleads is not refused,
// since a stored config must go on loading.

import { messageOf } from './errors.js';
import { compilePattern, withinTimeLimit } from './pattern.js';
import { clip } from './words.js';

/** The longest that minimatch takes. */
const LONGEST_GLOB = 65_536;
const MOST_ALTERNATIVES = 1_000_000;

export function patternFault(source: string): string | undefined {
  try {
    // A pattern that is too large is refused only when it first runs.
    withinTimeLimit('It', () => compilePattern(source).test(''));
  } catch (error) {
    const reason = messageOf(error).replace(/^Invalid regular expression: \/.*\/u?: /s, '');
    const hint = /\(\?[a-z]+[):]/.test(source)
      ? ' Flags such as (?i) are not supported: write [Aa].'
      : '';
    return `${clip(source, 60)} is no JavaScript regular expression (${reason}).${hint}`;
  }
  return undefined;
}

/** About how many globs its braces stand for. */
function alternativesOf(glob: string): number {
  return [...glob.matchAll(/\{([^{}]*)\}/g)].reduce((product, [, inner = '']) => {
    const [, from, to] = /^(-?\d+)\.\.(-?\d+)/.exec(inner) ?? [];
    return product * (from ? Math.abs(Number(to) - Number(from)) + 1 : inner.split(',').length);
  }, 1);
}

export function globFault(glob: string): string | undefined {
  if (glob.length > LONGEST_GLOB) return `a glob may have ${LONGEST_GLOB} characters`;
  const signs = glob.replace(/\\[^\w*]/g, '_');
  if (alternativesOf(signs) > MOST_ALTERNATIVES) {
    return `its braces stand for over ${MOST_ALTERNATIVES} globs. Use * instead`;
  }
  return undefined;
}
