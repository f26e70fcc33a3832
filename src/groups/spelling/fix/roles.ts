// What a word is in its file, and so whether a program could depend on its spelling.

import { named } from '../../../project/file-kinds.js';
import { anyOf, wordList } from '../../../support/word-list.js';
import type { Typo } from '../scan.js';

/**
 * `text` is only read by people. `declaration` and `reference` are names that can be renamed
 * together. `bound` may have to match something else: a key, a member, a path or a value.
 */
export type Role = 'text' | 'declaration' | 'reference' | 'bound';

type Kind = 'prose' | 'string' | 'code' | 'quoted code';

const PROSE = named('*.md *.mdx *.markdown *.rst *.adoc *.txt README NEWS CHANGES CHANGELOG', 'i');
const NOT_PROSE = named('CMakeLists.txt *requirements*.txt constraints.txt robots.txt', 'i');
const HASH_COMMENTS = named(
  `*.py *.pyi *.rb *.rake *.sh *.bash *.zsh *.yml *.yaml *.toml *.cfg *.ini *.pl *.r *.ex *.exs *.tf
  *.ps1 *.nix *.mk *.cmake *.txt Makefile Dockerfile Gemfile Rakefile justfile .*ignore .env*`,
  'i',
);
const DASH_COMMENTS = named('*.sql *.lua *.hs *.elm', 'i');

const STRINGS = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|(?<![&<])'(?:\\.|[^'\\\n])*'|\x60[^\x60]*\x60`;
const spans = (comments: string): RegExp => new RegExp(`(${comments})|${STRINGS}`, 'g');
const SPANS = {
  hash: spans(String.raw`(?<!\S)#.*`),
  dash: spans('--.*'),
  slash: spans(String.raw`(?<!:)\/\/.*|(?<![\w*])\/\*[^]*?\*\/|<!--[^]*?-->`),
};
const CODE_IN_PROSE = /^ *(```+|~~~+)[\s\S]*?(?:^ *\1|$(?![\s\S]))|`+[^`\n]+`+/gm;

const KEYWORDS = wordList(
  'const let var val mut function def fn func fun class struct enum interface trait type',
);
const DECLARES = new RegExp(String.raw`(?<![\w.])${anyOf(KEYWORDS)} +$`);
const IMPORTS = /^\s*(?:import|from|use|extern|declare|override|@Override)\b|\bfrom ["']/;

/** Tells the kind of each place in a file. It knows comments and quotes, and no grammar. */
function kindsIn(path: string, text: string): (index: number) => Kind {
  const isProse = PROSE.test(path) && !NOT_PROSE.test(path);
  const style = HASH_COMMENTS.test(path) ? 'hash' : DASH_COMMENTS.test(path) ? 'dash' : 'slash';
  const found = [...text.matchAll(isProse ? CODE_IN_PROSE : SPANS[style])];
  return (index) => {
    const span = found.find((one) => one.index <= index && index < one.index + one[0].length);
    if (isProse) return span ? 'quoted code' : 'prose';
    if (!span) return 'code';
    const before = text.slice(span.index, index);
    if (span[1] === undefined)
      return /\{[^{}]*$/.test(before.slice(-200)) ? 'quoted code' : 'string';
    return before.split('`').length % 2 === 0 ? 'quoted code' : 'prose';
  };
}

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
