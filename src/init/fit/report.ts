import type { Choice } from './fit.js';

/** One line for each choice: what it is, why, and how to tighten it. */
export function choiceLines(choices: readonly Choice[]): string[] {
  return choices.map(({ reason, tighten }) => (tighten ? `${reason} ${tighten}` : reason));
}
