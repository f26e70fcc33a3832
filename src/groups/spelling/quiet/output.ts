// What a program printed is not the author's to spell.

import type { Sighting } from '../scan.js';

type IsOutput = (sighting: Sighting, line: number) => boolean;

const FENCE = /^\s*(`{3,}|~{3,})\s*([\w-]*)/;
const TRANSCRIPT =
  /^(?:console|terminal|output|logs?|stdout|stderr|pycon|pytb|irb|sh(?:ell)?-?session)$/i;
const PROMPT = /^\s*(?:[$#%>]|>>>|\.\.\.) /;
/** How R's notebooks mark what a chunk printed. */
const KNITTED = /^\s*(?:#> |## +\[\d+\] )/;
const COLOURED = /\p{Cc}\[[\d;]*m/u;

/** Of a notebook, the author wrote only the sources of its cells. */
async function inNotebook(text: string, lines: readonly string[]): Promise<IsOutput> {
  const { visit } = await import('jsonc-parser/lib/esm/main.js');
  const sources = new Map<number, [start: number, end: number][]>();
  try {
    visit(text, {
      onLiteralValue(_value, _offset, length, row, column, pathOf) {
        if (pathOf()[2] !== 'source') return;
        const own = sources.get(row + 1) ?? [];
        own.push([column, column + length]);
        sources.set(row + 1, own);
      },
    });
  } catch (error) {
    // The parser overflows the stack on nesting that no notebook has.
    if (!(error instanceof RangeError)) throw error;
  }
  return ({ word, column }, line) =>
    // A very long line comes in pieces, whose columns say nothing of the place.
    !lines[line - 1]?.startsWith(word, column - 1) ||
    !sources.get(line)?.some(([start, end]) => start < column && column <= end);
}

/** The lines of Markdown's fenced transcripts, but for those typed at a prompt. */
function inTranscripts(lines: readonly string[]): IsOutput {
  const printed = new Set<number>();
  let open: { marks: string; isTranscript: boolean } | undefined;
  for (const [row, line] of lines.entries()) {
    const [, marks, language = ''] = FENCE.exec(line) ?? [];
    if (!open) open = marks ? { marks, isTranscript: TRANSCRIPT.test(language) } : undefined;
    else if (marks?.startsWith(open.marks) && !language) open = undefined;
    else if (KNITTED.test(line) || (open.isTranscript && !PROMPT.test(line))) printed.add(row + 1);
  }
  return (_, line) => printed.has(line);
}

export async function outputIn(
  path: string,
  text: string,
  lines: readonly string[],
): Promise<IsOutput> {
  if (/\.ipynb$/i.test(path)) return inNotebook(text, lines);
  if (/\.(?:mdx?|markdown|rmd|qmd)$/i.test(path)) return inTranscripts(lines);
  return ({ occurrence }) => COLOURED.test(occurrence.before + occurrence.after);
}
