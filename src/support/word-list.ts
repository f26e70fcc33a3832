// Word lists are written as plain words with white space between them, so that they read as data.

export function wordList(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** For a list in which an entry may have several words: commas stand between the entries. */
export function phraseList(text: string): string[] {
  return text.split(',').map((phrase) => wordList(phrase).join(' '));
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

/** Finds one of the words or phrases, whole and in any case. */
export function anyWord(words: Iterable<string>): RegExp {
  return new RegExp(String.raw`\b${anyOf(words)}\b`, 'i');
}

/** Matches a text that starts with one of the stems, in any case. */
export function anyPrefix(stems: Iterable<string>): RegExp {
  return new RegExp(`^${anyOf(stems)}`, 'i');
}
