import type { Range } from '../../../markdown/structure.js';

/** Puts `text` in place of a range; an empty range inserts. */
export interface Splice extends Range {
  readonly text: string;
  /** Set apart from its neighbours by blank lines. */
  readonly block?: boolean;
}

function breaksIn(whitespace: string): number {
  return whitespace.split('\n').length - 1;
}

/**
 * Applies splices that do not overlap; those at one position keep their order. New text takes the
 * body's line endings, and no byte outside the ranges changes.
 */
export function applySplices(body: string, splices: readonly Splice[]): string {
  const newline = body.includes('\r\n') ? '\r\n' : '\n';
  const gap = (whitespace: string): string => newline.repeat(Math.max(0, 2 - breaksIn(whitespace)));
  let result = '';
  let position = 0;
  let afterBlock = false;
  const append = (text: string, block = false): void => {
    if (text.trim() !== '') {
      const before = result.trimEnd();
      const between = result.slice(before.length) + text.slice(0, -text.trimStart().length);
      if ((block || afterBlock) && before !== '') result += gap(between);
      afterBlock = block;
    }
    result += text;
  };
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    append(body.slice(position, splice.start));
    append(splice.text.replaceAll('\n', newline), splice.block);
    position = splice.end;
  }
  append(body.slice(position));
  return result;
}
