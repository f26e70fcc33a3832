// Word lists are written as plain words with white space between them, so that they read as data.

export function wordList(text: string): string[] {
  return text.trim().split(/\s+/);
}

export function wordSet(text: string): ReadonlySet<string> {
  return new Set(wordList(text));
}

/** `text` as a part of a regular expression that matches just that. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** A part of a regular expression that matches any one of the words or phrases, as written. */
export function anyOf(words: Iterable<string>): string {
  return `(?:${[...words].map(escapeRegExp).join('|')})`;
}
