import type { Outputs } from './assignment.js';

/** One value a line, which makes for a short diff. */
export function asText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Replaces each key, a folder or an address that is new on every run, with its value. */
export function withPlaceholders(outputs: Outputs, places: Record<string, string>): Outputs {
  const replace = (text: string): string =>
    Object.entries(places).reduce((rest, [real, shown]) => rest.replaceAll(real, shown), text);
  return Object.fromEntries(Object.entries(outputs).map(([kind, text]) => [kind, replace(text)]));
}
