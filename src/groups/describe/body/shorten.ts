import type { Parts } from '../../../markdown/parts.js';
import { spansOf } from '../../../markdown/spans.js';
import { clip, count } from '../../../support/words.js';

/** At most about `length` characters: whole lines, no open fence, and a word on what is missing. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const lineEnd = text.lastIndexOf('\n', length - 60);
  const cut = lineEnd > 0 ? lineEnd : length - 60;
  // Half a code span or fence would set loose what it holds.
  const end = spansOf(text).find((span) => span.start < cut && cut < span.end)?.start ?? cut;
  const kept = text.slice(0, end).trimEnd();
  const left = text.slice(end).match(/\S[^\n]*/g)?.length ?? 0;
  const shown = lineEnd > 0 ? kept : clip(text, Math.max(kept.length, 1));
  return `${shown}\n\n_${count(left, 'more line')} left out for length._`.trimStart();
}

export function shortenParts(parts: Parts, length: number): Parts {
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [
      name,
      !part || part.uncut ? part : { ...part, text: shorten(part.text, length) },
    ]),
  );
}
