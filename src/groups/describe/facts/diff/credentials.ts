// The secret scan judges what a change adds. A value that it removes may still be in use, and may
// be as plain as "sunshine", so the old side of an edit is quoted only if nothing hints at a secret.

import { codeWords } from '../../../../support/code-words.js';
import type { Swap } from './line-edit.js';

const SECRET_NAME =
  /pass(?!e[ds]|ing|thr)|pwd|(?<![a-z])pw(?![a-z])|secret|token(?!i[sz])|credential|salt|key(?!word|board|s\b)|auth(?!or)/i;
/** Where a secret goes when it is taken out of the code. */
const LOOK_UP = /env|secret|vault|config|cfg|setting|\$\{?\w|\{\{/gi;
/** A string, or the value of a key or an element, which need no quotes. */
const LITERAL = /"[^"]*"|'[^']*'|`[^`]*`|(?<=^[\w. -]{1,80}[:=] ?)[^\s"'(]+$|(?<=>)[^<>]+(?=<)/g;
const NUMBER = /^\W?\d[\d._]{0,4}\W?$/;
/** Letters and digits in turn, as no name or version has them. */
const SCRAMBLED = /^(?=.{8})(?:.*?[a-z]\d){2}|^[a-z]{4,}\d{4,}$/i;

function lookUpsIn(line: string): number {
  return line.match(LOOK_UP)?.length ?? 0;
}

/** Whether quoting both sides could show a password or a key. */
export function mayShowSecret({ before, after }: Swap): boolean {
  const literalsOnlyIn = (line: string, other: string): string[] =>
    (line.match(LITERAL) ?? []).filter((one) => !other.includes(one) && !NUMBER.test(one));
  const [lost, gained] = [literalsOnlyIn(before, after), literalsOnlyIn(after, before)];
  const differing = [...lost, ...gained];
  if (differing.length > 0 && SECRET_NAME.test(`${before} ${after}`)) return true;
  if (lost.length > 0 && lookUpsIn(after) > lookUpsIn(before)) return true;
  return codeWords(differing.join(' ')).some((word) => SCRAMBLED.test(word));
}
