// What a word is in its file, and so whether a program could depend on its spelling.

import { anyOf, wordList } from '../../../support/word-list.js';
import { kindsIn } from '../kinds.js';
import type { Typo } from '../scan.js';

/**
 * `text` is only read by people. `declaration` and `reference` are names that can be renamed
 * together. `bound` may have to match something else: a key, a member, a path or a value.
 */
export type Role = 'text' | 'declaration' | 'reference' | 'bound';

const KEYWORDS = wordList(
  'const let var val mut function def fn func fun class struct enum interface trait type',
);
const DECLARES = new RegExp(String.raw`(?<![\w.])${anyOf(KEYWORDS)} +$`);
const IMPORTS = /^\s*(?:import|from|use|extern|declare|override|@Override)\b|\bfrom ["']/;

function roleInCode(path: string, before: string, after: string): Role {
  if (IMPORTS.test(before + after)) return 'bound';
  const isTopLevel = /\.(?:py|rb)$/.test(path) && before === '' && after.startsWith(' = ');
  if (DECLARES.test(before) || after.startsWith(' := ') || isTopLevel) return 'declaration';
  const isMember = /(?:(?<!\.)\.|::|->|-)$/.test(before) && !/\b(?:self|this)\.$/.test(before);
  return isMember || /^(?:=(?!=)|:(?![:\r\n])|-\w)/.test(after) ? 'bound' : 'reference';
}

export function rolesIn(path: string, text: string): (typo: Typo, index: number) => Role {
  const kindAt = kindsIn(path, text);
  return ({ word, identifier, inProse, corrections }, index) => {
    const start = index - identifier.indexOf(word);
    const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
    const after = text
      .slice(start + identifier.length, start + identifier.length + 200)
      .replace(/\n.*/s, '\n');
    const kind = kindAt(index);
    if (kind === 'code') return roleInCode(path, before, after);
    const isPlain = word === identifier;
    // An apostrophe could end the string.
    if (kind === 'string')
      return isPlain && inProse && !corrections.some((one) => one.includes("'")) ? 'text' : 'bound';
    const isJoined =
      /(?:[./\\@$<{=-]|\S[#:]|\]\()$/.test(before) || /^(?:[(/=>}]|[.:-]\w)/.test(after);
    if (isJoined)
      return kind === 'prose' && inProse && isPlain ? 'text' : roleInCode('', before, after);
    return kind === 'prose' && isPlain ? 'text' : 'reference';
  };
}
