/** One word as a POSIX shell would need it typed. */
export function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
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
