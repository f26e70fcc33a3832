// Reads the values in Go source as data: strings, sums of strings, lists, records and calls of
// functions that return one. Nothing is compiled or run. Whatever else it meets is `undefined`.

export type Value = string | number | undefined | readonly Value[] | ReadonlyMap<Value, Value>;
export type Builtins = Readonly<Record<string, (...args: Value[]) => Value>>;

interface GoFunction {
  readonly parameters: readonly string[];
  readonly body: readonly string[];
}

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\.\.\.|[\w.]+|[:=!<>]=|\n|\S/g;
const OPENERS = new Set('([{');
const CLOSERS = new Set(')]}');
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export function tokensOf(source: string): string[] {
  return (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
}

export function stringOf(token: string): string | undefined {
  if (token.startsWith('`')) return token.slice(1, -1);
  if (!token.startsWith('"')) return undefined;
  return token.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

/** Cuts at each `separator` that stands outside brackets. A line that ends in `+` goes on. */
function split(tokens: readonly string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    depth += Number(OPENERS.has(token)) - Number(CLOSERS.has(token));
    if (depth === 0 && token === separator && tokens[index - 1] !== '+') parts.push([]);
    else if (token !== '\n' || depth > 0) parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** The functions and constants of some Go files, and a way to work out what a function returns. */
export class GoSource {
  readonly functions = new Map<string, GoFunction>();
  private readonly constants = new Map<string, readonly string[]>();

  constructor(
    sources: readonly string[],
    private readonly builtins: Builtins,
  ) {
    for (const tokens of sources.flatMap((source) => split(tokensOf(source), '\n'))) {
      const [keyword, name = '', next] = tokens;
      if (next === '=') this.constants.set(name, tokens.slice(3));
      if (keyword !== 'func') continue;
      const parameters = split(tokens.slice(3, tokens.indexOf(')')), ',');
      this.functions.set(name, {
        parameters: parameters.map(([parameter = '']) => parameter),
        body: tokens.slice(tokens.indexOf('{') + 1, -1),
      });
    }
  }

  /** `name` may have a package in front. */
  call(name: string, args: readonly Value[]): Value {
    const short = name.slice(name.lastIndexOf('.') + 1);
    if (Object.hasOwn(this.builtins, short)) return this.builtins[short]?.(...args);
    const { parameters = [], body = [] } = this.functions.get(short) ?? {};
    const scope = new Map(parameters.map((parameter, index) => [parameter, args[index]]));
    for (const statement of split(body, '\n')) {
      const [first = '', second = '', ...rest] = statement.slice(statement[0] === 'var' ? 1 : 0);
      if (first === 'return') return this.evaluate([second, ...rest], scope);
      if (second === ':=' || second === '=') scope.set(first, this.evaluate(rest, scope));
      else if (second === '(') this.evaluate(statement, scope);
    }
    return undefined;
  }

  private evaluate(tokens: readonly string[], scope: ReadonlyMap<string, Value>): Value {
    const terms = split(tokens, '+').map((term) => this.term(term, scope));
    if (terms.length === 1) return terms[0];
    return terms.every((term) => typeof term === 'string') ? terms.join('') : undefined;
  }

  private term(written: readonly string[], scope: ReadonlyMap<string, Value>): Value {
    const tokens = written.filter((token, index) => token !== '...' || index < written.length - 1);
    const [first = '', second] = tokens;
    if (tokens.length === 1) {
      const constant = this.constants.get(first);
      if (/^\d/.test(first)) return Number(first);
      return stringOf(first) ?? scope.get(first) ?? (constant && this.evaluate(constant, scope));
    }
    const items = (from: number): string[][] => split(tokens.slice(from + 1, -1), ',');
    const values = (from: number): Value[] => items(from).map((item) => this.evaluate(item, scope));
    if (second === '(' && tokens.at(-1) === ')') return this.call(first, values(1));
    if (tokens.at(-1) !== '}') return undefined;
    const open = tokens.indexOf('{');
    if (first === '[') return values(open);
    return new Map(
      items(open).map((item) => {
        const [[key = ''] = [], value = []] = split(item, ':');
        return [stringOf(key) ?? key, this.evaluate(value, scope)];
      }),
    );
  }
}
