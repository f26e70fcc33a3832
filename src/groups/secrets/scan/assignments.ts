import { once } from '../../../support/once.js';
import { matchAt } from '../../../support/text.js';
import { lineAfter, lineBefore, type Span } from './match.js';
import { isRandom } from './randomness.js';
import { BEFORE_SPACED_NAME, NAME_AND_VALUE } from './syntax.js';
import { type Meaning, meaningOf } from './variable-names.js';

/** A literal that is given to a secret-like name. The span is the literal's, without quotes. */
export interface Assignment extends Span {
  readonly name: string;
  readonly meaning: Meaning;
  readonly value: string;
}

/** Of "token" and "secret" only a part: fewer first letters make the search twice as fast. */
const KEYWORD = /ke[yn]|cre[td]|pass|pwd|auth|bearer|login\b|_pat\b|[_.-]pw\b/gi;
const NAME_START = /(?<=([\w.-]{0,80}))/y;
const MEMBER_CHAIN = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)+$/;
const PLAIN_VALUE = /^[\w+/.~%:-]+={0,2}/;
const SHELL_WORD = /^[\w+/.~%:!@#^*-]+$/;

const fromKeyword = once(() => new RegExp(NAME_AND_VALUE, 'y'));

/** An unquoted value ends where code would go on, unless the assignment is a whole line of settings. */
function unquoted(text: string, nameStart: number, start: number, raw: string): string | undefined {
  const opensLine = /^\s*(?:export |- |ENV )?$/.test(lineBefore(text, nameStart, 60));
  const closesLine = /^(?:\s+#.*)?\s*$/.test(lineAfter(text, start + raw.length, 80));
  if (opensLine && closesLine && !/[,;]$|[([{<>]|\|\||&&|\?\./.test(raw)) return raw;
  const plain = PLAIN_VALUE.exec(raw)?.[0];
  const next = text.charAt(start + (plain?.length ?? 0));
  if (plain && /^[\s"'`\\,;&<)}\]]?$/.test(next)) return plain.replace(/[.:]$/, '');
  // Signs may stand in the text of an XML element, and in a word of a command line.
  const opener = text.charAt(start - 1);
  if (/[>[]/.test(opener)) return /^(.+?)(?:\]\]>)?<\//.exec(raw)?.[1];
  return opener === '=' && SHELL_WORD.test(raw) ? raw : undefined;
}

/** `settings.S3AccessKeyV2` refers to a secret, and is not one. */
function isCode(value: string): boolean {
  return MEMBER_CHAIN.test(value) && !value.split('.').some((part) => isRandom(part));
}

/** A flag, a statement that sets a variable, or a whole line of settings as in Gradle or Redis. */
function takesSpacedValue(text: string, name: string, nameStart: number, end: number): boolean {
  const before = lineBefore(text, nameStart, 80);
  if (/^-|^bearer$/i.test(name) || BEFORE_SPACED_NAME.test(before)) return true;
  return before.trim() === '' && /^["']?;?\s*(?:(?:#|\/\/).*)?$/.test(lineAfter(text, end, 80));
}

function readAssignment(text: string, found: RegExpExecArray): Assignment | undefined {
  const { ending = '', spaced, quote, value: raw = '' } = found.groups ?? {};
  const end = found.index + found[0].length;
  if (quote && !text.startsWith(quote, end) && !text.startsWith('\\n', end)) return undefined;

  const lead = matchAt(NAME_START, text, found.index)?.[1] ?? '';
  const [name, nameStart] = [lead + ending, found.index - lead.length];
  if (spaced && !takesSpacedValue(text, name, nameStart, end)) return undefined;
  const start = end - raw.length;
  const value = quote ? raw : unquoted(text, nameStart, start, raw);
  if (!value || (!quote && isCode(value))) return undefined;
  const meaning = meaningOf(name);
  return meaning && { name, meaning, value, start, end: start + value.length };
}

/** Finds the literals given to secret-like names, in the syntax of any common language or format. */
export function findAssignments(text: string): Assignment[] {
  const assignments: Assignment[] = [];
  for (let keyword = matchAt(KEYWORD, text, 0); keyword; ) {
    const found = matchAt(fromKeyword(), text, keyword.index);
    const assignment = found && readAssignment(text, found);
    if (assignment) assignments.push(assignment);
    // What a mere `key` is given may be the name of a secret, as in `key="API_TOKEN" value="…"`.
    const end = assignment?.meaning.kind === 'hint' ? assignment.start : assignment?.end;
    keyword = matchAt(KEYWORD, text, end ?? keyword.index + keyword[0].length);
  }
  return assignments;
}
