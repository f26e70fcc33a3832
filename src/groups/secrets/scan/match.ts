/** Each kind is reported under the rule of the same name. */
export type Kind = 'token' | 'private-key' | 'jwt' | 'connection-string' | 'generic' | 'custom';

/**
 * `certain` blocks anywhere. `likely` blocks, but only warns in tests, fixtures and docs.
 * `possible` never blocks.
 */
export type Confidence = 'certain' | 'likely' | 'possible';

/** A secret in a text. */
export interface Match {
  readonly kind: Kind;
  /** A detector's id, a custom rule's id, or else the kind. */
  readonly detector: string;
  /** What the finding calls it. */
  readonly name: string;
  /** The secret itself, decoded and unwrapped, so that it is the same however it is written. */
  readonly value: string;
  /** Where it is written in the text; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  readonly confidence: Confidence;
  /** True when the span is base64 that holds the secret. */
  readonly encoded?: boolean;
  /** A sentence that explains the grade. */
  readonly note?: string;
}

export type Span = Pick<Match, 'start' | 'end'>;

/** A match, or a bare span: text that was recognised as harmless, so that nothing else claims it. */
export type Recognised = Match | Span;

export function isMatch(found: Recognised): found is Match {
  return 'kind' in found;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** Merges lists of spans, each in text order. Where two overlap, the earlier list wins. */
export function mergeSpans<T extends Span>(...lists: readonly (readonly T[])[]): T[] {
  return lists.reduce<T[]>((kept, list) => {
    if (list.length === 0) return kept;
    const merged: T[] = [];
    let next = 0;
    for (const match of list) {
      let rival = kept[next];
      for (; rival && rival.end <= match.start; rival = kept[++next]) merged.push(rival);
      if (![rival, merged.at(-1)].some((other) => other && overlaps(other, match))) {
        merged.push(match);
      }
    }
    return merged.concat(kept.slice(next));
  }, []);
}

/** How far to look for the ends of a line, which in a minified file may be megabytes away. */
const LINE_REACH = 2000;

/** The text between the start of the line and `index`. */
export function lineBefore(text: string, index: number, reach = LINE_REACH): string {
  const before = text.slice(Math.max(0, index - reach), index);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** The text between `index` and the end of the line. */
export function lineAfter(text: string, index: number, reach = LINE_REACH): string {
  const after = text.slice(index, index + reach);
  const end = after.indexOf('\n');
  return end < 0 ? after : after.slice(0, end);
}
