import { type Context, createContext, Script } from 'node:vm';
import { messageOf, UserError } from './errors.js';

const TIME_LIMIT_MS = 2000;

let sandbox: { context: Context; call: Script } | undefined;

/**
 * Runs synchronous work that depends on a user's pattern or glob. `vm` is used only for its
 * timeout, the one way to interrupt a backtracking match. A call costs about 0.1 ms, so wrap
 * a whole loop rather than each step. `what` names the pattern in the error.
 */
export function withinTimeLimit<T>(what: string, work: () => T): T {
  sandbox ??= { context: createContext({}), call: new Script('work()') };
  sandbox.context.work = work;
  try {
    return sandbox.call.runInContext(sandbox.context, { timeout: TIME_LIMIT_MS }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UserError(
      `${what} took more than ${TIME_LIMIT_MS / 1000} seconds to match.`,
      'Simplify it: nested repetition such as (a+)+ can take exponential time.',
    );
  }
}

/** Escapes that Unicode mode refuses as needless, such as `\-` and `\_`, in a form that it takes. */
function forUnicodeMode(source: string): string {
  return source.replace(/\\(.)/gsu, (escaped, sign: string) =>
    /[A-Za-z\d]/.test(sign) ? escaped : `\\u{${sign.codePointAt(0)?.toString(16)}}`,
  );
}

/** `\p{L}` and `\u{e9}` mean what they seem to only in Unicode mode. What that refuses runs without it. */
export function compilePattern(source: string): RegExp {
  const needsUnicode = /\\[pPu]\{/.test(source.replaceAll('\\\\', ''));
  try {
    return needsUnicode ? new RegExp(forUnicodeMode(source), 'u') : new RegExp(source);
  } catch {
    return new RegExp(source);
  }
}

export interface UserPattern {
  exec(text: string): RegExpExecArray | null;
  test(text: string): boolean;
}

/** A user's JavaScript regular expression that cannot hang the run. `origin` says where it is set. */
export function userPattern(source: string, origin: string): UserPattern {
  const what = `The pattern ${source} in ${origin}`;
  let expression: RegExp;
  try {
    expression = compilePattern(source);
  } catch (error) {
    throw new UserError(`${what} is not valid: ${messageOf(error)}`, 'Correct the pattern.');
  }
  const exec = (text: string): RegExpExecArray | null =>
    withinTimeLimit(what, () => expression.exec(text));
  return { exec, test: (text) => exec(text) !== null };
}
