import { posix } from 'node:path';
import { commandLine } from '../../../support/shell.js';
import { pipInstall, placed } from '../scripts.js';
import { inside, type Statement, splitAt, type Token } from './syntax.js';
import { argumentsOf, evaluate, type Names, sum, textOf, truthOf, type Value } from './values.js';

/** Ends functions that call each other. */
const MAX_CALLS = 100;

interface Scope {
  readonly names: Map<string, Value>;
  /** Inside a branch or a loop that may not be taken. */
  readonly doubtful: boolean;
}

/** Follows Python statements, and notes the commands that a nox session would start. */
export class Reader {
  readonly scripts: string[] = [];
  private folder = '.';
  private readonly env = new Map<string, string>();
  private calls = 0;

  constructor(
    readonly globals: Map<string, Value>,
    private readonly functions: ReadonlyMap<string, Statement> = new Map(),
  ) {}

  /** True if the block is sure to leave its function. */
  block(statements: readonly Statement[], scope: Scope): boolean {
    /** Whether an earlier branch of the current `if` was taken. */
    let taken: boolean | undefined = false;
    for (const statement of statements) {
      const [keyword, ...rest] = statement.tokens;
      if (keyword === 'return') return !scope.doubtful;
      if (keyword === 'if') taken = false;
      if (keyword !== 'if' && keyword !== 'elif' && keyword !== 'else') {
        if (this.other(statement, scope)) return true;
        continue;
      }
      const holds = keyword === 'else' || truthOf(evaluate(rest.slice(0, -1), scope.names));
      if (taken === true || holds === false) continue;
      const doubtful = scope.doubtful || taken === undefined || holds === undefined;
      if (this.block(statement.body, { ...scope, doubtful })) return true;
      taken = holds;
    }
    return false;
  }

  call(definition: Statement, values: readonly Value[], named: Names, doubtful: boolean): void {
    if (this.calls++ > MAX_CALLS) return;
    const names = new Map(this.globals);
    let positional = values;
    const parameters = splitAt(inside(definition.tokens[2]), ',');
    for (const [index, parameter] of parameters.entries()) {
      const [name, starred] = parameter.map(String);
      const at = parameter.indexOf('=');
      const fallback = at < 0 ? undefined : evaluate(parameter.slice(at + 1), this.globals);
      const given = index < positional.length ? positional[index] : fallback;
      if (name === '*' && starred) names.set(starred, values.slice(index).map(textOf));
      else if (name) names.set(name, named.has(name) ? named.get(name) : given);
      if (name === '*') positional = [];
    }
    this.block(definition.body, { names, doubtful });
  }

  private other({ tokens, body }: Statement, scope: Scope): boolean {
    const [keyword, ...rest] = tokens;
    if (keyword === 'def' || keyword === 'class' || keyword === 'except') return false;
    if (keyword === 'for') scope.names.delete(String(rest[0]));
    if (body.length === 0) {
      this.simple(tokens, scope);
      return false;
    }
    const before = this.folder;
    if (keyword === 'with') this.simple(rest, scope);
    const doubtful = scope.doubtful || keyword === 'for' || keyword === 'while';
    const returns = this.block(body, { ...scope, doubtful });
    if (keyword === 'with') this.folder = before;
    return returns;
  }

  private simple(tokens: readonly Token[], scope: Scope): void {
    const { names, doubtful } = scope;
    const [target, second] = tokens;
    const at = tokens.findIndex((token) => token === '=' || token === '+=');
    if (typeof target !== 'string') return;
    if (at < 0) {
      this.invoke(target, inside(second), scope);
      return;
    }
    const value = doubtful ? undefined : evaluate(tokens.slice(at + 1), names);
    if (target.endsWith('.env'))
      this.env.set(textOf(evaluate(inside(second), names)), textOf(value));
    else if (tokens[at] === '+=') names.set(target, sum(names.get(target), value));
    else names.set(target, typeof second === 'object' ? undefined : value);
  }

  private invoke(callee: string, tokens: readonly Token[], { names, doubtful }: Scope): void {
    const { values, words, named } = argumentsOf(tokens, names);
    const [, owner = '', method] = /^(\w+)\.(\w+)$/.exec(callee) ?? [];
    const definition = this.functions.get(callee);
    const own = named.get('env');
    const setting = {
      folder: this.folder,
      env: new Map([...this.env, ...(own instanceof Map ? own : [])]),
    };
    if (definition) this.call(definition, values, named, doubtful);
    else if (method === 'append' || method === 'extend') {
      const added = method === 'append' ? words : values[0];
      names.set(owner, sum(names.get(owner), doubtful ? undefined : added));
    } else if (method === 'chdir' || method === 'cd')
      this.folder = posix.join(this.folder, words[0] ?? '.');
    else if (method === 'notify') this.scripts.push(commandLine(['nox', '-s', words[0] ?? '']));
    else if (method === 'install')
      this.scripts.push(...pipInstall(words).map((line) => placed(line, { folder: this.folder })));
    // With codes of its own for success, the command's verdict is not the session's.
    else if (/^run(?:_install|_always)?$/.test(method ?? '') && !named.has('success_codes'))
      this.scripts.push(placed(commandLine(words), setting));
  }
}
