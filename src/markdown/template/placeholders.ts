// Text that a template puts where the author's answer goes. All take a block's visible text.

import { anyOf, wordList } from '../../support/word-list.js';
import { anyPhrase } from './phrases.js';

const BULLET = /^(?:[-*+>]|\d+[.)])(?:\s+|$)/;
const KEYWORDS = 'close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?|relate[sd](?: to)?';
const FOREIGN_KEYWORDS = anyPhrase(`cierra, resuelve, corrige, fecha, ferme, résout, behebt,
  schließt, 关闭, 修复, 解决, 해결`);
const KEYWORD = `(?:${KEYWORDS}|${FOREIGN_KEYWORDS}(?= ?#))(?: issues?)?`;
const EMPTY_REFERENCE = new RegExp(
  String.raw`^(?:this (?:pr|pull request) )?(?:${KEYWORD}[\s:/]*)+(#?)\s*(.*?)\.?$`,
  'i',
);
const STAND_IN_NUMBER =
  /^(?:[nx]+|_+|\.+|…|\?+|0\d*|1234?5?|(?:issue|number|id|num)[\w -]{0,20}|[<([{].{0,80}[>)\]}]|[nx]{3,} \(.*\))$/i;
/** What no author would type, for lines that may be theirs. */
const USUAL_STAND_IN = /^(?:[nx]{3,}|[<([]?issue(?:[ _-]?(?:number|id|no))?[>)\]]?)$/i;

const DUMMY_WORDS = anyOf(wordList('aaa todo tbd n/a foo hoge'));
const POINTING_WORDS = anyPhrase('your, insert, enter, write, put, add, describe');
const FILLERS = [
  new RegExp(String.raw`^(?:x{3,}|[._…]+|${DUMMY_WORDS})\.?$`, 'i'),
  /^(?:change|item|step|point) ?(?:\d|one|two|three)\.?$/i,
  /^(?:\[[^\]]+\]|\(.+\)|<[\w ]+ [\w ]+>|\{[^{}]+\})$/s,
  /^(?:please )?replace (?:this|me)\b/i,
  new RegExp(String.raw`^(?:${POINTING_WORDS}.{0,60}|.{0,40} goes) here\.?$`, 'is'),
];

/** In brackets, these make a line a note to the author, or a link, and no stand-in for the answer. */
const NOTE_WORDS = anyPhrase('must, need(s), should, never, always, require(d), see, read');
const NOTE = new RegExp(String.raw`${NOTE_WORDS}|@\w|https?:`, 'i');

function isFiller(text: string): boolean {
  return (
    FILLERS.some((filler) => filler.test(text)) &&
    !(/^[[(]/.test(text) && NOTE.test(text) && !/\b(?:descri|summar|explain)/i.test(text))
  );
}

function bare(text: string): string {
  return text
    .replace(BULLET, '')
    .replace(/\\(?=[<>[\]])/g, '')
    .replace(/^[*_]{1,3}(?=[^*_])|(?<=[^*_])[*_]{1,3}(?=:|$)/g, '')
    .trim();
}

/** `Fixes #`, or with `known` (the line is the template's) also `Closes #123` and `Fixes <issue>`. */
export function isEmptyReference(text: string, known: boolean): boolean {
  const match = text.length < 200 ? EMPTY_REFERENCE.exec(bare(text).replaceAll('`', '')) : null;
  // Alone, such a word is more likely one of a list of commit types.
  if (!match || /^(?:fix|close|resolve|ref)$/i.test(match[0])) return false;
  const [, hash, rest = ''] = match;
  if (known)
    return rest === '' || STAND_IN_NUMBER.test(rest) || (hash === '#' && /^\D{1,40}$/.test(rest));
  return hash === '#' && (rest === '' || USUAL_STAND_IN.test(rest));
}

/** A bare bullet, or with `known` also filler such as `XXXXX` and `[Describe the change]`. */
export function isStandIn(text: string, known: boolean): boolean {
  if (text.length > 400) return false;
  const rest = bare(text);
  return rest === '' || (known && (/^#(?:\D{0,40}|0\d*|1234?)$/.test(rest) || isFiller(rest)));
}

const BLANKS = [
  /(?<![\w\]!])\[[^[\]]{2,60}\](?![[(:])[.:]?$/,
  /(?<!\S)<[a-z]+(?:[ _-][a-z]+)+>/i,
  /(?<![\w#/@-])(?:X{3,}|_{3,})(?![\w-])/,
  /^[^.,]*(?:,[^.,]*)?[a-z](?<!\betc) ?(?:\.{3}|…)$/,
];

/** A sentence for the author to finish, such as "This is needed because [REPLACE ME]." */
export function hasBlank(text: string): boolean {
  if (text.length > 200 || text.includes('\n') || NOTE.test(text)) return false;
  const words = bare(text).replace(/`[^`]*`/g, 'code');
  // After a colon, the blank is the answer to a question of its own.
  return !/[:：] /.test(words) && BLANKS.some((blank) => blank.test(words));
}
