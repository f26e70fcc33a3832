import { isOfClass } from './classes.js';

/** The words of a clause in lower case. Its ends are `^` and `$` where they are sure. */
export type Clause = readonly string[];

/** Whether the neighbours of the word at `at` fit. */
export type Pattern = (clause: Clause, at: number) => boolean;

function testOf(term: string): (word: string) => boolean {
  const isNegated = term.startsWith('!');
  const options = term.slice(isNegated ? 1 : 0).split('|');
  const classes = options.filter((option) => /^[A-Z]/.test(option));
  const words = new Set(options);
  return (word) => isNegated !== (words.has(word) || classes.some((name) => isOfClass(name, word)));
}

/**
 * Reads `!ASKING can|will _ VERB`: one term for each word in a row, with `_` for the word in doubt.
 * A term lists words and classes, or after `!` those that must not stand there.
 */
function patternOf(text: string): Pattern {
  const terms = text.split(' ');
  const own = terms.indexOf('_');
  const tests = terms.map(testOf);
  return (clause, at) =>
    tests.every((test, index) => index === own || test(clause[at + index - own] ?? ''));
}

/** Fits where one of the patterns does, each written as `patternOf` reads it. */
export function anyPattern(...texts: string[]): Pattern {
  const patterns = texts.map(patternOf);
  return (clause, at) => patterns.some((fits) => fits(clause, at));
}
