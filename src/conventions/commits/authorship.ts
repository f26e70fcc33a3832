import type { Hunk } from '../../change/hunks.js';
import { codeWords, likeness } from '../../support/code-words.js';

/** The commit that first wrote a line, and the one that gave it its last form. */
export interface Authors {
  readonly first: string;
  readonly last: string;
}

const ALIKE = 0.5;
const MOST_COMPARISONS = 2500;
const LONGEST_LINE = 300;

function keyOf(line: string): string {
  return line.slice(0, LONGEST_LINE).replace(/\s+/g, '');
}

/**
 * Like `git blame`, but a line that is moved, indented or touched up stays with whoever wrote it,
 * and a removed line has an author too. Lines are known by their text.
 */
export class Authorship {
  private readonly writers = new Map<string, Authors>();
  private readonly removers = new Map<string, Authors>();

  /** Takes the hunks of the commits, oldest first. */
  record({ path, commit = '', removed, added }: Hunk): void {
    const own = { first: commit, last: commit };
    const reworked = removed.flatMap((line) => {
      const authors = this.writerOf(path, line);
      return authors ? [{ words: codeWords(line.slice(0, LONGEST_LINE)), authors }] : [];
    });
    const candidates = reworked.length * added.length <= MOST_COMPARISONS ? reworked : [];
    for (const line of removed) note(this.removers, path, line, own);
    const before = new Set(removed.map(keyOf));
    for (const line of added) {
      const kept = before.has(keyOf(line)) ? this.writerOf(path, line) : undefined;
      const words = candidates.length > 0 ? codeWords(line.slice(0, LONGEST_LINE)) : [];
      const source = candidates.find((one) => likeness(one.words, words) >= ALIKE)?.authors;
      note(this.writers, path, line, kept ?? { first: source?.first ?? commit, last: commit });
    }
  }

  writerOf(path: string, line: string): Authors | undefined {
    return find(this.writers, path, line);
  }

  removerOf(path: string, line: string): Authors | undefined {
    return find(this.removers, path, line);
  }
}

/** Also without its path, so that a line is found after its file has moved. */
function note(lines: Map<string, Authors>, path: string, line: string, authors: Authors): void {
  for (const key of [`${path} ${keyOf(line)}`, keyOf(line)]) {
    if (!lines.has(key)) lines.set(key, authors);
  }
}

function find(lines: Map<string, Authors>, path: string, line: string): Authors | undefined {
  return lines.get(`${path} ${keyOf(line)}`) ?? lines.get(keyOf(line));
}
