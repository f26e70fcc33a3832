// Just enough of Python's syntax to read a noxfile: statements by indentation, and brackets.

import { wordSet } from '../../../support/word-list.js';

/** A name, a number, an operator, or a string with its quotes; or what stands in brackets. */
export type Token = string | Bracket;

export interface Bracket {
  readonly opens: string;
  readonly tokens: Token[];
}

export interface Statement {
  readonly tokens: readonly Token[];
  /** What is indented below it. */
  readonly body: Statement[];
}

const TOKEN =
  /#.*|\\\r?\n|\n[ \t]*|[a-zA-Z]{0,2}(?:"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\w+(?:\.\w+)*|[+=!<>]=|\*\*|\S/g;
const MAX_DEPTH = 50;

const OPENS_A_BLOCK = wordSet('if elif else for while with try except finally def');

interface Line {
  readonly indent: number;
  readonly tokens: Token[];
}

/** A line goes on as long as a bracket is open. */
function logicalLines(text: string): Line[] {
  const lines: Line[] = [];
  const open: Token[][] = [];
  for (const [token] of `\n${text}`.matchAll(TOKEN)) {
    const into = open.at(-1) ?? lines.at(-1)?.tokens ?? [];
    if (token.startsWith('\n') && open.length === 0)
      lines.push({ indent: token.length - 1, tokens: [] });
    else if ('([{'.includes(token)) {
      const bracket: Bracket = { opens: token, tokens: [] };
      into.push(bracket);
      if (open.push(bracket.tokens) > MAX_DEPTH) break;
    } else if (')]}'.includes(token)) open.pop();
    else if (!/^[#\\\n]/.test(token)) into.push(token);
  }
  return lines.filter(({ tokens }) => tokens.length > 0);
}

/** A block may stand on the line that opens it. */
function statementOf(tokens: readonly Token[]): Statement {
  const end = OPENS_A_BLOCK.has(String(tokens[0])) ? tokens.indexOf(':') + 1 : 0;
  if (end === 0 || end === tokens.length) return { tokens, body: [] };
  return { tokens: tokens.slice(0, end), body: [{ tokens: tokens.slice(end), body: [] }] };
}

export function statementsOf(text: string): Statement[] {
  const top: Statement[] = [];
  const open: { indent: number; body: Statement[] }[] = [];
  for (const { indent, tokens } of logicalLines(text)) {
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const statement = statementOf(tokens);
    (open.at(-1)?.body ?? top).push(statement);
    if (open.length < MAX_DEPTH) open.push({ indent, body: statement.body });
  }
  return top;
}

/** The parts between separators, without empty ones. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** What a bracket holds. Any other token holds nothing. */
export function inside(token: Token | undefined): Token[] {
  return typeof token === 'object' ? token.tokens : [];
}
