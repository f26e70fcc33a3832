import { messageOf, UserError } from './errors.js';

/** The largest real workflow and labeler files are under a tenth of this. */
export const MAX_YAML_CHARACTERS = 512 * 1024;
const MAX_ALIASES = 1000;
const MAX_DEPTH = 100;
const NOWHERE = { line: 1, comment: '' };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value at a path of keys in parsed data of unknown shape. */
export function dig(value: unknown, ...keys: readonly string[]): unknown {
  return keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);
}

/** What a table holds. Anything else holds nothing. */
export function valuesOf(table: unknown): unknown[] {
  return isRecord(table) ? Object.values(table) : [];
}

/** The strings of a list, or a single string as a list of one. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

export function unreadable(origin: string, format: string, cause: unknown): UserError {
  const reason = messageOf(cause).split('\n', 1)[0]?.replace(/:$/, '');
  return new UserError(`${origin} is not valid ${format}: ${reason}`, `Correct ${origin}.`);
}

/** Stops at the limit, before the recursive part of the library can run out of stack. */
function nestsTooDeep({ Lexer, Parser }: typeof import('yaml'), text: string): boolean {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > MAX_DEPTH + 2) return true;
  }
  return false;
}

// Each parser is loaded on first use, since most runs read none of these formats.

/** Parsed YAML that still knows where each value was written. */
export interface YamlDocument {
  readonly value: unknown;
  /** The line of a value, from 1, and the comment beside it. A block's is that of its text. */
  locate(keys: readonly (string | number)[]): { line: number; comment: string };
}

/** Gives `null` for a file of comments only. `origin` names the file in errors. */
export async function parseYaml(text: string, origin: string): Promise<unknown> {
  return (await parseYamlDocument(text, origin)).value;
}

export async function parseYamlDocument(text: string, origin: string): Promise<YamlDocument> {
  if (text.length > MAX_YAML_CHARACTERS) {
    throw new UserError(`${origin} is over the limit of 512 KiB for YAML.`, `Shorten ${origin}.`);
  }
  const yaml = await import('yaml');
  if (nestsTooDeep(yaml, text)) {
    throw new UserError(`${origin} is nested over ${MAX_DEPTH} levels deep.`, `Flatten ${origin}.`);
  }
  try {
    // The library looks for a repeated key pair by pair, which takes seconds on a huge map.
    const uniqueKeys = text.length <= MAX_YAML_CHARACTERS / 8;
    const lineCounter = new yaml.LineCounter();
    const options = { merge: true, uniqueKeys, logLevel: 'error', lineCounter } as const;
    const document = yaml.parseDocument(text, options);
    if (document.errors[0]) throw document.errors[0];
    const locate: YamlDocument['locate'] = (keys) => {
      const node = document.getIn(keys, true);
      // What an alias stands for has no place of its own, so the alias gives it.
      if (!yaml.isNode(node)) return keys.length > 0 ? locate(keys.slice(0, -1)) : NOWHERE;
      const isBlock = yaml.isScalar(node) && node.type?.startsWith('BLOCK');
      const { line } = lineCounter.linePos(node.range?.[0] ?? 0);
      return { line: isBlock ? line + 1 : line, comment: node.comment?.trim() ?? '' };
    };
    return { value: document.toJS({ maxAliasCount: MAX_ALIASES }), locate };
  } catch (error) {
    throw unreadable(origin, 'YAML', error);
  }
}

export async function parseToml(text: string, origin: string): Promise<Record<string, unknown>> {
  const { parse, TomlError } = await import('smol-toml');
  try {
    return parse(text);
  } catch (error) {
    const place = error instanceof TomlError ? `${origin}:${error.line}` : origin;
    throw unreadable(place, 'TOML', error);
  }
}

/** JSON, with the comments and trailing commas that editors' config files allow. */
export async function parseJson(text: string, origin: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { parse } = await import('jsonc-parser/lib/esm/main.js');
    const problems: Parameters<typeof parse>[1] = [];
    const value: unknown = parse(text, problems, { allowTrailingComma: true });
    if (problems.length > 0) throw unreadable(origin, 'JSON', error);
    return value;
  }
}
