import { eachAfter, UNKNOWN } from '../scripts.js';
import { inside, splitAt, type Token } from './syntax.js';

/** `undefined` is a value that only a run could tell. `None` is `false`. */
export type Value = string | boolean | readonly string[] | Map<string, string> | undefined;
export type Names = ReadonlyMap<string, Value>;

const STRING = /^([a-zA-Z]{0,2})("""|'''|"|')([\s\S]*)\2$/;
const CONSTANTS: Names = new Map([
  ['True', true],
  ['False', false],
  ['None', false],
]);
/** Ends values that double at each step. */
const MAX_LENGTH = 2000;

/** A value as the arguments that `*value` gives. */
export function wordsOf(value: Value): readonly string[] {
  return Array.isArray(value) ? value : [textOf(value)];
}

export function textOf(value: Value): string {
  return typeof value === 'string' ? value : UNKNOWN;
}

export function truthOf(value: Value): boolean | undefined {
  if (value instanceof Map) return value.size > 0;
  return typeof value === 'string' || typeof value === 'object' ? value.length > 0 : value;
}

export function sum(left: Value, right: Value): Value {
  const isList = Array.isArray(left) || Array.isArray(right);
  const total = isList ? [...wordsOf(left), ...wordsOf(right)] : textOf(left) + textOf(right);
  return total.length > MAX_LENGTH ? undefined : total;
}

function stringOf(token: Token, names: Names): string | undefined {
  const [, prefix = '', , text] = (typeof token === 'string' && STRING.exec(token)) || [];
  const plain = /r/i.test(prefix) ? text : text?.replace(/\\(["'\\])/g, '$1');
  if (!/f/i.test(prefix)) return plain;
  return plain?.replace(/\{([^{}]*)\}/g, (_, name) => textOf(names.get(name))).slice(0, MAX_LENGTH);
}

/** The positional and the named arguments of a call, or the items of a list. */
export function argumentsOf(
  tokens: readonly Token[],
  names: Names,
): { values: Value[]; words: string[]; named: Map<string, Value> } {
  const values: Value[] = [];
  const named = new Map<string, Value>();
  for (const part of splitAt(tokens, ',').filter(([first]) => first !== '**')) {
    if (part[1] === '=') named.set(String(part[0]), evaluate(part.slice(2), names));
    else if (part[0] === '*') values.push(...wordsOf(evaluate(part.slice(1), names)));
    else values.push(evaluate(part, names));
  }
  return { values, words: values.slice(0, MAX_LENGTH).map(textOf), named };
}

function bracketed(opens: string, tokens: readonly Token[], names: Names): Value {
  if (tokens.includes('for')) return undefined;
  if (opens === '{') {
    const pairs = splitAt(tokens, ',').map((pair) => splitAt(pair, ':'));
    const text = (part: Token[] = []): string => textOf(evaluate(part, names));
    return new Map(pairs.map(([key, value]) => [text(key), text(value)]));
  }
  const isGrouping = opens === '(' && tokens.length > 0 && !tokens.includes(',');
  return isGrouping ? evaluate(tokens, names) : argumentsOf(tokens, names).words;
}

function called(name: string, tokens: readonly Token[], names: Names): Value {
  const { values, words } = argumentsOf(tokens, names);
  if (name.endsWith('dependency_groups')) return eachAfter('--group', words.slice(1));
  if (name === 'os.path.join') return words.join('/');
  return /^(?:list|tuple|str|Path|pathlib\.Path)$/.test(name) ? values[0] : undefined;
}

function operand(tokens: readonly Token[], names: Names): Value {
  const [first, second] = tokens;
  const strings = tokens.map((token) => stringOf(token, names));
  if (first === undefined) return undefined;
  if (strings.every((text) => text !== undefined)) return strings.join('');
  if (typeof first === 'object')
    return second === undefined ? bracketed(first.opens, first.tokens, names) : undefined;
  if (second === undefined)
    return CONSTANTS.get(first) ?? names.get(first.endsWith('.posargs') ? 'posargs' : first);
  const isCall = tokens.length === 2 && typeof second === 'object' && second.opens === '(';
  return isCall ? called(first, inside(second), names) : undefined;
}

function comparison(tokens: readonly Token[], names: Names): Value {
  const at = tokens.indexOf('in');
  if (at < 0) {
    const terms = splitAt(tokens, '+').map((term) => operand(term, names));
    return terms.length > 0 ? terms.reduce(sum) : undefined;
  }
  const isNegated = tokens[at - 1] === 'not';
  const item = operand(tokens.slice(0, isNegated ? at - 1 : at), names);
  const list = operand(tokens.slice(at + 1), names);
  if (typeof item !== 'string' || !Array.isArray(list) || list.includes(UNKNOWN)) return undefined;
  return list.includes(item) !== isNegated;
}

/** The value of an expression of literals and of names whose values are known. Nothing is run. */
export function evaluate(tokens: readonly Token[], names: Names): Value {
  if (tokens.length > MAX_LENGTH) return undefined;
  const [when, otherwise] = [tokens.indexOf('if'), tokens.indexOf('else')];
  if (when > 0 && otherwise > when) {
    const holds = truthOf(evaluate(tokens.slice(when + 1, otherwise), names));
    if (holds === undefined) return undefined;
    return evaluate(holds ? tokens.slice(0, when) : tokens.slice(otherwise + 1), names);
  }
  for (const [operator, decides] of [
    ['or', true],
    ['and', false],
  ] as const) {
    if (!tokens.includes(operator)) continue;
    const values = splitAt(tokens, operator).map((part) => evaluate(part, names));
    return values.at(values.findIndex((value) => truthOf(value) !== !decides));
  }
  if (tokens[0] !== 'not') return comparison(tokens, names);
  const truth = truthOf(comparison(tokens.slice(1), names));
  return truth === undefined ? undefined : !truth;
}
