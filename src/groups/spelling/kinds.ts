import { named } from '../../project/file-kinds.js';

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

/** Tells the kind of each place in a file. It knows comments and quotes, and no grammar. */
export function kindsIn(path: string, text: string): (index: number) => Kind {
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
