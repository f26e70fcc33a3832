// Rules about the shape of a body: its headings, its opening and its line breaks.

import { plainWords } from '../../../markdown/template/meaning.js';
import { anyWord, wordList } from '../../../support/word-list.js';
import { EXEMPT, type Line, type Passage } from './passages.js';
import { joined, type Sighting, whole } from './sighting.js';

function isAuthors({ lines }: Passage): boolean {
  return lines.some(({ prose }) => /[\p{L}\p{N}]/u.test(prose));
}

/** Under a template of top-level headings, a lesser one would read as part of the section above. */
export function topHeadings(
  passages: readonly Passage[],
  templates: readonly Passage[],
): Sighting[] {
  const headingsIn = (all: readonly Passage[]): Passage[] => all.filter(({ level }) => level === 1);
  const theirs = new Set(headingsIn(templates).map((heading) => joined(heading).shown));
  const headings = headingsIn(passages);
  if (headings.some((heading) => theirs.has(joined(heading).shown))) return [];
  return headings.filter(isAuthors).map((heading) => whole(joined(heading).shown));
}

const LEAD_IN = /^(?:title |(?:in )?this (?:(?:pr|pull request|change|commit|patch) )?(?:we |i )?)/;
const SENTENCE_END = /(?<=[.!?])\s|(?<=。)/;
/** A shorter title, such as "Release notes", may well be the name of a section. */
const FEWEST_WORDS = 3;

/** The same for "Add a cache" and "This PR adds the cache." */
function gistOf(text: string): string {
  const [verb = '', ...rest] = plainWords(text).replace(LEAD_IN, '').split(' ');
  const stem = verb.replace(/(?:ie[sd]|e[sd]|[esy])$/, '');
  return [stem, ...rest.filter((word) => !/^(?:an?|the)$/.test(word))].join(' ');
}

/** A heading, or the author's first sentence, that says what one of `titles` does and no more. */
export function repeatedTitles(
  passages: readonly Passage[],
  titles: readonly string[],
): Sighting[] {
  const gists = titles.map(gistOf).filter((gist) => gist.split(' ').length >= FEWEST_WORDS);
  const own = passages.filter(isAuthors);
  const opening = own.find(({ kind }) => kind !== 'heading');
  const [first = ''] = opening?.kind === 'paragraph' ? opening.lines.map(({ shown }) => shown) : [];
  const [sentence = ''] =
    opening?.kind === 'paragraph' ? joined(opening).shown.split(SENTENCE_END) : [];
  const isLineApart = opening?.lines.slice(1, 2).every(({ shown }) => /^\P{Ll}/u.test(shown));
  const headings = own.filter(({ kind }) => kind === 'heading').map((one) => joined(one).shown);
  return [...new Set([...headings, sentence, isLineApart ? first : ''])]
    .filter((text) => gists.includes(gistOf(text)))
    .map(whole);
}

/** Nobody wraps at fewer columns, or at more. */
const [NARROWEST, WIDEST] = [60, 125];
const COMMON_WORD = anyWord(
  wordList(
    'a an and are as be but by for from if in is it not of on or that the this to we when with',
  ),
);

/** The next word did not fit, and the sentence goes on. Logs and lists of names have no sentence. */
function isWrapped({ shown, prose, soft }: Line, next: Line): boolean {
  const [word = ''] = next.shown.split(' ', 1);
  if (!soft || shown.length + word.length < NARROWEST || shown.length > WIDEST) return false;
  const endsMidSentence = /[\p{L}\p{N},]$/u.test(shown);
  const goesOn = /^\p{Ll}+[,.]?$/u.test(word) && !next.prose.startsWith(EXEMPT);
  return endsMidSentence && goesOn && COMMON_WORD.test(prose);
}

/** The first such break of each paragraph. In HTML a line break does not show. */
export function hardWraps(passages: readonly Passage[]): Sighting[] {
  return passages.flatMap(({ kind, lines }) => {
    if (kind !== 'paragraph' && kind !== 'item') return [];
    for (const [index, next] of lines.slice(1).entries()) {
      const line = lines[index];
      if (!line || !isWrapped(line, next)) continue;
      const { length } = line.shown;
      return { text: `${line.shown} ⏎ ${next.shown}`, start: length, end: length + 3 };
    }
    return [];
  });
}
