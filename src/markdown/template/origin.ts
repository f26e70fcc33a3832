import type { Block } from '../blocks.js';

/** The template that a body started from, which tells its lines from the author's. */
export interface Origin {
  readonly text: string;
  /** The block stands in the body as it does in the template. */
  has(block: Block): boolean;
}

function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim().replace(/\[x\]/i, '[ ]'))
    .filter((line) => line !== '');
}

/** Authors delete comments and whole sections, so a few surviving lines are enough. */
const ENOUGH_LINES = 3;

/** The template with the most lines in the body, if that is more than chance. */
export function originOf(body: string, templates: readonly string[]): Origin | undefined {
  const present = new Set(linesOf(body));
  const [best] = templates
    .map((text) => {
      const lines = new Set(linesOf(text));
      return { text, lines, shared: [...lines].filter((line) => present.has(line)).length };
    })
    .filter(({ lines, shared }) => shared > 0 && shared >= Math.min(ENOUGH_LINES, lines.size / 2))
    .sort((a, b) => b.shared - a.shared || a.lines.size - b.lines.size);
  if (!best) return undefined;
  return {
    text: best.text,
    has: ({ start, end }) => linesOf(body.slice(start, end)).every((line) => best.lines.has(line)),
  };
}
