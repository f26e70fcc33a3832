export interface Word {
  /** Without its quotes. */
  readonly text: string;
  /** As written. */
  readonly raw: string;
}

/** A program with its arguments. */
export type SimpleCommand = readonly Word[];

const TOKEN =
  /(?<space>[ \t]+|\\\n)|(?<redirect>\d?[<>]&[\d-]|(?:\d|&)?(?:>>?|<<<|<)[ \t]*[^\s;|&()<]+)|(?<end>[\n;|&()])|(?<open>\$\(|`)|(?<word>'[^']*'|"(?:\\[\s\S]|[^"\\])*"|\\.|\$\{[^}\n]{0,200}\}|[^\s;|&()<>'"`\\$]+|[\s\S])/y;
const HEREDOC = /<<-?[ \t]*['"]?(\w+)['"]?/y;
const MAX_NESTING = 8;

/** The index just past the substitution whose content starts at `start`. */
function substitutionEnd(text: string, start: number): number {
  if (text[start - 1] === '`') return text.indexOf('`', start) + 1 || text.length;
  let depth = 1;
  let at = start;
  for (; at < text.length && depth > 0; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')') depth--;
  }
  return at;
}

function unquote(piece: string): string {
  if (piece.length < 2) return piece;
  if (piece[0] === "'") return piece.slice(1, -1);
  if (piece[0] === '"') return piece.slice(1, -1).replace(/\\(["\\$`])/g, '$1');
  return piece[0] === '\\' ? piece.slice(1) : piece;
}

/** The index at which to go on after a comment or a here-document that starts at `at`. */
function skipProse(text: string, at: number): number {
  HEREDOC.lastIndex = at;
  const marker = HEREDOC.exec(text)?.[1];
  if (!marker && text[at] !== '#') return at;
  const closing = marker ? text.indexOf(`\n${marker}`, at) + 1 : at;
  const end = closing < at ? -1 : text.indexOf('\n', closing);
  return end < 0 ? text.length : end;
}

/** The commands substituted into a piece of a word in double quotes. */
function quotedCommands(piece: string, nesting: number): SimpleCommand[] {
  const start = piece[0] === '"' ? piece.indexOf('$(') + 2 : 0;
  if (start < 2) return [];
  return splitCommands(piece.slice(start, substitutionEnd(piece, start) - 1), nesting);
}

/**
 * Every simple command that a shell script could run, those in substitutions included. It is a
 * reader for judging scripts: branches, pipes and redirections are dropped, and nothing expands.
 */
export function splitCommands(text: string, nesting = 0): SimpleCommand[] {
  const commands: Word[][] = [[]];
  const substituted: SimpleCommand[] = [];
  let inWord = false;
  for (let at = 0; at < text.length && nesting < MAX_NESTING; ) {
    const start: number = inWord ? at : skipProse(text, at);
    TOKEN.lastIndex = start;
    const { end, open, word } = TOKEN.exec(text)?.groups ?? {};
    at = TOKEN.lastIndex || text.length;
    if (open) {
      at = substitutionEnd(text, at);
      substituted.push(...splitCommands(text.slice(start + open.length, at - 1), nesting + 1));
    }
    if (word) substituted.push(...quotedCommands(word, nesting + 1));
    if (open || word) extend(commands.at(-1) ?? [], text.slice(start, at), inWord);
    if (end) commands.push([]);
    inWord = Boolean(open || word);
  }
  return [...substituted, ...commands.filter((words) => words.length > 0)];
}

function extend(words: Word[], piece: string, inWord: boolean): void {
  const last = inWord ? words.pop() : undefined;
  words.push({ text: (last?.text ?? '') + unquote(piece), raw: (last?.raw ?? '') + piece });
}

/** The program that a word names: `./gradlew`, `$(BIN)/ruff` and `mvdan.cc/gofumpt@latest` too. */
export function programName(word: string): string {
  return word
    .slice(Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1)
    .replace(/(?<=.)@.*|==.*|\.(?:exe|cmd|bat|phar)$|(?<=^gradle|^mvn)w(?:\.\w+)?$/, '');
}
