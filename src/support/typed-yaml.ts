// YAML as it is after a web page, a chat or a word processor has had it.

import { messageOf, UserError } from './errors.js';
import { isRecord, MAX_YAML_CHARACTERS, parseYamlDocument, type YamlDocument } from './formats.js';

const NO_BREAK = /[\u00a0\u2007\u202f]/g;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
/** Other spaces may be part of a name, as in Japanese, so they count only beside YAML's own signs. */
const WIDE_SPACE =
  /(?<=^|[ :,[{-])[\u2000-\u200a\u205f\u3000]+|[\u2000-\u200a\u205f\u3000]{1,80}(?=$|[ #,\]}])/gm;
const BULLET = /^( *)[•–—−](?= )/gm;
const WIDE_COLON = /^( *[\w$./-]+)： ?/gm;

/** A whole key or value, opened by a curly quote. */
const CURLY =
  /(?<=^ {0,200}|[:,-] {1,80}|[,[{] {0,80})(?:[“„”]([^"“„”\n]{0,2000})[“”"]|[‘‚’]([^\n]{0,2000}?)[‘’'])(?= {0,80}(?:$|[,\]}]|: |:$)| +#)/gm;

/** A class such as `[^\u3000]` names an odd space on purpose. A key that has run into its list is none. */
function isPattern(plain: string): boolean {
  return plain.includes('[') && !/^[^!-~]|:[^ -~]|：/.test(plain);
}

/** Applies `edit` to all but patterns and quoted and block scalars, whose text is meant as it stands. */
async function outsideLiterals(text: string, edit: (text: string) => string): Promise<string> {
  const { Lexer, CST } = await import('yaml');
  const literals: string[] = [];
  let [masked, isBlock, isScalar] = ['', false, false];
  for (const lexeme of new Lexer().lex(text)) {
    if (lexeme === CST.SCALAR) isScalar = true;
    if (lexeme === CST.SCALAR || lexeme === CST.DOCUMENT || lexeme === CST.FLOW_END) continue;
    const type = isScalar ? 'scalar' : CST.tokenType(lexeme);
    const isLiteral =
      type?.endsWith('quoted-scalar') || (isScalar && (isBlock || isPattern(lexeme)));
    // A block keeps its last line break, so that the next line still starts one.
    masked += isLiteral
      ? lexeme.replace(/^.*[^\n]/s, (own) => `\0${literals.push(own) - 1}\0`)
      : lexeme;
    isBlock = type === 'block-scalar-header' || (isBlock && !isScalar);
    isScalar = false;
  }
  return edit(masked).replace(/\0(\d+)\0/g, (mask, index) => literals[Number(index)] ?? mask);
}

function withPlainSpaces(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .replace(NO_BREAK, ' ')
    .replace(WIDE_SPACE, (spaces) => ' '.repeat(spaces.length))
    .replace(BULLET, '$1-')
    .replace(WIDE_COLON, '$1: ');
}

function withPlainQuotes(text: string): string {
  return text.replace(CURLY, (_, double?: string, single?: string) =>
    double === undefined ? `'${single?.replaceAll("'", "''")}'` : `"${double}"`,
  );
}

const UNREADABLE = [
  {
    sign: /\0|^[^#]*\ufffd/,
    cause: 'the text is not in UTF-8, UTF-16 or Windows-1252',
    fix: 'Save it as UTF-8.',
  },
  {
    sign: /^```/,
    cause: 'a Markdown code fence was copied with the YAML',
    fix: 'Delete the lines that start with ```.',
  },
];

function refuseUnreadable(text: string, origin: string): void {
  const lines = text.split('\n');
  for (const { sign, cause, fix } of UNREADABLE) {
    const line = lines.findIndex((one) => sign.test(one)) + 1;
    if (line > 0) throw new UserError(`${origin}, line ${line}: ${cause}.`, fix);
  }
}

/** The library's own error about a tab may speak of something else, but has the line. */
function blameTab(error: unknown, text: string, origin: string): UserError | undefined {
  const line = Number(/ at line (\d+)/.exec(messageOf(error))?.[1]);
  if (!/^ *\t/.test(text.split('\n')[line - 1] ?? '')) return undefined;
  return new UserError(
    `${origin}, line ${line}: the line is indented with a tab, which YAML does not allow.`,
    'Indent with spaces.',
  );
}

/**
 * For the files that people write for pr-ship. Outside quotes, look-alikes of YAML's own signs are
 * read as those signs. `text` is what was parsed, with the same lines.
 */
export async function parseTypedYaml(
  given: string,
  origin: string,
): Promise<YamlDocument & { readonly text: string }> {
  const parse = async (text: string) => ({ ...(await parseYamlDocument(text, origin)), text });
  const text = given.replace(/\r\n?/g, '\n');
  refuseUnreadable(text, origin);
  const isPlain = !/[^\t\n -~]/.test(text) || text.length > MAX_YAML_CHARACTERS;
  const spaced = isPlain ? text : await outsideLiterals(text, withPlainSpaces);
  const quoted = isPlain ? text : await outsideLiterals(spaced, withPlainQuotes);
  try {
    return await parse(quoted);
  } catch (error) {
    // The look-alike may have been meant: a no-break space after a colon, or quotes within a sentence.
    const asGiven = quoted !== text && (await parse(text).catch(() => undefined));
    if (asGiven && isRecord(asGiven.value)) return asGiven;
    throw blameTab(error, quoted, origin) ?? error;
  }
}
