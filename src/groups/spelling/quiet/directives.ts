import { anyOf, wordList } from '../../../support/word-list.js';

/** Longer ones first, since the first that fits is taken. */
const VERBS = wordList(
  'disable-next disable-line ignore-next-line disable enable off on ignore words',
);
/** The comments by which pr-ship, cspell, codespell and typos users mark text as right. */
const DIRECTIVE = new RegExp(
  String.raw`pr-ship:allow|codespell:ignore|\b(?:c?spell(?:-?checker)?|typos): ?(${anyOf(VERBS)})\b`,
  'i',
);
/** Whether the lines that follow are skipped. */
const SWITCHES: Readonly<Record<string, boolean>> = {
  disable: true,
  off: true,
  enable: false,
  on: false,
};

/** Whether a comment in the file allows a word on a line, counted from 1. */
type Directives = (word: string, line: number) => boolean;

export function readDirectives(lines: readonly string[]): Directives {
  const words = new Set<string>();
  const skipped = new Set<number>();
  let isOff = false;
  for (const [row, line] of lines.entries()) {
    const match = DIRECTIVE.exec(line);
    if (match || isOff) skipped.add(row + 1);
    const verb = match?.[1]?.toLowerCase() ?? '';
    isOff = SWITCHES[verb] ?? isOff;
    if (verb.includes('-next')) skipped.add(row + 2);
    if (verb !== 'ignore' && verb !== 'words') continue;
    for (const word of line.slice(match?.index).toLowerCase().split(/\W+/)) words.add(word);
  }
  return (word, line) => skipped.has(line) || words.has(word.toLowerCase());
}
