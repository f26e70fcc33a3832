import { anyOf, wordList, wordSet } from '../../../support/word-list.js';

// Words of other languages are often one letter from English ones: "adresse", "responsable".

/** Two-letter codes of languages. Those that are mostly something else in a path are left out. */
const CODES = wordList(`af ar az bg bn ca cy da de el eo es et eu fa fi fr ga gl he hi hr hu hy it
  ja ka kk ko lt lv mk nb nl nn pt ro ru sk sl sq sr sv sw th tr uk ur uz vi zh`);
/** These are also C#, identifier, Perl and so on, so they count only among translations or with a region. */
const AMBIGUOUS_CODES = wordList('cs id is ms no pl');
/** Any language but English, with a region in capitals: `id-ID`, `ckb_IR`. */
const LOCALE = /(?:^|[/._])(?!en[-_])[a-z]{2,3}[-_][A-Z]{2}(?:\/|\.\w+$)/;
const TRANSLATIONS = /(?:^|[/_.-])(?:locales?|i18n|l10n|intl|lang(?:uage)?s?|translations?)[/_.-]/i;

/** Elsewhere a code in the path is chance: `src/de/mod.rs`, `run_it.py`. */
const TEXT_FILE = /\.(?:mdx?|rst|adoc|txt|html?|json|ya?ml|xml|properties|strings|resx|arb|ftl)$/i;

/** The most frequent words of French, Spanish, Portuguese, Italian, German, Dutch and their neighbours. */
const FOREIGN_WORDS = wordSet(`le les des une est dans pour avec sur pas que qui vous nous votre
  sont cette du au aux ce et ou la de un el los las del una por para con como este esta es se su al
  en puede más uma não com os dos das em ao seu sua você são da um il di che della delle gli sono
  nel alla questo è der die und ist nicht ein eine einen mit für von zu den dem auf sie ich wir wird
  werden oder bitte ihre het een van niet zijn voor och att är inte som ikke til er på nie jest się
  yang dan untuk dari dengan atau bisa pada bir ve için lorem ipsum dolor amet elit sed ut`);
const ENGLISH_WORDS = wordSet(`the and of to is that for with this it be are not you if or when from
  should will can by we`);

function taggedWith(codes: readonly string[]): RegExp {
  const tag = `${anyOf(codes)}(?:[-_]r?[A-Za-z]{2,4})?`;
  return new RegExp(String.raw`(?:^|/|values-)${tag}(?:/|\.lproj/)|(?:^|[/._-])${tag}\.\w+$`);
}

const TAGGED = taggedWith(CODES);
const MAYBE_TAGGED = taggedWith(AMBIGUOUS_CODES);

/** `docs/fr/intro.md`, `README.pt-BR.md`, `messages_de.properties`, `values-es/strings.xml`. */
export function isTranslation(path: string): boolean {
  if (TRANSLATIONS.test(path)) return TAGGED.test(path) || MAYBE_TAGGED.test(path);
  return TEXT_FILE.test(path) && (TAGGED.test(path) || LOCALE.test(path));
}

/** The signs of each language in a text. An accented word counts as foreign. */
function signsIn(text: string): { foreign: string[]; english: number } {
  // Only words of running text: `os.path` and `en-US` are code.
  const words =
    text.toLowerCase().match(/(?<=^|[\s"'>¿¡])[a-zß-ž]+(?=[,.:;!?]?(?:$|[\s"<]))/g) ?? [];
  return {
    foreign: words.filter((word) => FOREIGN_WORDS.has(word) || /[ß-ž]/.test(word)),
    english: words.filter((word) => ENGLISH_WORDS.has(word)).length,
  };
}

export function isForeignLine(line: string): boolean {
  const { foreign, english } = signsIn(line);
  const signs = new Set(foreign).size + (/\b(?:[ld]|qu)['’][aeiouhé]\w/i.test(line) ? 1 : 0);
  return signs >= 2 && signs > english;
}

export function isEnglishSentence(line: string): boolean {
  return signsIn(line).english >= 2;
}

/** Judged by its start. A heading in a French file is French, though it shows no sign of it. */
export function isForeignFile(text: string): boolean {
  const { foreign, english } = signsIn(text.slice(0, 20_000));
  return new Set(foreign).size >= 4 && foreign.length > english * 2;
}
