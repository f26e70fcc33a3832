// Tells the names of files and symbols from words, and whether a change has them.

import { anyOf, escapeRegExp, wordList, wordSet } from '../../../support/word-list.js';

/** Written as symbols are, but known to every reader. */
const WORDS = wordSet(`a.k.a e.g i.e ASP.NET CommonJS DevOps ESLint GitHub GitLab GraphQL gRPC iOS
  IPv4 IPv6 iPadOS JavaScript jQuery macOS MongoDB MySQL Next.js Node.js NuGet OpenAPI OpenSSL
  PostgreSQL PowerShell PyPI RubyGems TypeScript Vue.js WebAssembly WebSocket WebSockets`);
const BARE_FILES = wordSet('CHANGELOG CODEOWNERS Dockerfile Gemfile Makefile Rakefile README');
const FOLDERS = wordList('app bin cmd config docs internal lib packages pkg scripts src tests');
const EXTENSIONS = wordList(`c cc cfg cjs cpp cs css go gradle h html ini java js json jsx kt kts
  lock md mjs php py rb rs rst scss sh sql swift toml ts tsx txt vue xml yaml yml`);

const EXTENSION = new RegExp(String.raw`\.${anyOf(EXTENSIONS)}$`);
/** One slash between two words is English, as in "read/write". */
const PATH = new RegExp(String.raw`^(?:\.{0,2}/|[.@]|${anyOf(FOLDERS)}/)|/$|/.*[/.]`);
/** `a_b`, `aB`, `a.b`, `a::b`, `a#b`, `a@b`, `a()`, `--a` and `.a`. */
const SYMBOL =
  /_|\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}{3}|[\p{L}\d](?:\.|::|#|@)\p{L}|\(\)$|^(?:--|\.)\p{L}/u;
/** A run that may be a name, without the punctuation after it. */
export const TOKEN = /(?:--|[.@/]{1,3})?\w(?:(?:[\w./@#-]|::)*[\w/])?(?:\(\))?/g;
const IDENTIFIER = /[\p{L}\p{N}_]+/gu;

function isPath(name: string): boolean {
  return EXTENSION.test(name) || (name.includes('/') && PATH.test(name));
}

/** Whether a token outside backticks names a file or a symbol. */
export function isName(token: string): boolean {
  if (token.split(/[/-]/).every((part) => WORDS.has(part) || /^\p{Lu}?\p{Ll}*$/u.test(part)))
    return BARE_FILES.has(token) || /^--./.test(token) || isPath(token.replace(/\.js\b/g, ''));
  return BARE_FILES.has(token) || isPath(token) || SYMBOL.test(token);
}

/** Tests code against what the model was shown: a path must be there whole, and else each word. */
export function knownIn(shown: string): (code: string) => boolean {
  const words = new Set(shown.match(IDENTIFIER));
  const hasPath = (path: string): boolean => {
    const bare = escapeRegExp(path.replace(/^\.\/|\/$|\(\)$/g, ''));
    return new RegExp(String.raw`(?<![\w-])${bare}(?![\w-])`).test(shown);
  };
  return (code) =>
    (code.match(IDENTIFIER) ?? []).every((word) => words.has(word)) &&
    (code.match(TOKEN) ?? [])
      .filter((token) => token.includes('/') || isPath(token))
      .every(hasPath);
}
