import type { Vocabulary } from '../dictionary.js';
import { type Occurrence, occurrenceAt } from '../occurrence.js';
import { isNoWord } from '../quiet/on-the-line.js';
import { correctedTo, locator, type Typo } from '../scan.js';
import { articleFor } from './articles.js';
import { confusedWith } from './confusions.js';
import { singularFor } from './nouns.js';
import type { Clause } from './pattern.js';
import { frequentWordFor } from './rare-words.js';
import { verbFormsFor } from './verbs.js';

/** Plain words with one space between them. Pieces of names, paths and compounds are none. */
const RUN =
  /(?<=^|[\s"(>*[]|[\s(]')[A-Za-z][a-z]*(?:['’][a-z]+)?(?: [A-Za-z][a-z]*(?:['’][a-z]+)?){1,200}(?=[.,:;!?)"']*(?:[\s*\]]|<\/|<br|\\n|$))/gm;
/** What shows that a run opens a sentence, given its capital, and that it ends a clause. */
const OPENS = /(?:^\s*|[.!?:*#/>-] |["'>\n])$/;
const CLOSES = /^[.,:;!?)]/;
const FEWEST_WORDS = 3;

/** A right word that does not fit where it stands. */
export interface Misfit extends Typo {
  /** Set if nothing but its rarity speaks against it. */
  readonly isRare: boolean;
}

function phraseOf({ before, word, after }: Occurrence): string {
  const [left = ''] = /(?<!\S)[A-Za-z'’]+ $/.exec(before.slice(-30)) ?? [];
  const [, right = ''] = /^ [`*[]{0,2}([A-Za-z]+(?:['’][a-z]+)?)(?![\w=/+@])/.exec(after) ?? [];
  return `${left}${word} ${right}`.trim();
}

function meantAt(clause: Clause, at: number, vocabulary: Vocabulary): string[] {
  const confused = confusedWith(clause, at);
  if (confused) return [confused];
  return [...verbFormsFor(clause, at, vocabulary), ...singularFor(clause, at, vocabulary)];
}

function clauseOf(text: string, run: string, start: number): Clause {
  const opens = /^[A-Z]/.test(run) && OPENS.test(text.slice(Math.max(0, start - 2), start));
  const closes = CLOSES.test(text.charAt(start + run.length));
  const words = run.toLowerCase().replaceAll('’', "'").split(' ');
  return [opens ? '^' : '', ...words, closes ? '$' : ''];
}

function* misfitsOf(text: string, run: string, start: number, vocabulary: Vocabulary) {
  const words = run.split(' ');
  const clause = clauseOf(text, run, start);
  const isSentence = words.length >= FEWEST_WORDS;
  let next = start;
  for (const [at, word] of words.entries()) {
    const index = next;
    next += word.length + 1;
    // A capital inside a sentence marks a name or a label, as in "plan A".
    if (/^[A-Z]/.test(word) && clause[at] !== '^') continue;
    const meant = isSentence ? meantAt(clause, at + 1, vocabulary) : [];
    const article =
      /^an?$/i.test(word) && articleFor(occurrenceAt(text, index, word, []), vocabulary);
    const frequent = isSentence && frequentWordFor(word);
    if (meant.length > 0) yield { word, index, corrections: meant, isRare: false };
    else if (article) yield { word, index, corrections: [article], isRare: false };
    else if (frequent) yield { word, index, corrections: [frequent], isRare: true };
  }
}

/** Finds the misfits of texts, and reads no more than `mostCharacters` of sentences over all. */
export function createMisfitScanner(
  vocabulary: Vocabulary,
  mostCharacters: number,
): (text: string) => Misfit[] {
  let left = mostCharacters;
  return (text) => {
    const found: Misfit[] = [];
    const locate = locator(text);
    for (const { 0: run, index: start } of left > 0 ? text.matchAll(RUN) : []) {
      left -= run.length;
      if (left < 0) break;
      for (const { word, index, corrections, isRare } of misfitsOf(text, run, start, vocabulary)) {
        const occurrence = occurrenceAt(text, index, word, corrections);
        if (isNoWord(occurrence, vocabulary)) continue;
        const sighting = { word, identifier: word, occurrence, inProse: true, ...locate(index) };
        const phrase = phraseOf(occurrence);
        found.push({ ...correctedTo(sighting, corrections), isGuess: true, isRare, phrase });
      }
    }
    return found;
  };
}
