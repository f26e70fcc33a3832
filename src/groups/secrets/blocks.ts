import type { HistoryEntry, TextBlock } from '../../change/change.js';
import { countLineBreaks } from '../../support/text.js';
import { unfinishedKey } from './scan/private-keys.js';

export type Block = TextBlock & { readonly commit: string };

function continues(held: Block, next: HistoryEntry): next is Block {
  if (next.kind !== 'added' || next.path !== held.path || next.commit !== held.commit) return false;
  return next.line === held.line + countLineBreaks(held.text) + 1;
}

/** Splits off the lines of a private key that the next block may finish. */
function splitAtKey(block: Block): { whole?: Block; rest?: Block } {
  const key = unfinishedKey(block.text);
  if (key < 0) return { whole: block };
  const lineBreak = block.text.lastIndexOf('\n', key);
  if (lineBreak < 0) return { rest: block };
  const text = block.text.slice(0, lineBreak);
  const line = block.line + countLineBreaks(text) + 1;
  return {
    whole: { ...block, text },
    rest: { ...block, line, text: block.text.slice(lineBreak + 1) },
  };
}

/** The same history, with its blocks cut so that no private key lies across two of them. */
export async function* withWholeKeys(
  history: AsyncIterable<HistoryEntry>,
): AsyncGenerator<HistoryEntry> {
  let held: Block | undefined;
  for await (let entry of history) {
    if (held && continues(held, entry)) entry = { ...held, text: `${held.text}\n${entry.text}` };
    else if (held) yield held;
    const { whole, rest } =
      entry.kind === 'added' ? splitAtKey(entry) : { whole: entry, rest: undefined };
    if (whole) yield whole;
    held = rest;
  }
  if (held) yield held;
}
