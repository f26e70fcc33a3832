/** Something that a tool reports about a file. */
export interface Problem {
  /** As the tool printed it, until it is resolved. */
  readonly path: string;
  /** From 1. */
  readonly line?: number;
  readonly lastLine?: number;
  readonly column?: number;
  readonly message: string;
  /** The tool itself calls it a warning. */
  readonly mild?: boolean;
  /** The tool says that it can mend this one. */
  readonly fixable?: boolean;
  /** What a formatter would change, as the lines of a unified diff. */
  readonly diff?: readonly string[];
}

/** Reads one format from all lines of some output. What it takes for a path is checked afterwards. */
export type Format = (lines: readonly string[]) => Problem[];

export const UNFORMATTED = 'This is not formatted as the formatter would write it.';

/** How Ruff, RuboCop and PHP_CodeSniffer mark what they can mend. A spellchecker has one candidate, and golangci-lint speaks for a formatter. */
const FIXABLE =
  /\[(?:\*|x|Correctable)\] | ==> [^,]+$|` should be `[^`]+`$|^File is not (?:properly formatted|`)/;
/** Ruff and Biome, where they name an unformatted file as they would a lint. */
const NAMES_A_FILE = /^unformatted: |^File content differs from formatting output/;

/** A problem from a pattern's groups. */
function problemOf(groups: Partial<Record<string, string>>): Problem {
  const { path = '', line, column, message = '' } = groups;
  // "Error return value is not checked" is a sentence, and has no level.
  const labelled = /^[A-Z][a-z]+ [a-z]/.test(message) ? '' : message;
  const [, level = groups.level, rest = message] =
    /^\[?(error|warning|warn|info|note)\]?:? +(?:- )?(.+)/i.exec(labelled) ?? [];
  if (NAMES_A_FILE.test(rest)) return { path: path.trim(), message: UNFORMATTED };
  return {
    path: path.trim(),
    line: Number(line) || undefined,
    column: Number(column) || undefined,
    message: rest.trim().replace(/ {2,}(\S+)$/, ' ($1)'),
    mild: /^(?:warn|info|note|notice|[w!⚠i])/i.test(level ?? ''),
    fixable: FIXABLE.test(`${groups.mark ?? ''}${rest}`),
  };
}

/** A format in which one line tells all. */
function oneLine(pattern: RegExp, fixed: Record<string, string> = {}): Format {
  return (lines) =>
    lines.flatMap((line) => {
      const groups = pattern.exec(line)?.groups;
      return groups ? [problemOf({ ...fixed, ...groups })] : [];
    });
}

/** A format in which a heading tells one part, and each line under it the rest. */
function underHeading(heading: RegExp, item: RegExp, { once = false, message = '' } = {}): Format {
  return (lines) => {
    let above: Record<string, string> | undefined;
    return lines.flatMap((line) => {
      const groups = above && item.exec(line)?.groups;
      const problems = groups ? [problemOf({ message, ...above, ...groups })] : [];
      if (!groups) above = heading.exec(line)?.groups ?? above;
      else if (once) above = undefined;
      return problems;
    });
  };
}

/** `::error file=a.js,line=1::message`, which several tools switch to on a runner. */
const workflowCommands: Format = (lines) =>
  lines.flatMap((text) => {
    const [, level, properties = '', message = ''] =
      /^::(error|warning|notice) ([^:]*(?::[^:]+)*)::(.*)/.exec(text) ?? [];
    if (!level) return [];
    const decode = (value: string): string =>
      value.replace(/%(?:25|0A|0D|3A|2C)/g, decodeURIComponent);
    const { file, line, col, title } = Object.fromEntries(
      properties.split(',').map((pair) => decode(pair).split(/=(.*)/s, 2)),
    );
    const first =
      decode(message)
        .split('\n', 1)[0]
        ?.replace(/^(?:\S+:)?\d+:\d+:? /, '') ?? '';
    const named =
      title && !first.includes(title) && !title.includes(' ') ? `${first} (${title})` : first;
    return [problemOf({ path: file, line, column: col, level, message: named })];
  });

/** Biome names the place and the rule, and gives the message two lines below. */
const biome: Format = (lines) =>
  lines.flatMap((text, index) => {
    const groups =
      /^(?<path>\S.*?)(?::(?<line>\d+):(?<column>\d+))? (?<rule>[\w/]+) +(?:FIXABLE +)?━━/.exec(
        text,
      )?.groups;
    if (!groups) return [];
    const [, level, said = ''] = /^ +(\S) (.*)/.exec(lines[index + 2] ?? '') ?? [];
    if (groups.rule !== 'format') {
      // FIXABLE also marks a fix that --write leaves out as unsafe.
      const next = lines
        .slice(index + 1, index + 80)
        .find((line) => /━━|^ +\S Safe fix/.test(line));
      const problem = problemOf({ ...groups, level, message: `${said} (${groups.rule})` });
      return [{ ...problem, fixable: next?.includes('Safe fix') }];
    }
    // Its diff has a column of old line numbers and one of new ones.
    const diff = lines
      .slice(index + 3, index + 20)
      .map((line) => /^ +(\d+)(?: +\d+)? +│ [-+]/.exec(line)?.[1]);
    return [problemOf({ path: groups.path, line: diff.find(Boolean), message: UNFORMATTED })];
  });

const TOOL_TAG = String.raw`(?:vet: |[ew]: |\[ant:\w+\] )?`;
const LEVEL_TAG = String.raw`(?:\[(?<level>ERROR|WARN|WARNING|error|warn)\] )?`;
const PLACE = String.raw`(?<path>(?:[A-Za-z]:)?[^:\s][^:]*):(?<line>\d+)(?::(?<column>\d+))?`;

export const FORMATS: readonly Format[] = [
  workflowCommands,
  biome,
  // The compilers' convention: go vet, golangci-lint, flake8, codespell, cspell, rubocop, ktlint, checkstyle…
  oneLine(new RegExp(`^${TOOL_TAG}${LEVEL_TAG}${PLACE}(?::| -| ) ?(?!.*━━)(?<message>\\S.*)`)),
  // MSBuild and tsc: `a.cs(1,2): error …`. Maven: `[ERROR] A.java:[1,2] …`.
  oneLine(/^(?<path>[^(]+)\((?<line>\d+),(?<column>\d+)\): (?<message>.+?)(?: \[[^[\]]+proj\])?$/),
  oneLine(
    /^\[(?<level>ERROR|WARN|WARNING)\] (?<path>.+?):\[(?<line>\d+)(?:,(?<column>\d+))?\] (?<message>.+)/,
  ),
  // A syntax error as Prettier reports it.
  oneLine(/^\[error\] (?<path>[^:]+): (?<message>\w*Error: .+) \((?<line>\d+):(?<column>\d+)\)$/),
  // The same from Black, before and since version 26.
  oneLine(
    /^error: cannot format (?<path>.+?): (?<message>Cannot parse).*?: (?<line>\d+):(?<column>\d+):/,
  ),
  oneLine(/^error: (?<message>cannot parse)[^:]*: (?<path>.+?):(?<line>\d+):(?<column>\d+)$/),
  // ESLint's stylish, which stylelint and yamllint share.
  underHeading(
    /^(?<path>\S.*)/,
    /^ *(?<line>\d+):(?<column>\d+) +(?:(?<level>[✖×⚠‼]) +)?(?<message>\S.*)/,
  ),
  // A message, then an arrow to its place: rustc and clippy, ruff, typos, deno lint, oxlint.
  underHeading(
    /^(?: {2}(?<level>[x×!⚠]) |(?=(?:error|warning)\b|[A-Z]+\d+ |[a-z-]+: ))(?!(?:note|help): )(?<message>.+)/,
    /^ *(?:-->|╭▸|[,╭][-─]\[) ?(?<path>.+?):(?<line>\d+):(?<column>\d+)\]?$/,
    { once: true },
  ),
  // deno fmt, then ShellCheck, PHP_CodeSniffer and PHPStan.
  underHeading(/^from (?<path>.+):$/, /^ *(?<line>\d+) *\| -/, { message: UNFORMATTED }),
  underHeading(/^In (?<path>.+) line (?<line>\d+):$/, /^\s*\^-*\^? (?<message>SC\d+.*)/),
  underHeading(
    /^FILE: (?<path>.+)/,
    /^ *(?<line>\d+) \| (?<level>ERROR|WARNING) *\| (?<mark>\[.\] )?(?<message>.+)/,
  ),
  underHeading(/^ +Line +(?<path>\S.*)/, /^ +:?(?<line>\d+) {2,}(?<message>\S.*)/),
];

const LIST_MARK = String.raw`\[warn\] |[Ww]ould reformat:? |ERROR: |\[ERROR\] +| *⨯ | *\d+\) `;
const LIST_NOTE = String.raw` \(\d+ms\)| Imports are incorrectly sorted.*| {2,}\S.*`;
const LISTED_FILE = new RegExp(`^(?:${LIST_MARK})?(?<path>\\S.*?)(?:${LIST_NOTE})?$`);
/** Formatters that only list files. A bare path means nothing in other output. */
export const FILE_LIST: Format = oneLine(LISTED_FILE, { message: UNFORMATTED });
