import { once } from '../../../support/once.js';
import { matchAt } from '../../../support/text.js';
import { anyOf, phraseList } from '../../../support/word-list.js';
import { lineAfter, lineBefore, type Span } from './match.js';
import { isRandom } from './randomness.js';
import { kindOfName, type NameKind } from './variable-names.js';

/** A literal that is given to a secret-like name. The span is the literal's, without quotes. */
export interface Assignment extends Span {
  readonly name: string;
  readonly nameKind: NameKind;
  readonly value: string;
}

const QUOTE = String.raw`\\{0,3}["'\x60]`;
const CLOSE = String.raw`(?:${QUOTE})?\]?`;
const GAP = String.raw`[ \t]{0,40}`;
const BEFORE_QUOTE = `(?=[bru@]?${QUOTE})`;
/** `: string`, `: &'static str`, Go's ` string` or C's `[]`, between a name and its `=`. */
const TYPE = String.raw`(?::${GAP}[\w&'<>[\]?|. ]{1,30}?| string|\[\d{0,4}\])?`;

/** Calls that only change the type of their literal, as Go's `[]byte("…")` does. */
const CONVERTERS = anyOf(phraseList('[]byte, bytes, String::from, Buffer.from, new String'));
const WRAPPER = 'Secret(?:Str|String)?(?:::(?:new|from))?';
const ENCODER = String.raw`[\w.() ]{1,24}\.(?:GetBytes|encode)`;
const CONVERSION = String.raw`(?:${CONVERTERS}|${WRAPPER}|${ENCODER})\(${BEFORE_QUOTE}`;

/** Every way from the end of a name to the start of its value. */
const LINKS = [
  // name = value, "name": value, name => value, ${NAME:-value}; a string may be on the next line.
  String.raw`${CLOSE}${TYPE}${GAP}(?:=>|[:?!]?={1,3}|:-?)${GAP}(?:\(?\n${GAP}${BEFORE_QUOTE}|[|>]-?\n${GAP}|${CONVERSION})?`,
  // setName("value"), set("name", "value"), env.NAME || "value"
  String.raw`(?:\(|${QUOTE},(?<=\(\s{0,40}${QUOTE}[\w.-]{1,80}${QUOTE},)${GAP}|${CLOSE}\)? (?:\|\||\?\?|\?:|or|to)\s{1,40})${BEFORE_QUOTE}`,
  // <name>value</name>
  String.raw`>(?=[^\s<]{8,512}</)`,
  // key="name" value="value", or `name:` and `value:` entries as in Kubernetes.
  String.raw`(?:${QUOTE})?,?\s{1,40}"?value"?${GAP}[=:]${GAP}`,
  // Terraform's variable "name" { default = "value" }
  String.raw`" \{[^{}]{0,400}?\sdefault${GAP}=${GAP}(?=")`,
  // --name value, ENV NAME value, Bearer value
  String.raw`(?<spaced>[ \t]{1,40})(?=["']?[\w+/.~-]{0,40}\d|["'])`,
];
/** Most values are words or short identifiers. Ruling them out here saves working out their names. */
const NOT_WORDS = String.raw`(?![A-Z]?[a-z._-]{1,16}(?:[A-Z][a-z._-]{2,16}){0,6}(?:[\s"'\x60,;()]|$))`;
/** A long string is judged whole: a generated key may start like a call, as in `ab(`. */
const LONG_STRING = String.raw`(?<=["'])(?=[^\s"'\x60]{32})`;
const VALUE = String.raw`(?:[bru@]?(?<quote>${QUOTE}))?(?:(?:Bearer|Basic|[Tt]oken|Bot) )?(?:${LONG_STRING}|${NOT_WORDS})(?<value>[^\s"'\x60\\]{8,1024})`;

/** Of "token" and "secret" only a part: fewer first letters make the search twice as fast. */
const KEYWORD = /ke[yn]|cre[td]|pass|pwd|auth|bearer/gi;
const NAME_START = /(?<=([\w.-]{0,80}))/y;
const MEMBER_CHAIN = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)+$/;
const PLAIN_VALUE = /^[\w+/.~%:-]+={0,2}/;
/** Only these put a value after a name and a space; elsewhere that is prose. */
const SPACED_FORM = /(?:^|\s)(?:ENV|ARG|#define|setenv|set|login \S+)\s+$/;

const fromKeyword = once(
  () =>
    new RegExp(String.raw`(?<ending>[\w.-]{3,48})(?![\w.-])(?:${LINKS.join('|')})${VALUE}`, 'y'),
);

/** An unquoted value ends where code would go on, unless the assignment is a whole line of settings. */
function unquoted(text: string, nameStart: number, start: number, raw: string): string | undefined {
  const opensLine = /^\s*(?:export |- |ENV )?$/.test(lineBefore(text, nameStart, 60));
  const closesLine = /^(?:\s+#.*)?\s*$/.test(lineAfter(text, start + raw.length, 80));
  if (opensLine && closesLine && !/[,;]$|[([{<>]|\|\||&&|\?\./.test(raw)) return raw;
  const plain = PLAIN_VALUE.exec(raw)?.[0];
  const next = text.charAt(start + (plain?.length ?? 0));
  return /^[\s"'`\\,;&<)}\]]?$/.test(next) ? plain?.replace(/[.:]$/, '') : undefined;
}

/** `settings.S3AccessKeyV2` refers to a secret, and is not one. */
function isCode(value: string): boolean {
  return MEMBER_CHAIN.test(value) && !value.split('.').some((part) => isRandom(part));
}

function readAssignment(text: string, found: RegExpExecArray): Assignment | undefined {
  const { ending = '', spaced, quote, value: raw = '' } = found.groups ?? {};
  const end = found.index + found[0].length;
  if (quote && !text.startsWith(quote, end) && !text.startsWith('\\n', end)) return undefined;

  const lead = matchAt(NAME_START, text, found.index)?.[1] ?? '';
  const [name, nameStart] = [lead + ending, found.index - lead.length];
  if (spaced && !/^-|^bearer$/i.test(name) && !SPACED_FORM.test(lineBefore(text, nameStart, 80))) {
    return undefined;
  }
  const start = end - raw.length;
  const value = quote ? raw : unquoted(text, nameStart, start, raw);
  if (!value || (!quote && isCode(value))) return undefined;
  const nameKind = kindOfName(name);
  return nameKind && { name, nameKind, value, start, end: start + value.length };
}

/** Finds the literals given to secret-like names, in the syntax of any common language or format. */
export function findAssignments(text: string): Assignment[] {
  const assignments: Assignment[] = [];
  for (let keyword = matchAt(KEYWORD, text, 0); keyword; ) {
    const found = matchAt(fromKeyword(), text, keyword.index);
    const assignment = found && readAssignment(text, found);
    if (assignment) assignments.push(assignment);
    keyword = matchAt(KEYWORD, text, assignment?.end ?? keyword.index + keyword[0].length);
  }
  return assignments;
}
