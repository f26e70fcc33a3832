import { userPattern } from '../support/pattern.js';

// Lists of types, scopes and branches hold exact names, and patterns written as /pattern/.

/** The regular expression of an entry, or `undefined` if it is an exact name. */
export function patternIn(entry: string): string | undefined {
  return /^\/(.+)\/$/.exec(entry)?.[1];
}

export function exactNames(entries: readonly string[]): string[] {
  return entries.filter((entry) => patternIn(entry) === undefined);
}

/** Whether a user's pattern matches all of the text. `origin` is the key that sets it. */
export function matchesWhole(pattern: string, text: string, origin: string): boolean {
  return userPattern(`^(?:${pattern})$`, origin).test(text);
}

export function isListed(name: string, entries: readonly string[], origin: string): boolean {
  return entries.some((entry) => {
    const pattern = patternIn(entry);
    return pattern === undefined ? entry === name : matchesWhole(pattern, name, origin);
  });
}
