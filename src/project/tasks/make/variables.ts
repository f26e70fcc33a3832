// Make's variables and functions. A value comes out as the shell would get it, and what only a run
// could tell comes out as a `$(…)` of the shell.

import { argumentsOf, FUNCTIONS, substituted, wordsOf } from './functions.js';

/** Ends definitions that refer to themselves, or that double at each step. */
const MOST = { depth: 30, references: 5000, characters: 10_000 };
/** The environment sets these in CI, and not on a person's machine. */
const SET_BY_CI = /^(?:CI|GITHUB_\w+|RUNNER_\w+)$/;
/** A variable through which a caller may add options, and that is otherwise empty. */
const FOR_OPTIONS = /(?:ARGS|FLAGS|OPTS|OPTIONS)$/i;

interface Value {
  readonly text: string;
  /** Otherwise it is expanded each time that it is used. */
  readonly isFinal: boolean;
}

export const isKnown = (text: string): boolean => !/\$[({\w]|`/.test(text);
const unknown = (text: string): string => `$(: ${text})`;

function closingOf(text: string, open: number): number {
  const closer = text[open] === '(' ? ')' : '}';
  for (let at = open, depth = 0; at < text.length; at++) {
    depth += Number(text[at] === text[open]) - Number(text[at] === closer);
    if (depth === 0) return at;
  }
  return text.length;
}

export class Variables {
  private readonly values = new Map<string, Value>();
  /** Read from an `if`, where a variable that nothing sets is empty. */
  private isTesting = false;
  private depth = 0;
  private references = 0;

  /** `fixed` win over the Makefile, as those of the command line do. */
  constructor(
    private readonly fixed: ReadonlyMap<string, string>,
    private readonly outer?: Variables,
  ) {}

  /** In a branch that may not be taken, an empty value does not replace one that may name a tool. */
  assign(name: string, operator: string, text: string, isSure = true): void {
    const old = this.lookUp(name);
    if (old && (operator === '?' || (!isSure && text === ''))) return;
    const isFinal = operator === '+' ? (old?.isFinal ?? false) : /[:!]/.test(operator);
    const written = operator === '!' ? `$(shell ${text})` : text;
    const own = isFinal ? this.expand(written) : written;
    const whole = operator === '+' && old ? `${old.text} ${own}` : own;
    this.values.set(name, { text: whole.slice(0, MOST.characters), isFinal });
  }

  /** `expand` for a condition. */
  tested(text: string): string {
    const was = this.isTesting;
    this.isTesting = true;
    const value = this.expand(text).trim();
    this.isTesting = was;
    return value;
  }

  expand(text: string): string {
    if (this.depth === 0) this.references = 0;
    this.depth++;
    let expanded = '';
    let at = 0;
    for (let sign = text.indexOf('$'); sign >= 0; sign = text.indexOf('$', at)) {
      const next = text[sign + 1] ?? '';
      const isLong = next === '(' || next === '{';
      const end = isLong ? closingOf(text, sign + 1) : sign + 1;
      const value = next === '$' ? '$' : this.reference(isLong ? text.slice(sign + 2, end) : next);
      expanded += text.slice(at, sign) + (expanded.length < MOST.characters ? value : unknown('…'));
      at = end + 1;
    }
    this.depth--;
    return expanded + text.slice(at);
  }

  private lookUp(name: string): Value | undefined {
    const text = this.fixed.get(name);
    if (text !== undefined) return { text, isFinal: true };
    return this.values.get(name) ?? this.outer?.lookUp(name);
  }

  private reference(inner: string): string {
    if (this.depth > MOST.depth || this.references++ > MOST.references) return unknown('…');
    const [, name, rest = ''] = /^([a-z-]+)\s+(.*)/s.exec(inner) ?? [];
    if (name) return this.call(name, rest);
    const [, variable = '', from, to = ''] =
      /^(.*?)(?::([^=]*)=(.*))?$/s.exec(this.expand(inner)) ?? [];
    const found = this.lookUp(variable);
    const isEmpty = this.isTesting ? !SET_BY_CI.test(variable) : FOR_OPTIONS.test(variable);
    if (!found) return isEmpty && isKnown(variable) ? '' : unknown(variable);
    const value = found.isFinal ? found.text : this.expand(found.text);
    if (from === undefined) return value;
    return from.includes('%')
      ? substituted(from, to, value)
      : substituted(`%${from}`, `%${to}`, value);
  }

  /** Expands with some more variables, as `foreach` and `call` do. */
  private with(locals: readonly (readonly [string, string])[], text: string): string {
    const before = locals.map(([name]) => [name, this.values.get(name)] as const);
    for (const [name, value] of locals) this.values.set(name, { text: value, isFinal: true });
    const expanded = this.expand(text);
    for (const [name, value] of before) {
      if (value) this.values.set(name, value);
      else this.values.delete(name);
    }
    return expanded;
  }

  private call(name: string, rest: string): string {
    const written = argumentsOf(rest);
    const [first = '', second = '', ...others] = written;
    if (name === 'info' || name === 'warning' || name === 'error') return '';
    if (name === 'shell') return this.shell(this.expand(rest));
    if (name === 'if') {
      const test = this.tested(first);
      const branches = [second, others.join(',')];
      return this.expand(isKnown(test) ? (branches[test ? 0 : 1] ?? '') : branches.join(' '));
    }
    if (name === 'foreach') {
      const list = this.expand(second);
      const items = isKnown(list) ? wordsOf(list) : [unknown(first)];
      return items.map((item) => this.with([[first.trim(), item]], others.join(','))).join(' ');
    }
    const args = written.map((arg) => this.expand(arg));
    if (name === 'call')
      return this.with(
        args.map((arg, at) => [String(at), arg]),
        `$(${first.trim()})`,
      );
    const result = args.every(isKnown) ? FUNCTIONS.get(name)?.(...args) : undefined;
    return result?.slice(0, MOST.characters) ?? unknown(`${name} ${args.join(',')}`);
  }

  /** What `which ruff` finds is the program of that name, but whether it does is not known. */
  private shell(command: string): string {
    const program = /^(?:which|command -v) ([\w-]+)/.exec(command)?.[1];
    return program && !this.isTesting ? program : `$(${command})`;
  }
}
