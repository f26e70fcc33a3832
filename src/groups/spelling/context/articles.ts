// "a" or "an", by the sound of the next word, where its spelling leaves no doubt of that.

import { wordSet } from '../../../support/word-list.js';
import type { Vocabulary } from '../dictionary.js';
import type { Occurrence } from '../occurrence.js';
import { isOfClass } from './classes.js';

const VOWEL = /^(?:[ai]|e(?![uw])|o(?!n[ce]|ui)|u(?:n(?!i|a[nr])|p[a-z]|nin|nim)|hour|honest)/;
/** These letters start with a consonant whether they are read as a word or spelled out. */
const CONSONANT = /^(?:[bcdgjkpqtvwz]|y[aeiou]|us[eau]|uni[qtfcvox]|util)/;
/** These do so only in a word that can be said: "a string", but "an sql" and "an mtime". */
const SPOKEN =
  /^(?:[flmnrs]|f[lr]|s[chklmnptw]|s[ct]r|spl)[aeiouy]|^h(?!our|on[eo]|eir|erb|ist)[aeiouy]/;
/** Before these, `a` is a variable. */
const OPERATORS = wordSet(`equals exists instanceof extends implements elif against above across
  along among around inside outside onwards again instead itself`);
/** So it is after a word for a label or another single letter, and as an alias in SQL. */
const LABELLED =
  /(?:\b(?:column|row|matrix|vector|variable|letter|key|point|case|option|plan|param)|\}| [b-z]) $/i;
const SQL = /^ (?:(?:inner|outer) join|order by)\b/i;
const NEXT = /^ (?:[`*[]{0,2})([A-Za-z]{3,})(\S?)/;

/** The article that fits the next word, if this one does not. */
export function articleFor(
  { before, word: article, after }: Occurrence,
  vocabulary: Vocabulary,
): string | undefined {
  const [, written = '', rest = ''] = NEXT.exec(after) ?? [];
  const word = (/^[A-Z]?[a-z]+/.exec(written)?.[0] ?? written).toLowerCase();
  if (!word || rest === '(' || isOfClass('FUNCTION', word) || OPERATORS.has(word)) return undefined;
  const isWord = /^.[a-z]/.test(written) && vocabulary.has(word);
  if (article.toLowerCase() === 'an')
    return CONSONANT.test(word) || (isWord && word.length > 3 && SPOKEN.test(word))
      ? 'a'
      : undefined;
  if (LABELLED.test(before) || SQL.test(after)) return undefined;
  // "A imports B" has a name and a verb.
  if (article === 'A' && /[^s]s$/.test(word)) return undefined;
  return VOWEL.test(word) && (isWord || /^[AEIO][A-Z]/.test(written)) ? 'an' : undefined;
}
