import type { Word } from './shell-parser.js';

/** One word as a POSIX shell would need it typed. */
export function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A word that stands for just this text, whatever the shell would make of its characters. */
export function literalWord(text: string): Word {
  return { text, raw: quote(text) };
}

export function commandLine(words: readonly string[]): string {
  return words.map(quote).join(' ');
}

/** The program that a word names: `./gradlew`, `$(BIN)/ruff` and `mvdan.cc/gofumpt@latest` too. */
export function programName(word: string): string {
  return word
    .slice(Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1)
    .replace(/(?<=.)@.*|==.*|\.(?:exe|cmd|bat|phar)$|(?<=^gradle|^mvn)w(?:\.\w+)?$/, '');
}
