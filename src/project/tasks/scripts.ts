// Writes what a runner would do as shell, so that one reader serves every runner.

import { posix } from 'node:path';
import { commandLine, quote } from '../../support/shell.js';

/** Stands for a value that only a run could tell. Whoever reads the script sees a variable. */
export const UNKNOWN = '$UNKNOWN';

/** Where a task's commands run, from the folder of its file, and with which variables. */
export interface Setting {
  readonly folder?: string;
  readonly env?: Iterable<readonly [string, string]>;
}

/** Whether a script may hold more than one command, so that a variable before it would not reach all. */
function isCompound(script: string): boolean {
  return /[\n;&|(]/.test(script.replace(/'[^']*'|"[^"$]*"|\$\(git [^()]*\)/g, ''));
}

/** A script in its folder and with its variables. Those of unknown value are left out. */
export function placed(script: string, { folder = '.', env = [] }: Setting): string {
  const variables = [...env]
    .filter(([name, value]) => /^[A-Za-z_]\w*$/.test(name) && !/\$|\{\{/.test(value))
    .filter(([name]) => name !== 'PATH')
    .map(([name, value]) => `${name}=${quote(value)}`);
  const place = posix.join(folder, '.');
  const move = place === '.' ? '' : `cd ${quote(place)} && `;
  const body = script.trim();
  if (variables.length === 0) return move + body;
  return isCompound(body)
    ? `${move}export ${variables.join(' ')} && ${body}`
    : `${move}${variables.join(' ')} ${body}`;
}

/** The way back from a task's folder to the folder of its file. */
export function wayBack(folder: string): string {
  return posix.relative(posix.join('/top', folder), '/top') || '.';
}

/** No command if there is nothing to install. */
export function pipInstall(args: readonly string[]): string[] {
  return args.length > 0 ? [commandLine(['pip', 'install', ...args])] : [];
}

/** The project itself as pip names it. */
export function projectWith(extras: readonly string[]): string {
  return extras.length > 0 ? `.[${extras.join(',')}]` : '.';
}

/** Each value after an option of its own. */
export function eachAfter(option: string, values: readonly string[]): string[] {
  return values.flatMap((value) => [option, value]);
}

/** The words of a line, for a runner that splits it as a shell would but starts none. */
export function splitWords(line: string): string[] {
  const words = line.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(
      /"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/g,
      (_whole, double?: string, single?: string, escaped?: string) =>
        double?.replace(/\\(["\\])/g, '$1') ?? single ?? escaped ?? '',
    ),
  );
}

const MAX_ALTERNATIVES = 500;

/** `a{b,c}` gives `ab` and `ac`. */
export function alternatives(pattern: string): string[] {
  let all = [''];
  for (const [index, part] of pattern.split(/\{([^{}]*)\}/).entries()) {
    const choices = index % 2 === 0 ? [part] : part.split(',').map((choice) => choice.trim());
    all = all.flatMap((start) => choices.map((choice) => start + choice));
    all = all.slice(0, MAX_ALTERNATIVES);
  }
  return all;
}

const MAX_FIELDS = 2000;
const MAX_CHARACTERS = 20_000;

/**
 * Fills the `{name:rest}` fields of tox and hatch, inner ones first. A field that `resolve` does
 * not know stays as it is, and so does a brace after a backslash.
 */
export function fillFields(text: string, resolve: (field: string) => string | undefined): string {
  const outer: string[] = [];
  let current = '';
  for (const piece of text.split(/(\\[{}]|[{}])/, MAX_FIELDS)) {
    if (piece === '{') {
      outer.push(current);
      current = '';
    } else if (piece === '}' && outer.length > 0) {
      current = (outer.pop() ?? '') + (resolve(current) ?? `{${current}}`);
    } else current += /^\\[{}]$/.test(piece) ? piece.slice(1) : piece;
    // Ends fields that double at each step.
    if (current.length > MAX_CHARACTERS) return UNKNOWN;
  }
  return [...outer, current].join('{');
}
