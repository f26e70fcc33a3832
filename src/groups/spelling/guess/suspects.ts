import { memoize } from '../../../support/once.js';
import type { Vocabulary } from '../dictionary.js';
import { isEnglishSentence } from '../quiet/language.js';
import { isOnlyLikeASlip } from '../quiet/on-the-line.js';
import type { Sighting, Typo } from '../scan.js';
import type { Place } from '../tally.js';
import type { Counts } from '../words.js';
import { isDerived, isTerm } from './coinages.js';
import { likelySlips, type Slip } from './slips.js';
import { mayBeTwoSlips, twoSlipsFrom } from './two-slips.js';

/** A word that no dictionary has, and that is one slip from a word. The base has the last say. */
export interface Suspect {
  readonly sighting: Sighting;
  readonly place: Place;
  readonly inProse: boolean;
  readonly slips: readonly Slip[];
  /** The words of its file as the change leaves it. */
  readonly own: Counts;
}

/** A word that only the file knows, such as a product's name, must be settled there to count as right. */
const SETTLED = 2;
/** Each search for two slips takes some milliseconds. */
const MOST_SEARCHES = 10;

/** Three words in a row, or two that open a comment: `for key, fname in` is neither. An acronym never is. */
function readsAsProse({ inProse, occurrence: { before, word, after } }: Sighting): boolean {
  const left = /(?:(?<!\S)["'(]?[A-Za-z']+ ){1,2}$/.exec(before.slice(-60))?.[0] ?? '';
  const right = /^(?:,? [A-Za-z']+(?![\w(]|\.\w)){1,2}/.exec(after)?.[0] ?? '';
  const opens = /^\s*(?:(?:[-*#>]+|\/\/+) )?$/.test(before.slice(0, before.length - left.length));
  const others = (left + right).split(' ').length - 1;
  return inProse && word !== word.toUpperCase() && others >= (opens ? 1 : 2);
}

/** Taken for one of the less likely kinds, so that the repository must use the meant word. */
function looseSlipFor(meant: string): Slip {
  return { meant, kind: 'mistaken', place: 'end' };
}

/** A rare word is judged like an unknown one: it is right if the base has it. */
export function suspectOf(rare: Typo, place: Place, own: Counts): Suspect {
  return { sighting: rare, place, inProse: true, slips: rare.corrections.map(looseSlipFor), own };
}

/** Gives the suspect, if any, for each unknown word of the text whose words are `own`. */
export function suspectsIn(
  own: Counts,
  vocabulary: Vocabulary,
): (sighting: Sighting, place: Place) => Suspect[] {
  const slipsOf = (inProse: boolean) =>
    memoize((word: string) => {
      const least = Math.max(SETTLED, (own.get(word) ?? 0) + 1);
      const isSettled = (other: string): boolean => (own.get(other) ?? 0) >= least;
      const isFormed = isDerived(word, vocabulary);
      return likelySlips(
        word,
        inProse,
        (other) => vocabulary.has(other) || isSettled(other),
      ).filter(
        ({ meant, kind, place }) =>
          // A project's own terms come in families that differ at an end: `rtimeout`, `wtimeout`.
          (place === 'inside' || vocabulary.has(meant)) &&
          (!isFormed || kind === 'swapped' || kind === 'doubled'),
      );
    });
  const [ofProse, ofCode] = [slipsOf(true), slipsOf(false)];
  let searches = 0;
  const farSlipsOf = ({ word, occurrence: { before, after } }: Sighting): Slip[] => {
    // Many words of other languages are two letters from English ones, and so are many names.
    const isEnglish = /^[a-z]/.test(word) && isEnglishSentence(`${before} ${after}`);
    if (!isEnglish || isDerived(word, vocabulary) || !mayBeTwoSlips(word, vocabulary)) return [];
    return searches++ < MOST_SEARCHES ? twoSlipsFrom(word, vocabulary).map(looseSlipFor) : [];
  };
  return (sighting, place) => {
    const inProse = readsAsProse(sighting);
    const near = (inProse ? ofProse : ofCode)(sighting.word.toLowerCase());
    const slips = near.length === 0 && inProse ? farSlipsOf(sighting) : near;
    const corrections = slips.map(({ meant }) => meant);
    if (slips.length === 0 || isOnlyLikeASlip({ ...sighting.occurrence, corrections })) return [];
    return isTerm(sighting.occurrence) ? [] : [{ sighting, place, inProse, slips, own }];
  };
}
