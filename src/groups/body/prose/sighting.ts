import type { Passage } from './passages.js';

/** A place that breaks a rule: the line or lines around it, and where in them it is. */
export interface Sighting {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A passage as one line, since a line break may fall anywhere in a phrase. */
export function joined({ lines }: Passage): { shown: string; prose: string } {
  return {
    shown: lines.map(({ shown }) => shown).join(' '),
    prose: lines.map(({ prose }) => prose).join(' '),
  };
}

export function whole(text: string): Sighting {
  return { text, start: 0, end: text.length };
}

/** Every match of a global pattern in the author's own words. */
export function sightingsOf(pattern: RegExp, passages: readonly Passage[]): Sighting[] {
  return passages.map(joined).flatMap(({ shown, prose }) =>
    [...prose.matchAll(pattern)].map(({ 0: found, index }) => ({
      text: shown,
      start: index,
      end: index + found.length,
    })),
  );
}
