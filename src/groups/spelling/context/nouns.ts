import { wordSet } from '../../../support/word-list.js';
import type { Vocabulary } from '../dictionary.js';
import { anyPattern, type Clause } from './pattern.js';

// The neighbour after it shows that the noun ends there: "a settings file" is right.
const needsSingular = anyPattern(
  'PREPOSITION|BE|VERB|returns|creates a|an|another|each _ $|of|where|that|which|for|with|from|to|in',
  'a|an new|single|given|specific _ $|of|where|that|which|for|with|from|to|in',
);
const ALSO_SINGULAR = wordSet('series means species news bytes https headquarters thanks');

/** The singular of a plural that follows "a", as in "a new devices". */
export function singularFor(clause: Clause, at: number, vocabulary: Vocabulary): string[] {
  const word = clause[at] ?? '';
  if (!/^[a-z]{3,}[^siua]s$/.test(word) || ALSO_SINGULAR.has(word)) return [];
  if (!needsSingular(clause, at)) return [];
  const stems = [
    word.replace(/ies$/, 'y'),
    word.replace(/(ss|x|ch|sh)es$/, '$1'),
    word.slice(0, -1),
  ];
  return stems.filter((stem) => stem !== word && vocabulary.isCommon(stem)).slice(0, 1);
}
