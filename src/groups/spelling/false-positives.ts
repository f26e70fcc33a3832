import { wordSet } from '../../support/word-list.js';
import { isForeignLine } from './language.js';

/** A listed misspelling with what stands beside it on its line, up to `REACH` on each side. */
interface Occurrence {
  readonly word: string;
  readonly corrections: readonly string[];
  readonly before: string;
  readonly after: string;
}

/** Bounded, so that a word on a huge line costs no more than one on a short line. */
const REACH = 160;

/** The end of `text` that follows its last `boundary`. */
function tail(text: string, boundary: RegExp): string {
  return text.split(boundary).at(-1) ?? '';
}

function head(text: string, boundary: RegExp): string {
  return text.split(boundary, 1)[0] ?? '';
}

/** A word of its own between other words, rather than a name in code. */
export function isProse({ before, after }: Occurrence): boolean {
  const follows = /[A-Za-z][,.:]? $/.test(before);
  const opens = /(?:^|^\s*(?:[-*#>]+|\/\/+) |["'`])$/.test(before.slice(-40));
  if (/^,? [A-Za-z]/.test(after)) return follows || opens;
  return /[A-Za-z] [A-Za-z]+ $/.test(before.slice(-40)) && /^[.!?]?(?:$|["'`]|\. )/.test(after);
}

export function occurrenceAt(
  text: string,
  index: number,
  word: string,
  corrections: readonly string[],
): Occurrence {
  const end = index + word.length;
  const before = tail(text.slice(Math.max(0, index - REACH), index), /\n/);
  return { word, corrections, before, after: head(text.slice(end, end + REACH), /\n/) };
}

export function identifierOf({ before, word, after }: Occurrence): string {
  return tail(before, /\W/) + word + head(after, /\W/);
}

// The list of misspellings was made for prose, and takes some right words for wrong ones.

/** English, or a spelling that dictionaries accept. */
const ENGLISH = wordSet(`advices algebraical binominal cancelations colinear collapsable combatting
  commutated conveyer discernable extendible focusses formant glamourous heterogenous leafs
  lightyear payed planed precess raison refocussed removeable reoccurrence scaleable slippy thingie
  thru transferrable vermillion vertexes`);

/** Terms and names of programming: `O_WRONLY`, the `optin` flag, Python's `asend`, TestNG. */
const TECHNICAL = wordSet(`aranges arange asend assertin atend controllen countr crypted datas
  defint dfault enumerables espace exportas excluder exportfs fillin hashi implicits importas indx
  inport invokable invokee lamda lowcase mmaped mmaping mport numer optin optins paeth parm parms
  passin ratatui referers seeked slicings spawnve stati symplify synopsys systm testng tolen ttest
  updator wronly`);

/** Words so frequent that a slip is likelier than an abbreviation that looks like one. */
const COMMON = wordSet(`the and for not you are was has had have can will with that this from than
  then they them what when who now new one our out its only also does but any`);

function isRealWord(word: string): boolean {
  return ENGLISH.has(word.toLowerCase()) || TECHNICAL.has(word.toLowerCase());
}

function isInAddress({ before, after }: Occurrence): boolean {
  const start = tail(before, /[\s"'`<>()[\]]/);
  return (
    /:\/\/|^www\.|\.(?:com|org|net|io|dev|in)\/|^data:|\w@[\w.-]*$/.test(start) ||
    /^[\w.+-]*(?:@[\w-]+\.[a-z]|\.(?:com|org|net|io|dev)\b(?![.(]))/.test(after)
  );
}

/** Hashes and base64 fall apart into pieces of a letter or two; names fall into words. */
function isInEncodedData({ before, word, after }: Occurrence): boolean {
  if (tail(before, /\s/).length === REACH || head(after, /\s/).length === REACH) return true;
  const run = tail(before, /[^\w+/-]/) + word + head(after, /[^\w+/-]/);
  if (/^[\da-f-]{7,}$/i.test(run) && /\d/.test(run)) return true;
  const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const scraps = pieces.filter((piece) => piece.length < 3 || /^\d/.test(piece)).length;
  const inWords = pieces.filter((piece) => /[a-z]{4}/i.test(piece)).join('').length;
  return scraps >= 4 && inWords < run.length * 0.6;
}

/** What is left of a word by an escape, an accent, an apostrophe or a pattern: `\nfoo`, `[Ss]uccess`. */
function isFragment({ before, word, after, corrections }: Occurrence): boolean {
  const lower = word.toLowerCase();
  if (
    /[\\%\u00c0-\u024f]$/.test(before) ||
    /^(?:[\u00c0-\u024f]|[\u0300-\u036f]|\\?['’]t\b)/.test(after)
  ) {
    return true;
  }
  const lacksStart = corrections.some((correction) => correction.endsWith(lower));
  const lacksEnd = corrections.some((correction) => correction.startsWith(lower));
  return (
    (lacksStart && /[A-Z\])}>&*$|…]$/.test(before)) ||
    (lacksEnd && /^(?:[[{<*…|\\$%#]|\.\.\.|\((?:\?:)?[a-z]*\||-$)/.test(after))
  );
}

/** `recieve -> receive`: the line is about the misspelling. */
function isBesideCorrection({ before, after, corrections }: Occurrence): boolean {
  const next = /^\W*(?:->|=>|→|\b(?:to|with|for|should be)\b)\W*([a-z]+)/i.exec(after)?.[1];
  const previous = /([a-z]+)\W+(?:not|instead of)\W+$/i.exec(before.slice(-40))?.[1];
  return [next, previous].some((other) => other && corrections.includes(other.toLowerCase()));
}

/** A handle, or a short capitalised word inside a sentence. */
function isName({ before, word, after }: Occurrence): boolean {
  const isHandle = /[\s([]@[\w-]*$/.test(before.slice(-40)) && word.length < 7;
  const isProfileLink = /^[\w-]*\]\(https:\/\/github\.com\/[\w-]+\)/.test(after);
  if (isHandle || isProfileLink) return true;
  if (/\b(?:copyright|authors?|thanks)\b.{0,30}$/i.test(before) && /^[A-Z][a-z]/.test(word)) {
    return /^(?:\W*$| [A-Z<(])/.test(after);
  }
  return /^[A-Z][a-z]{2,5}$/.test(word) && /[a-z],? $/i.test(before) && /^(?:\W|$)/.test(after);
}

/** A short word is more often an abbreviation than a slip, unless it reads as one in a sentence. */
function isAbbreviation(occurrence: Occurrence): boolean {
  const { word, corrections } = occurrence;
  if (word.length > 4) return false;
  if (word === word.toUpperCase()) return true;
  if (isProse(occurrence))
    return word.length === 3 && !corrections.some((right) => COMMON.has(right));
  // In code only swapped letters count, as in `ture` and `getTehValue`.
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('');
  const [meant = ''] = corrections;
  return letters(meant) !== letters(word) || (word.length === 3 && meant !== 'the');
}

/** Code joins words, drops apostrophes and cuts words short on purpose: `upto`, `doesnt`, `regist`. */
function isCodeStyle(occurrence: Occurrence): boolean {
  const lower = occurrence.word.toLowerCase();
  const isShortened = (right: string): boolean =>
    right.startsWith(lower) && right.length > lower.length + 1;
  return (
    !isProse(occurrence) &&
    occurrence.corrections.some((right) => /[ '-]/.test(right) || isShortened(right))
  );
}

const EXPLANATIONS: readonly ((occurrence: Occurrence) => boolean)[] = [
  ({ word }) => isRealWord(word),
  isAbbreviation,
  isCodeStyle,
  isFragment,
  isInAddress,
  isInEncodedData,
  isName,
  isBesideCorrection,
  ({ before, word, after }) => isForeignLine(before + word + after),
];

/** Whether anything suggests that the word was meant as it is. */
export function isFalsePositive(occurrence: Occurrence): boolean {
  return EXPLANATIONS.some((explains) => explains(occurrence));
}
