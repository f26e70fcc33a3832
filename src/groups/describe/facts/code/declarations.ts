// Finds declarations by the look of their first line. That misses some, which a description can
// afford; a parser for each language would cost more than the rest of pr-ship.

export interface Declaration {
  readonly name: string;
  /** From 1. */
  readonly line: number;
  readonly exported: boolean;
  /** Its first line. */
  readonly opening: string;
  /** A function's parameters and result, on one line. `''` for anything else. */
  readonly parameters: string;
  /** The same without layout, to compare by. */
  readonly signature: string;
}

interface Language {
  readonly file: RegExp;
  /** Each has the group `name`, and may have `owner`. */
  readonly forms: readonly RegExp[];
  exported(line: string, name: string): boolean;
}

/** Such as `@Deprecated`, on the line of what they are about. */
const ANNOTATIONS = /^(\s*)(?:@\w+(?:\([^()]*\))? +)+/;

const LANGUAGES: readonly Language[] = [
  {
    file: /\.[cm]?[jt]sx?$/,
    forms: [
      /^(?:export )?(?:default )?(?:declare )?(?:abstract |async )?(?:function\*? ?|(?:class|interface|type|(?:const )?enum|const|let|var) )(?!extends\b)(?<name>[\w$]+)/,
      /^(?:module\.)?exports\.(?<name>[\w$]+) =/,
      /^(?: {2}| {4}|\t)(?:(?:public|protected|private|static|async|override) )*(?!(?:if|for|while|switch|catch|function)\b)(?<name>[\w$]+)(?=\((?:[\w\s,:.?<>[\]|=]*\)(?::[^=;]+)? \{)$)/,
    ],
    exported: (line) => /^(?:module\.)?export/.test(line),
  },
  {
    file: /\.py$/,
    forms: [/^(?: {4})?(?:async def|def|class) (?<name>\w+)/],
    exported: (line, name) => !line.startsWith(' ') && !name.startsWith('_'),
  },
  {
    file: /\.go$/,
    forms: [
      /^func (?:\((?:\w+ )?\*?(?<owner>\w+)[^)]*\) )?(?<name>\w+)/,
      /^(?:type|var|const) (?<name>\w+)/,
    ],
    exported: (_, name) => name.split('.').every((word) => /^[A-Z]/.test(word)),
  },
  {
    file: /\.rs$/,
    forms: [
      /^ *(?:pub(?:\([\w: ]+\))? )?(?:(?:const|async|unsafe) )*(?:fn|struct|enum|trait) (?<name>\w+)/,
      /^ *pub (?:type|const|static) (?:mut )?(?<name>\w+)/,
    ],
    exported: (line) => /^ *pub /.test(line),
  },
  {
    file: /\.(?:java|kt|cs|php|swift)$/,
    forms: [
      /^\s*(?:[a-z]+ )*?(?:class|interface|enum(?: class)?|record|object|trait|struct|fun|func|function) (?:<[^>]*> )?(?:[\w<>?]+\.)*(?<name>[A-Za-z]\w*)(?=\s*(?:[({<:]|extends|implements|$))/,
      /^\s*(?:public|protected|private|internal) [\w<>[\],.? ]+ (?<name>\w+)\(/,
    ],
    exported: (line) =>
      /^\s*(?:public |(?:final |abstract )*(?:class|interface|trait) \w+(?: extends| implements|$))/.test(
        line,
      ) && !/\boverride\b/.test(line),
  },
  {
    file: /\.rb$/,
    forms: [/^\s*(?:def (?:self\.)?|class |module )(?<name>[\w:]+[?!=]?)/],
    // Ruby sets visibility on other lines.
    exported: () => false,
  },
];

const LONGEST_LINE = 400;
const MOST_SIGNATURE_LINES = 30;
const OPENS_PARAMETERS = /^(?:<.*?>|\[.*?\])?(?: = (?:async )?(?:function ?)?(?:<.*?>)?)?\(/;

/** From the name to the end of the result type. */
function parametersOf(rest: string, following: readonly string[]): string {
  if (!OPENS_PARAMETERS.test(rest)) return '';
  const text = [rest, ...following]
    .map((line) => line.replace(/(?:^|\s)(?:\/\/|# ).*/, ''))
    .join('\n');
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth > 0) continue;
    const [result = ''] = text.slice(index + 1).split(/\n| ?\{|=>|;| = | where\b/, 1);
    return (text.slice(0, index + 1) + result)
      .replace(/^ = (?:async )?(?:function ?)?/, '')
      .replace(/\s+/g, ' ')
      .replace(/(?<=\() |,? (?=\))|:? ?$/g, '');
  }
  return '';
}

function signatureOf(parameters: string): string {
  return parameters
    .replace(/\bmut |\s+/g, '')
    .replace(/[,;](?=[)}>\]])/g, '')
    .replaceAll('"', "'");
}

/** The names in `export { a, b as c }`. */
function exportLists(text: string): Declaration[] {
  return [...text.matchAll(/^export (?:type )?\{([^{}]*)\}/gm)]
    .flatMap(([, list = '']) => list.replace(/\/\/.*/g, '').split(','))
    .flatMap((entry) => entry.trim().split(/\s+/).at(-1) || [])
    .filter((name) => name !== 'default')
    .map((name) => ({ name, line: 0, exported: true, opening: '', parameters: '', signature: '' }));
}

/** The line, from 1, at which a Rust file's own tests start. They run to its end by convention. */
export function inlineTestsStart(text: string): number {
  const start = text.search(/^#\[cfg\((?:all\()?test\b.*\n(?:#.*\n)*mod \w+ \{/m);
  return start === -1 ? Number.POSITIVE_INFINITY : text.slice(0, start).split('\n').length;
}

export function declarationsIn(path: string, text: string): Declaration[] {
  const language = LANGUAGES.find(({ file }) => file.test(path));
  if (!language) return [];
  const lines = text
    .split('\n')
    .slice(0, inlineTestsStart(text) - 1)
    .map((line) => line.slice(0, LONGEST_LINE));
  const declared = lines.flatMap((opening, index): Declaration[] => {
    const line = opening.replace(ANNOTATIONS, '$1');
    const match = language.forms.map((form) => form.exec(line)).find(Boolean);
    if (!match?.groups?.name) return [];
    const name = [match.groups.owner, match.groups.name].filter(Boolean).join('.');
    const rest = line.slice(match[0].replace(/\($/, '').length);
    const parameters = parametersOf(rest, lines.slice(index + 1, index + MOST_SIGNATURE_LINES));
    const [exported, signature] = [language.exported(line, name), signatureOf(parameters)];
    return [{ name, line: index + 1, exported, opening, parameters, signature }];
  });
  return [...declared, ...exportLists(text)];
}
