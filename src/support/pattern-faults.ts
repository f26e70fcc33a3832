// Why a user's pattern or glob would fail when it is used, or match something other than it seems to.

import { messageOf } from './errors.js';
import { compilePattern, withinTimeLimit } from './pattern.js';
import { clip } from './words.js';

type Misreadings = readonly (readonly [sign: RegExp, reason: string])[];

/** Each is valid in JavaScript, as plain characters. They are sought with escaped backslashes taken out. */
const IN_PATTERNS: Misreadings = [
  [/[\b]/, 'in double quotes, YAML reads \\b as a backspace. Use single quotes'],
  [/\\[AZz]/, 'JavaScript has no \\A, \\Z or \\z. Write ^ or $'],
  [/\[:[a-z]+:\]/, 'JavaScript has no classes such as [:digit:]. Write \\d or a range'],
  [/^\/\^|(?<!\\)\$\/[a-z]*$/, 'write the pattern without slashes around it, and without flags'],
];

/** Sought with every escaped sign taken out. */
const IN_GLOBS: Misreadings = [
  [/\\/, 'folders are separated by /, on Windows too'],
  [/^#/, 'a glob that starts with # is a comment. Write \\#'],
  [/\[[^\]]*$/, 'a [ is never closed. For the sign itself, write \\['],
  [/\{[^}]*$/, 'a { is never closed. For the sign itself, write \\{'],
];

const LONGEST_GLOB = 4096;
const MOST_ALTERNATIVES = 10_000;

function misreading(text: string, known: Misreadings): string | undefined {
  return known.find(([sign]) => sign.test(text))?.[1];
}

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
  return misreading(source.replaceAll('\\\\', '_'), IN_PATTERNS);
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
  return misreading(signs, IN_GLOBS);
}
