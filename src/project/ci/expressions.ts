// Workflow expressions, as far as the files tell their values. GitHub's own library evaluates them.

import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import type { FunctionCall, Logical } from '@actions/expressions/ast';
import { falsy, truthy } from '@actions/expressions/result';
import { memoize } from '../../support/once.js';
import { wordList } from '../../support/word-list.js';

/** The contexts whose whole content is known. Of the others, only a few keys are. */
export interface Scope {
  readonly event: string;
  readonly env: Readonly<Record<string, string>>;
  readonly inputs: Readonly<Record<string, unknown>>;
  /** Absent where an expression makes it. */
  readonly matrix?: Readonly<Record<string, unknown>>;
  /** The folder of the composite action that is being read. */
  readonly actionPath?: string;
}

export const EXPRESSION = /\$\{\{(.*?)\}\}/gs;

const CONTEXTS = wordList(
  'github env vars job jobs steps runner secrets strategy matrix needs inputs',
);
/** What they give while all is well. */
const STATUSES = new Map(
  Object.entries({ success: true, always: true, failure: false, cancelled: false }),
);
const FUNCTIONS = [...STATUSES.keys(), 'hashFiles'].map((name) => ({
  name,
  minArgs: 0,
  maxArgs: 255,
}));

/** Asking it for what it does not hold, or holds only as an expression, throws. */
class Incomplete extends data.Dictionary {
  override get(key: string): data.ExpressionData {
    const value = super.get(key);
    if (!value || value.coerceString().includes('${{')) throw new Error(`${key} is not known.`);
    return value;
  }
}

/** As `Incomplete`, but a key that it lacks is known to be unset. */
class Complete extends Incomplete {
  override get(key: string): data.ExpressionData {
    const isSet = this.pairs().some((pair) => pair.key.toLowerCase() === key.toLowerCase());
    return isSet ? super.get(key) : new data.Null();
  }
}

function pairsOf(table: object): { key: string; value: data.ExpressionData }[] {
  return Object.entries(table).flatMap(([key, value]: [string, unknown]) =>
    value === undefined ? [] : [{ key, value: JSON.parse(JSON.stringify(value), data.reviver) }],
  );
}

function contextsOf({ event, env, inputs, matrix, actionPath }: Scope): data.Dictionary {
  const github = { event_name: event, workspace: '.', action_path: actionPath };
  return new Incomplete(
    { key: 'github', value: new Incomplete(...pairsOf(github)) },
    { key: 'runner', value: new Incomplete(...pairsOf({ os: 'Linux' })) },
    // An earlier step may have added to it.
    { key: 'env', value: new Incomplete(...pairsOf(env)) },
    { key: 'inputs', value: new Complete(...pairsOf(inputs)) },
    ...(matrix ? [{ key: 'matrix', value: new Complete(...pairsOf(matrix)) }] : []),
  );
}

/** One side of `&&` or `||` can settle a condition whose other side is not known. */
class ConditionEvaluator extends Evaluator {
  override visitLogical({ operator, args }: Logical): data.ExpressionData {
    const settles = operator.lexeme === '&&' ? falsy : truthy;
    const values = args.map((arg) => attempt(() => this.eval(arg)));
    const value =
      values.find((one) => one && settles(one)) ?? (values.every(Boolean) && values.at(-1));
    if (!value) throw new Error('The condition is not known.');
    return value;
  }

  override visitFunctionCall(call: FunctionCall): data.ExpressionData {
    const status = STATUSES.get(call.functionName.lexeme.toLowerCase());
    return status === undefined ? super.visitFunctionCall(call) : new data.BooleanData(status);
  }
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    // It is not valid, or it asks for something that only a run could tell.
    return undefined;
  }
}

const parse = memoize(
  (source: string) =>
    attempt(() => new Parser(new Lexer(source).lex().tokens, CONTEXTS, FUNCTIONS).parse()),
  5000,
);

function evaluate(source: string, scope: Scope, Kind = Evaluator): data.ExpressionData | undefined {
  const expression = parse(source);
  return expression && attempt(() => new Kind(expression, contextsOf(scope)).evaluate());
}

/** A value as text, with each expression that is known replaced by its value. */
export function interpolate(value: unknown, scope: Scope): string {
  return String(value ?? '').replace(
    EXPRESSION,
    (whole, source: string) => evaluate(source, scope)?.coerceString() ?? whole,
  );
}

/** The value of an `if`, or of a switch such as `continue-on-error`. `undefined` if it is not known. */
export function holds(condition: unknown, scope: Scope): boolean | undefined {
  if (typeof condition !== 'string') return typeof condition === 'boolean' ? condition : undefined;
  const source = /^\s*\$\{\{(.*)\}\}\s*$/s.exec(condition)?.[1] ?? condition;
  const value = evaluate(source, scope, ConditionEvaluator);
  return value && truthy(value);
}
