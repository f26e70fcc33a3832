/** The comments by which pr-ship, cspell, codespell and typos users mark text as right. */
const DIRECTIVE =
  /pr-ship:allow|codespell:ignore|\b(?:c?spell(?:-?checker)?|typos): ?(disable-next|disable-line|ignore-next-line|disable|enable|off|on|ignore|words)\b/i;

/** Whether a comment in the file allows a word on a line, counted from 1. */
export type Directives = (word: string, line: number) => boolean;

export function readDirectives(text: string): Directives {
  const words = new Set<string>();
  const lines = new Set<number>();
  let isOff = false;
  for (const [row, line] of (DIRECTIVE.test(text) ? text.split('\n') : []).entries()) {
    const match = DIRECTIVE.exec(line);
    if (match || isOff) lines.add(row + 1);
    const verb = match?.[1]?.toLowerCase();
    if (verb === 'disable' || verb === 'off') isOff = true;
    else if (verb === 'enable' || verb === 'on') isOff = false;
    else if (verb?.includes('-next')) lines.add(row + 2);
    else if (verb === 'ignore' || verb === 'words') {
      for (const word of line.slice(match?.index).toLowerCase().split(/\W+/)) words.add(word);
    }
  }
  return (word, line) => lines.has(line) || words.has(word.toLowerCase());
}
