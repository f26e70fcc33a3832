// Just enough English to tell a command from a report, and a subject from filler.

import { anyOf, wordList, wordSet } from '../support/word-list.js';

/** At the start of a subject, every form of these is a verb. */
const PLAIN_VERBS = wordSet(`add adjust allow avoid bump clarify correct drop enable ensure fix
  implement improve introduce make migrate prevent refactor remove replace revert rewrite simplify
  update upgrade`);

/** Their `-ing` form is often a noun, as in "converting dates is slow", so it proves nothing. */
const VERBS = wordSet(`address apply bring change convert create delete deprecate disable document
  downgrade enhance expose extract handle include increase integrate mention modify move optimise
  optimize preserve provide reduce remake rename reorder reorganize resolve restore rework support
  switch tweak unify use`);

/** Their other forms are often nouns or adjectives: "tests fail", "cached value is stale". */
const BARE_VERBS = wordSet(`accept align build cache catch check clean cleanup configure do don't
  emit enforce exclude export extend format generate get guard hide ignore init initialize inline keep let
  load mark merge parse pass pin prefer prepare print publish raise read refine release render
  report require reset return run set show skip sort speed split start stop test throw tidy
  translate treat try validate warn wrap write`);

const IRREGULAR: Readonly<Record<string, string>> = {
  made: 'make',
  brought: 'bring',
  rewrote: 'rewrite',
};

/** After one of these, the first word was a noun: "updates to the parser". */
const AFTER_NOUN = wordSet('and are by for from in is not of on to were');
const FINITE_VERBS = anyOf(
  wordList(`are break breaks can cause causes did does fail fails has have is should was were will
  won't`),
);
/** With a verb of its own, the subject states a symptom: "updated value is not stored". */
const STATEMENT = new RegExp(String.raw`^(?: \S+){1,3} ${FINITE_VERBS}(?:n't|not)?\b`);
const CLAUSE = / (?:when|where|if|that|which|why|how|because|so|sure)\b/;

/** As often adjectives as verbs, unless an article follows: "disabled button has no outline". */
const ADJECTIVES = wordSet(`allowed deleted deprecated disabled enabled provided reduced supported
  used`);
/** A phrase that was cut short must not end in one of these. */
export const SMALL_WORDS = wordList('a an and as at by for from in is of on or to when with');
/** In text of these scripts, a Latin word is nearly always a name. */
export const CASELESS_SCRIPT = /[\u0590-\u0e7f\u3040-\ud7a3]/;

/** Words that name no particular change, alone or together. */
const FILLER = wordSet(`a address adjust adjustment again all an and another apply bit bug bugfix
  change clean cleanup code couple edit few file final fix for from further improve improvement issue
  it last little make minor misc miscellaneous more my new of oops other problem quick refactor
  refactoring small some something stuff temp that the thing this tiny tmp to try tweak up update
  various wip work`);

/** Lower-case words, and `snake_case` or `camelCase` names cut into words. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/([a-z\d])(?=[A-Z][a-z])/g, '$1 ');
  // The first pattern is far cheaper to compile.
  const word = /^[ -~]*$/.test(text) ? /[a-z\d]+/g : /[\p{L}\p{N}]+/gu;
  return spaced.toLowerCase().match(word) ?? [];
}

/** Chinese and Korean count by the character. */
export function wordCount(text: string): number {
  return text.match(/[\p{sc=Han}\p{sc=Hangul}]|\p{L}\S*/gu)?.length ?? 0;
}

/** The word, and each form that it might have without its ending. */
function stemsOf(word: string): string[] {
  const stem = word.replace(/(?:ing|e?[sd])$/, '');
  const undoubled = stem.replace(/(.)\1$/, '$1');
  const irregular = Object.hasOwn(IRREGULAR, word) ? IRREGULAR[word] : undefined;
  if (stem === word || /[^e]d$/.test(word)) return [irregular ?? word];
  return [word, stem, `${stem}e`, undoubled, stem.replace(/i$/, 'y')];
}

/** The command form of any form of a known verb. */
export function verbOf(word: string): string | undefined {
  return stemsOf(word.toLowerCase()).find(
    (stem) => PLAIN_VERBS.has(stem) || VERBS.has(stem) || BARE_VERBS.has(stem),
  );
}

/** Whether the word is a verb that would not also name a component, as `cache` or `parse` may. */
export function isPlainVerb(word: string): boolean {
  const verb = verbOf(word);
  return verb !== undefined && !BARE_VERBS.has(verb);
}

/** The subject's first word, if it is made of letters and stands alone. */
export function firstWord(subject: string): string | undefined {
  return /^[A-Za-z][a-z']*(?= |$|[,:] )/.exec(subject)?.[0];
}

/** `add` for a subject that opens with `added`, `adds` or `adding`. Only when it is all but sure. */
export function commandForm(subject: string): string | undefined {
  const word = firstWord(subject)?.toLowerCase() ?? '';
  const verb = verbOf(word);
  if (verb === undefined || verb === word || BARE_VERBS.has(verb)) return undefined;
  if (word.endsWith('ing') && !PLAIN_VERBS.has(verb)) return undefined;
  const rest = subject.slice(word.length, 200);
  if (rest === '' || CASELESS_SCRIPT.test(subject)) return undefined;
  if (ADJECTIVES.has(word) && /^ (?!an? |the )/i.test(rest)) return undefined;
  if (word.endsWith('s') && AFTER_NOUN.has(/^ (\w+)/.exec(rest)?.[1] ?? '')) return undefined;
  return STATEMENT.test(rest.split(CLAUSE, 1)[0] ?? '') ? undefined : verb;
}

export function asCommand(subject: string): string {
  const verb = commandForm(subject);
  return verb ? verb + subject.slice(firstWord(subject)?.length) : subject;
}

/** Whether the text holds one of the words, in any of its forms. */
export function hasAny(text: string, words: ReadonlySet<string>): boolean {
  return wordsOf(text).some((word) => stemsOf(word).some((stem) => words.has(stem)));
}

/** Whether the text holds nothing but filler, and any of `more`. */
export function isFiller(text: string, more?: ReadonlySet<string>): boolean {
  // A number may be a version or an issue; one digit alone is only a count of attempts.
  const words = wordsOf(text.replace(/(?:^| )\d$/, ''));
  return words.every((word) => stemsOf(word).some((stem) => FILLER.has(stem) || more?.has(stem)));
}

/** The words that say what the text is about. */
export function topicWords(text: string): string[] {
  return wordsOf(text).filter((word) => word.length > 2 && !isFiller(word));
}

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|cf|[A-Z]))[.!?]["”)]? (?=[^a-z])|[。！？]/g;

/** Takes one line. A full stop inside a code span ends nothing. */
export function sentencesOf(text: string): string[] {
  const blanked = text.replace(/`[^`]+`/g, ({ length }) => '`'.repeat(length));
  const ends = [...blanked.matchAll(SENTENCE_END)].map(({ 0: end, index }) => index + end.length);
  return [0, ...ends].map((start, at) => text.slice(start, ends[at]).trim()).filter(Boolean);
}

const COURTESY =
  /^(?:hi|hello|hey|dear|thanks?|cheers|first of all|I (?:really )?love|what do you think)\b/i;

/** Whether a sentence only greets or thanks. */
export function isCourtesy(sentence: string): boolean {
  return COURTESY.test(sentence) && !/^thanks to\b/i.test(sentence);
}
